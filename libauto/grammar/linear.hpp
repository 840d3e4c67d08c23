#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/grammar/grammar.hpp"

// Between right- or left-linear grammars and finite automata, in linear time.
namespace af {

/// A → w B or A → w, for a word w of any length.
bool is_right_linear(const Rule& rule);
/// A → B w or A → w.
bool is_left_linear(const Rule& rule);
/// Context-free, with at most one nonterminal on the right.
bool is_linear(const Rule& rule);
/// Whether all rules are right-linear, or all left-linear.
bool is_regular_grammar(const Grammar& grammar);

struct GrammarToNfaSteps {
  bool left_linear = false;
  State added = kNone;  ///< where words end or, for a left-linear grammar, begin; kNone if none was needed
  std::vector<std::vector<Edge>> moves;  ///< for each rule; none if it only makes its state accept
};

/// The nonterminals become states of the same names; `naming` names the others.
/// Throws, pointing at the rule in the way, unless `is_regular_grammar`.
Nfa grammar_to_nfa(const Grammar& grammar, Budget& budget, const Naming& naming = {},
                   GrammarToNfaSteps* steps = nullptr);

struct NfaToGrammarOptions {
  bool left_linear = false;
  /// End a word by q → ε for an accepting q, rather than by p → a for each move into one.
  bool epsilon_rules = false;
};

struct NfaToGrammarSteps {
  struct MoveRules {
    Edge move;
    std::vector<Rule> rules;
  };
  Grammar whole;                 ///< before the nonterminals that derive no word are left out
  std::vector<MoveRules> moves;  ///< over the symbols of `whole`, whose first nonterminals are the states
  std::vector<Rule> other_rules;
};

/// The states become nonterminals of the same names; a state p named like a symbol becomes X_p.
/// Rules that can be in no derivation of a word, such as those of a dead state, are left out.
Grammar nfa_to_grammar(const Nfa& nfa, const NfaToGrammarOptions& options, Budget& budget,
                       NfaToGrammarSteps* steps = nullptr);

}  // namespace af
