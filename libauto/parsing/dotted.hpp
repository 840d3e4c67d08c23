#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// Lengths of words stop growing at kHugeLength; kNoLength is that of the shortest word where there is none.
inline constexpr std::uint64_t kHugeLength = std::uint64_t{1} << 60;
inline constexpr std::uint64_t kNoLength = std::uint64_t{1} << 61;
inline std::uint64_t add_lengths(std::uint64_t first, std::uint64_t second) {
  return first == kNoLength || second == kNoLength ? kNoLength : std::min(first + second, kHugeLength);
}

/// A context-free grammar laid out for parsers. A "dot" is a rule with a place in its right side, A → α·β,
/// and the next dot is the next place. Symbols are numbered together: the terminals, the nonterminals, and
/// last a new root with the one rule root → start, whose dots are 0 and 1. A repeated rule is kept once.
class DottedGrammar {
 public:
  enum class Keep { kGeneratingRules, kAllRules };
  static constexpr std::uint32_t kRootDot = 0;
  static constexpr std::uint32_t kAcceptDot = 1;

  explicit DottedGrammar(const Grammar& grammar, Keep keep = Keep::kGeneratingRules);

  std::uint32_t terminal_count() const { return terminals_; }
  std::uint32_t symbol_count() const { return root_ + 1; }
  std::uint32_t dot_count() const { return static_cast<std::uint32_t>(dots_.size()); }
  Symbol root() const { return root_; }
  bool is_nonterminal(Symbol symbol) const { return symbol >= terminals_ && symbol != kNone; }
  Symbol number_of(GrammarSymbol symbol) const {
    return symbol.index + (symbol.is_terminal ? 0 : terminals_);
  }
  /// The grammar's own symbol for any but the root.
  GrammarSymbol symbol_of(Symbol number) const {
    return number < terminals_ ? GrammarSymbol::terminal(number)
                               : GrammarSymbol::nonterminal(number - terminals_);
  }

  /// The symbol after the dot; kNone at the end of its rule.
  Symbol next(std::uint32_t dot) const { return dots_[dot].next; }
  Symbol left(std::uint32_t dot) const { return dots_[dot].left; }
  /// The index of the rule in the grammar; kNone for the root's.
  std::uint32_t rule(std::uint32_t dot) const { return dots_[dot].rule; }
  bool begins_rule(std::uint32_t dot) const { return dot == 0 || next(dot - 1) == kNone; }
  /// The first dots of a symbol's rules.
  Lists::List rules_of(Symbol symbol) const { return rules_of_[symbol]; }

  /// The length of the shortest word that a symbol derives, and that what follows a dot derives.
  std::uint64_t shortest(Symbol symbol) const { return shortest_[symbol]; }
  std::uint64_t shortest_after(std::uint32_t dot) const { return shortest_after_[dot]; }
  bool nullable(Symbol symbol) const { return symbol != kNone && shortest_[symbol] == 0; }
  /// The first dot of the rule at the top of the smallest tree for a symbol's shortest word.
  std::uint32_t shortest_rule(Symbol symbol) const { return shortest_rule_[symbol]; }

  /// Calls `visit` with each dot of a symbol's rules that has only nullable symbols before it, and one after.
  template <class Visit>
  void for_each_leading_dot(Symbol symbol, Visit visit) const {
    for (std::uint32_t dot : rules_of(symbol)) {
      for (; next(dot) != kNone; ++dot) {
        visit(dot);
        if (!nullable(next(dot))) break;
      }
    }
  }

 private:
  struct Dot {
    Symbol next;
    Symbol left;
    std::uint32_t rule;
  };
  void lay_out(const Grammar& grammar);
  void find_shortest_words();

  std::uint32_t terminals_;
  Symbol root_;
  std::vector<Dot> dots_;
  Lists rules_of_;
  std::vector<std::uint64_t> shortest_;
  std::vector<std::uint64_t> shortest_after_;
  std::vector<std::uint32_t> shortest_rule_;
};

}  // namespace af
