#pragma once

#include <string>
#include <vector>

#include "formats/io.hpp"

namespace af::test {

/// Names that a format or a page is likely to take for its own syntax.
const std::vector<std::string>& awkward_names();

/// The error that reading `text` as the file "input" gives, as a user sees it; "" if it reads.
std::string read_error(const std::string& text, const ReadOptions& options = {});
/// Likewise its warnings.
std::string read_warnings(const std::string& text, const ReadOptions& options = {});

template <class Expected>
Expected read_as(const std::string& text, const ReadOptions& options = {}) {
  return std::get<Expected>(read_object(text, options));
}

}  // namespace af::test
