#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/regex/regex.hpp"

namespace af {

/// First, Last and Follow can be read off the result's moves.
struct GlushkovSteps {
  Regex expression;             ///< with counted repetitions written out
  std::vector<State> state_of;  ///< for the start, then for each position from left to right
};

/// The position automaton: a start state, and a state for each occurrence of a symbol. It has no ε-moves,
/// and up to n² moves. The states are in breadth-first order.
Nfa glushkov(const Regex& regex, Budget& budget, GlushkovSteps* steps = nullptr);

}  // namespace af
