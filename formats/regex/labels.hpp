#pragma once

#include <string_view>
#include <vector>

#include "formats/regex/tokens.hpp"

// What stands before an expression in a written answer: a caption, the number of the question, a name.
namespace af::regex {

/// What follows `r =`, `L(M) =` or `Answer:`; the line itself if it has no such label.
std::string_view without_name(const Context& context, std::string_view line);
/// Drops the captions above the expression and the labels before it, and warns of what may be either.
void shed_labels(const Context& context, std::vector<std::string_view>& lines);

}  // namespace af::regex
