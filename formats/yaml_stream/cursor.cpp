#include "formats/yaml_stream/cursor.hpp"

#include <array>

#include "formats/yaml_stream/scalar.hpp"

namespace af::yaml_stream {
namespace {

/// With the two-byte letters from À to the end of Cyrillic, but none of the marks that a person types as
/// syntax. A table, since a branch between letters and digits is one that no processor can foresee.
constexpr std::array<bool, 256> kPlainBytes = [] {
  std::array<bool, 256> plain{};
  for (std::size_t byte = 0; byte < plain.size(); ++byte) {
    plain[byte] = is_plain_ascii(static_cast<char>(byte)) || (byte >= 0x80 && byte <= 0xBF) ||
                  (byte >= 0xC3 && byte <= 0xD2);
  }
  return plain;
}();

}  // namespace

std::uint32_t Cursor::number_by_digits() {
  const char* const begin = at_;
  std::uint32_t number = 0;
  for (; at_ != end_ && *at_ >= '0' && *at_ <= '9'; ++at_) number = number * 10 + (*at_ - '0');
  const auto digits = at_ - begin;
  return digits == 0 || digits > 9 || (digits > 1 && *begin == '0') ? kNone : number;
}

std::string_view Cursor::scalar(std::string& unescaped) {
  if (at_end() || *at_ == '\'') return {};
  const char* begin = at_;
  if (*at_ != '"') {
    const char* end = begin;
    while (kPlainBytes[static_cast<unsigned char>(*end)]) ++end;
    at_ = end;
    return {begin, static_cast<std::size_t>(at_ - begin)};
  }
  unescaped.clear();
  for (begin = ++at_; *at_ != '"'; ++at_) {
    if (static_cast<unsigned char>(*at_) < ' ') return {};
    if (*at_ != '\\') continue;
    if (at_[1] != '"' && at_[1] != '\\') return {};
    unescaped.append(begin, at_);
    begin = ++at_;
  }
  const std::string_view tail(begin, static_cast<std::size_t>(at_++ - begin));
  return unescaped.empty() ? tail : std::string_view(unescaped.append(tail));
}

}  // namespace af::yaml_stream
