#pragma once

#include <string_view>

#include "libauto/core/text.hpp"

namespace af::text {

/// The inside of a Markdown code block, if that is all of `text`; a view into it.
inline std::string_view without_fences(std::string_view text) {
  const std::string_view inner = trimmed(text);
  const std::size_t begin = inner.find('\n');
  if (!inner.starts_with("```") || !inner.ends_with("\n```")) return text;
  return inner.substr(begin, inner.size() - 3 - begin);
}

}  // namespace af::text
