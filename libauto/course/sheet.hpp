#pragma once

#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"
#include "libauto/explain/document.hpp"

namespace af {

struct SheetOptions {
  std::string title;
  bool solutions = false;
};

/// The exercises in order, with a new page and new numbers for each student.
Document exercise_sheet(const std::vector<Exercise>& exercises, const SheetOptions& options, Budget& budget);

/// Adds the worked solution of an exercise whose `type` says how `given` leads to it; of any other, the
/// solution.
void explain_solution(Document& document, const Exercise& exercise, Budget& budget);

}  // namespace af
