#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/grammar/grammar.hpp"
#include "libauto/pushdown/pda.hpp"

namespace af {

struct PdaToGrammarSteps {
  Pda worked;                          ///< the automaton `with_single_pops`
  std::vector<std::uint32_t> move_of;  ///< for each rule, the move of `worked` that it stands for, or kNone
};

/// The triple construction: [p,X,q] derives what the automaton reads from state p until it has popped X and
/// is in q. Only useful triples are ever made. Where a long push would multiply the rules, its tail gets a
/// nonterminal [p,XYZ,q] of its own, so the result has O(size of the moves × states³) rules at worst.
Grammar pda_to_grammar(const Pda& pda, Budget& budget, PdaToGrammarSteps* steps = nullptr);

}  // namespace af
