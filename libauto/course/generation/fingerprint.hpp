#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"

namespace af::generation {

/// The same for exercises that differ only in the names of symbols, states or nonterminals, and for those
/// with the same regular language as their answer, where one student's would do for another.
std::vector<std::uint32_t> fingerprint(const Exercise& exercise, Budget& budget);

}  // namespace af::generation
