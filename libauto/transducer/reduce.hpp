#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/transducer/distinguish.hpp"
#include "libauto/transducer/machines.hpp"

namespace af {

/// What a reduction did. All but `kept` are about the `part` of the machine that has the states `kept`.
struct ReduceSteps {
  std::vector<State> kept;  ///< the reachable states, in the input's order
  std::vector<Partition>
      rounds;  ///< Moore and Hopcroft: from `by_outputs` on, until two are equal or many are kept
  Distinguishability pairs;      ///< the table method
  Reversal reversal;             ///< Brzozowski
  std::vector<State> result_of;  ///< the state of the result that each state went into
};

/// The machine with the fewest states that writes the same, and stops on the same inputs. It is canonical:
/// the alphabet and the outputs in use by code point, the states in breadth-first order.
/// With `steps`, Hopcroft's method gives way to Moore's. `options.complete` has no effect.
Mealy reduce(const Mealy& mealy, const MinimizeOptions& options, Budget& budget,
             ReduceSteps* steps = nullptr);
Moore reduce(const Moore& moore, const MinimizeOptions& options, Budget& budget,
             ReduceSteps* steps = nullptr);

/// The machine with only `states`, which include the start and which no move leaves.
Mealy part(const Mealy& mealy, const std::vector<State>& states);
Moore part(const Moore& moore, const std::vector<State>& states);

}  // namespace af
