#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/finite/pair_table.hpp"
#include "libauto/finite/refine.hpp"

namespace af {

enum class MinimizeMethod { kHopcroft, kMoore, kTable, kBrzozowski };

struct MinimizeOptions {
  bool complete = true;  ///< keep the dead state; the empty language always keeps its one state
  MinimizeMethod method = MinimizeMethod::kHopcroft;
  Naming naming = {};
};

/// What a minimisation did.
struct MinimizeSteps {
  std::vector<State> unreachable;  ///< states of the input
  Dfa worked;                      ///< the reachable part, in the input's order, made complete
  State added_dead = kNone;        ///< the state of `worked` that was added to complete it
  std::vector<Partition> rounds;  ///< Moore and Hopcroft: Q/E0, Q/E1, … of `worked`; the last two are equal
  PairTable pairs;                ///< the table method, on `worked`
  std::vector<State> result_of;   ///< for each state of `worked` the result's; kNone for a dropped dead one
};

/// The minimal DFA in canonical form: the alphabet by code point, the states in breadth-first order.
/// With `steps`, Hopcroft's method gives way to Moore's, which is the one that a course shows.
Dfa minimize(const Dfa& dfa, const MinimizeOptions& options, Budget& budget, MinimizeSteps* steps = nullptr);
Dfa minimize(const Dfa& dfa, Budget& budget);

/// The classes of states with the same language, unreachable ones included, by their first states.
Partition equivalent_states(const Dfa& dfa, Budget& budget);

}  // namespace af
