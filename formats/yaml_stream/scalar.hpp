#pragma once

namespace af {

/// The ASCII characters that may follow the first of a name without quotes.
constexpr bool is_plain_ascii(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '\'';
}

}  // namespace af
