#pragma once

#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// How a system was solved, its equations as text. State i has the unknown Xi+1, and the automaton is ‖M‖.
struct SolvingSteps {
  struct Step {
    State state = 0;
    std::string solved;                ///< its equation without its own unknown; "" if it had none
    std::vector<std::string> changed;  ///< the equations that it was put into
  };
  std::vector<State> useless;  ///< states that add nothing to any weight, and have no equation
  std::vector<std::string> equations;
  std::vector<Step> steps;
  std::size_t left_out = 0;  ///< of a large system only the first equations and steps are kept
};

/// A regular expression with weights, as `<2>a(<1/2>b+c)*`, that gives each word the automaton's weight.
/// It solves X = EX + T for the states of `order` first, and then for the others from the last to the first.
/// A weight that is the semiring's one is left out.
std::string weighted_expression(const Weighted& automaton, const std::vector<State>& order, Budget& budget,
                                SolvingSteps* steps = nullptr);

}  // namespace af
