#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"

namespace af {

/// A copy that still grades but no longer holds the solution. The exercise is checked first, as by `Grader`.
/// One that has no solution, being sealed already or having only tests, comes back as it is.
Exercise seal(const Exercise& exercise, Budget& budget);

}  // namespace af
