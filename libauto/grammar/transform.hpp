#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/grammar.hpp"

// Transformations of context-free grammars. Each does first whatever it needs and keeps the language, the
// empty word included; it throws, pointing at the rule, if the grammar is not context-free. The alphabet
// and its indices stay; nonterminals keep their names, but are renumbered. An empty language may come out as
// a grammar without rules. Where the textbook's method would explode, a polynomial one takes over.
namespace af {

/// One pass over a grammar. Its indices are those of `after`, whose nonterminals begin with `before`'s.
struct Stage {
  enum class Kind {
    kGenerating,  ///< `rounds` finds the nonterminals that stay
    kReachable,   ///< likewise
    kSplitNullable,
    kNewStart,
    kEpsilon,  ///< `rounds` finds the nullable nonterminals
    kDropEmptyWord,
    kMergeUnitCycles,
    kUnits,
    kTerminals,
    kBinary,
    kLeftRecursion,  ///< by `rewrites`
    kLeftCorner,
    kLeadingTerminals,  ///< by `rewrites`
    kLeftFactor,        ///< by `rewrites`
  };
  /// A change to the rules of one nonterminal.
  struct Rewrite {
    enum class Kind { kSubstitute, kDirectRecursion, kFactor };
    Kind kind = Kind::kSubstitute;
    std::uint32_t head = 0;
    Form subject;             ///< the nonterminals replaced, the one added, or the common prefix
    std::vector<Rule> rules;  ///< the new rules of `head`, and those of the nonterminal added
  };

  Kind kind = Kind::kGenerating;
  Grammar before;
  Grammar after;
  Rounds rounds = {};
  std::vector<Rewrite> rewrites = {};  ///< the first kMostRewrites
  std::size_t rewrites_left_out = 0;

  static constexpr std::size_t kMostRewrites = 32;
};
using Stages = std::vector<Stage>;

/// Without useless nonterminals: first those that derive no word go, then the unreachable ones.
Grammar reduce(Grammar grammar, Budget& budget, Stages* steps = nullptr);
/// Without ε-rules, but for S → ε with a start S that is on no right side.
Grammar remove_epsilon_rules(Grammar grammar, Budget& budget, Stages* steps = nullptr);
/// Without any ε-rule. The one transformation that changes the language: it loses the empty word.
Grammar drop_empty_word(Grammar grammar, Budget& budget, Stages* steps = nullptr);
/// Without rules A → B.
Grammar remove_unit_rules(Grammar grammar, Budget& budget, Stages* steps = nullptr);

/// What A → A α | β becomes.
enum class Tails {
  kWithoutEpsilon,  ///< A → β | β A' and A' → α | α A'
  kWithEpsilon,     ///< A → β A' and A' → α A' | ε
};
/// Without derivations A ⇒⁺ A α, whether direct, indirect or hidden behind nullable symbols.
Grammar remove_left_recursion(Grammar grammar, Tails tails, Budget& budget, Stages* steps = nullptr);
/// No two rules of a nonterminal begin with the same symbol.
Grammar left_factor(Grammar grammar, Budget& budget, Stages* steps = nullptr);

/// Chomsky normal form, reduced: A → B C, A → a, and S → ε as in `remove_epsilon_rules`.
Grammar to_cnf(Grammar grammar, Budget& budget, Stages* steps = nullptr);
/// Greibach normal form, reduced: A → a B₁ … Bₖ, and S → ε likewise.
Grammar to_gnf(Grammar grammar, Budget& budget, Stages* steps = nullptr);

}  // namespace af
