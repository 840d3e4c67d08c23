#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

#include "libauto/core/ids.hpp"

namespace af::yaml_stream {

/// A place in a text that ends in a newline. Each step takes what it expects, or says no.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : at_(text.data()), end_(text.data() + text.size()) {}

  bool at_end() const { return at_ == end_; }
  std::string_view rest() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }

  bool skip(std::string_view expected) {
    if (rest().size() < expected.size() || std::memcmp(at_, expected.data(), expected.size()) != 0)
      return false;
    at_ += expected.size();
    return true;
  }

  /// `skip` for a short text that is not known when compiling, where calling memcmp costs more than
  /// comparing.
  bool skip_short(std::string_view expected) {
    if (rest().size() < expected.size()) return false;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      if (at_[i] != expected[i]) return false;
    }
    at_ += expected.size();
    return true;
  }

  /// A number of up to nine digits without leading zeros, or kNone.
  std::uint32_t number() {
    if (std::endian::native != std::endian::little || rest().size() < 8) return number_by_digits();
    // Up to seven digits at once: find the first byte that is none, then add neighbours up in three rounds.
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, at_, sizeof bytes);
    bytes ^= 0x3030303030303030;
    const int digits = std::countr_zero(((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080) / 8;
    if (digits == 0 || digits == 8 || *at_ == '0') return number_by_digits();
    at_ += digits;
    bytes <<= 64 - 8 * digits;
    bytes = (bytes * (1 + (10 << 8)) >> 8) & 0x00FF00FF00FF00FF;
    bytes = (bytes * (1 + (100 << 16)) >> 16) & 0x0000FFFF0000FFFF;
    return static_cast<std::uint32_t>(bytes * (1 + (std::uint64_t{10'000} << 32)) >> 32);
  }

  /// A plain or double-quoted name as the writer spells one; "" for anything else.
  /// The view lasts until `unescaped` is used again.
  std::string_view scalar(std::string& unescaped);

 private:
  std::uint32_t number_by_digits();

  const char* at_;
  const char* end_;
};

}  // namespace af::yaml_stream
