#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/regex/regex.hpp"

namespace af {

/// The automaton of each subexpression, in the states of the result.
struct ThompsonSteps {
  struct Piece {
    State start = kNone;
    State accept = kNone;
    std::vector<Edge> added;  ///< the moves that its operands do not have
  };
  Regex expression;           ///< with counted repetitions written out
  std::vector<Piece> pieces;  ///< one for each node of `expression`
};

/// Thompson's construction, in linear time: one start state, one accepting state, and ε-moves.
/// The states are in breadth-first order.
Nfa thompson(const Regex& regex, Budget& budget, ThompsonSteps* steps = nullptr);

}  // namespace af
