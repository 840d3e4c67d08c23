#pragma once

#include <optional>

#include "libauto/course/grading/edit.hpp"
#include "libauto/course/grading/table.hpp"

namespace af::grading {

/// The fewest edits, if they are at most `most`, after which a wrong `answer` has the solution's language. An
/// edit changes a start state or a state's acceptance, or adds, drops or redirects a move. `symbols` begins
/// with the solution's columns, and numbers the symbol of the result.
/// The work is bounded, and an automaton of more than 64 states is not tried.
std::optional<Edits> fewest_edits(const Nfa& answer, const Alphabet& symbols, const Table& solution,
                                  std::uint32_t most);

}  // namespace af::grading
