#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

struct DeterminizeOptions {
  bool complete = true;      ///< keep the empty set as a state
  bool all_subsets = false;  ///< the whole power set: the reachable subsets first, then the others by size
  Naming naming = {};
};

/// The subset construction, breadth first from the closure of the start states.
/// `subsets` receives the states of the NFA that each state of the result stands for.
Dfa determinize(const Nfa& nfa, const DeterminizeOptions& options, Budget& budget, Lists* subsets = nullptr);

/// `{A,B}` for each set of `states`, and `∅` for the empty one. No two are the same, whatever names hold.
Names set_names(const Lists& sets, const Names& states);

}  // namespace af
