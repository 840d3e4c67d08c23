#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/transducer/machines.hpp"

namespace af {

/// The same states and moves; each move writes what its target wrote. The start's own output is lost.
Mealy to_mealy(Moore moore);

/// A state for each reachable pair of a state and an output that enters it, in breadth-first order.
/// The start's output is arbitrary: the first that enters it, so as to add no state, else the first of all.
/// `origins` receives the Mealy state of each state of the result.
Moore to_moore(const Mealy& mealy, const Naming& naming, Budget& budget,
               std::vector<State>* origins = nullptr);

}  // namespace af
