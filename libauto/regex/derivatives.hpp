#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/regex/regex.hpp"

namespace af {

/// The expression that each state stands for.
struct DerivativeSteps {
  std::vector<Regex::Node> nodes;    ///< shared by all of them
  std::vector<std::uint32_t> roots;  ///< one for each state
};

/// Brzozowski's automaton: each state is a derivative of the expression, and D_a leads to the next.
/// It is deterministic, and leaves out the derivative ∅. The states are in breadth-first order.
Nfa derivative_automaton(const Regex& regex, Budget& budget, DerivativeSteps* steps = nullptr);

}  // namespace af
