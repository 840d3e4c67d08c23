#pragma once

#include <optional>

#include "libauto/course/grading/edit.hpp"
#include "libauto/course/grading/table.hpp"

namespace af::grading {

/// The fewest edits, if they are at most `most`, after which `answer` does what `solution` does. An edit
/// changes the start or a state's mark, adds a state, or adds, drops or changes a move.
/// The solution is minimal. The work is bounded, so many edits of a large machine may not be found.
std::optional<Edits> fewest_edits(const Table& answer, const Table& solution, std::uint32_t most);

}  // namespace af::grading
