#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <limits>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "libauto/grammar/transform.hpp"

namespace af::rewriting {

/// The right sides of one nonterminal.
using Sides = std::vector<Form>;

/// A context-free grammar on its way through stages. It names new nonterminals, counts the work and records
/// the steps. Between `begin` and `end` the rules lie in `sides`, not in `grammar`.
/// Nonterminals keep their indices until `finish`, also those that no rule mentions any more.
class Rewriter {
 public:
  Rewriter(Grammar grammar, Budget& budget, Stages* steps);
  Grammar finish() &&;

  const Grammar& grammar() const { return grammar_; }
  std::uint32_t count() const { return grammar_.nonterminals.size(); }
  Budget& budget() { return *budget_; }
  bool wants_steps() const { return steps_ != nullptr; }

  /// A stage that only takes rules out.
  void erase_rules(Stage::Kind kind, Rounds rounds, const std::function<bool(const Rule&)>& goes);
  /// A stage that has nothing to do.
  void skip(Stage::Kind kind);
  void begin(Stage::Kind kind, Rounds rounds = {});
  void end();

  /// Adding nonterminals leaves the reference good.
  Sides& sides(std::uint32_t head) { return sides_[head]; }
  /// `first` and then `second`, counted against the budget.
  Form make(std::span<const GrammarSymbol> first, std::span<const GrammarSymbol> second = {});
  /// Whether to `record` the change just made. Past the first ones, it only counts it.
  bool wants_rewrite();
  void record(Stage::Rewrite rewrite) { steps_->back().rewrites.push_back(std::move(rewrite)); }

  /// New nonterminals: Z1, Z2, …; A' or A_B, whose rules follow A's; T_a; and S0, which becomes the start.
  GrammarSymbol add_numbered();
  GrammarSymbol add_primed(std::uint32_t origin);
  GrammarSymbol add_pair(std::uint32_t origin, std::uint32_t other);
  GrammarSymbol add_for_terminal(Symbol terminal);
  GrammarSymbol add_start();

  using Method = void(Rewriter&);
  /// Applies `textbook`, unless its result is large and that of `polynomial` smaller. They are tried in turn
  /// under a growing limit, so the work is within a constant factor of the cheaper one's.
  void apply_either(const std::function<Method>& textbook, const std::function<Method>& polynomial);

 private:
  struct PastLimit {};

  bool attempt(const std::function<Method>& method, std::uint64_t limit);
  bool is_free(const std::string& name) const;
  GrammarSymbol add(const std::string& name, std::uint32_t family);

  Grammar grammar_;
  Budget* budget_;
  Stages* steps_;
  std::deque<Sides> sides_;
  std::vector<std::uint32_t> family_;  ///< the nonterminal that each one was derived from, or itself
  std::vector<std::uint32_t> primes_;  ///< for each family, the primed names tried
  std::uint32_t numbered_ = 0;
  std::uint64_t made_ = 0;  ///< symbols, in this stage
  std::uint64_t limit_ = std::numeric_limits<std::uint64_t>::max();
};

/// Keeps the first of equal forms.
void remove_repeats(Sides& sides);

// The stages.

void keep_generating(Rewriter& rewriter);
void keep_reachable(Rewriter& rewriter);
void keep_useful(Rewriter& rewriter);
void remove_epsilon(Rewriter& rewriter, bool keep_empty_word);
void remove_units(Rewriter& rewriter);
/// Puts T_a for each terminal a from position `first` on, in rules of two symbols or more.
void replace_terminals(Rewriter& rewriter, std::size_t first);
void make_binary(Rewriter& rewriter);
void factor(Rewriter& rewriter);

/// Removes the ε-rules and unit rules if they stand in the way of `order_and_substitute`.
void expose_left_recursion(Rewriter& rewriter);
void order_and_substitute(Rewriter& rewriter, Tails tails);
/// Afterwards no rule of a nonterminal in a group begins with one of that group; kNone is no group.
/// The grammar has no unit rules, and no ε-rules but the start's.
void turn_left_corners(Rewriter& rewriter, const std::vector<std::uint32_t>& group);
/// Makes each rule begin with a terminal, in a grammar without left recursion and ε-rules.
void substitute_leading(Rewriter& rewriter);

}  // namespace af::rewriting
