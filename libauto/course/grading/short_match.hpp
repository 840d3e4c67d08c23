#pragma once

#include <optional>

#include "libauto/regex/regex.hpp"

namespace af::grading {

/// Whether an expression matches a word, in a few operations for each node. Nothing for a word of more than
/// seven symbols, or an expression with a counted repetition.
std::optional<bool> matches_short_word(const Regex& regex, const Spelling& word);

}  // namespace af::grading
