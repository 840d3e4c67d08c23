#pragma once

#include "tools/grading/answers.hpp"

namespace af::cli {

/// Grades every student on `jobs` threads, with progress on a terminal. The report does not depend on `jobs`.
Report grade_students(Submissions found, const Assignment& assignment, const AnswerOptions& options,
                      std::size_t jobs);

}  // namespace af::cli
