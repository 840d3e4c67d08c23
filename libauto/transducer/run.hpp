#pragma once

#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/omega/lasso.hpp"
#include "libauto/transducer/machines.hpp"

namespace af {

/// What a Mealy or Moore machine does on a word.
struct Transduction {
  /// What it wrote. The period is empty if the input is finite, or if the machine stops or falls silent.
  Lasso output;
  /// The states passed, and the symbol read and written (perhaps ε) on leaving each but the last.
  std::vector<State> states;
  Word read;
  Word written;
  /// The symbol for which the last state has no move, if it stopped early.
  std::optional<std::string> stuck_on;
  /// On an infinite input, the index in `states` from which the run repeats itself; the last state is that
  /// one.
  std::optional<std::size_t> repeats_from;
};

/// Runs on a finite word, or on an infinite one until a state meets the start of the period again.
Transduction transduce(const Transducer& machine, const Lasso& input, Budget& budget);

/// The output for a finite word; nothing if a move is missing. A Moore machine's begins with its start's.
std::optional<Spelling> output_of(const Transducer& machine, const Spelling& input);

}  // namespace af
