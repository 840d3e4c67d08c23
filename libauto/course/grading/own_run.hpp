#pragma once

#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/object/object.hpp"

namespace af::grading {

/// Sentences with the answer's run, derivation or match on a word, or how far it gets; none if that is too
/// much work.
std::vector<std::string> own_run(const Object& answer, const Spelling& word, const Budget& limits);

}  // namespace af::grading
