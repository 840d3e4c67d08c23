#pragma once

#include <optional>

#include "libauto/course/grading/judge.hpp"

namespace af::grading {

/// Tries the small changes of a wrong answer of any kind, until the judge passes one or the budget runs out.
/// Each is first run on the words that earlier ones failed, so few get a full comparison.
std::optional<Repair> find_single_edit(const Object& answer, const Findings& findings, const Judge& judge,
                                       Budget& budget);

}  // namespace af::grading
