#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace af::yaml {

/// A text made fit for yaml-cpp, and the way back to its places in the original.
///
/// It mends what word processors do to syntax (typographic quotes and dashes, non-breaking spaces), and what
/// JSON allows but yaml-cpp does not (surrogate pairs, keys of over 1024 characters; in editors, lines of
/// `//` comments). Scalars keep their text.
struct PreparedText {
  explicit PreparedText(std::string_view original);
  std::size_t original_offset(std::size_t offset) const;

  std::string text;
  /// After each change, the offsets in `text` and in the original.
  std::vector<std::pair<std::size_t, std::size_t>> shifts{{0, 0}};
  /// Mistakes that yaml-cpp would be slow to find, or would pass over. Preparing stops at the first.
  std::size_t too_deep_at = std::string::npos;
  std::size_t tab_at = std::string::npos;
  std::size_t open_quote_at = std::string::npos;
};

/// The bytes of the string in straight or typographic quotes that `text` starts with; 0 if there is none.
std::size_t quoted_size(std::string_view text);

}  // namespace af::yaml
