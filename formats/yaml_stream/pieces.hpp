#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

#include "formats/yaml_stream/stream.hpp"

// What the writers put out once for each move.
namespace af::yaml_stream {

/// Writes `number` and returns its end. It may scribble on up to ten bytes.
inline char* put_number(char* at, std::uint32_t number) {
  if (std::endian::native != std::endian::little || number >= 100'000'000 || number == 0) {
    return std::to_chars(at, at + 10, number).ptr;
  }
  // Eight digits at once, without a branch: halves, quarters and then digits, each in its lane of one word.
  const std::uint64_t halves = number / 10'000 | std::uint64_t{number % 10'000} << 32;
  const std::uint64_t hundreds = (halves * 10'486 >> 20) & 0x0000007F0000007F;
  const std::uint64_t quarters = hundreds | (halves - 100 * hundreds) << 16;
  const std::uint64_t tens = (quarters * 103 >> 10) & 0x000F000F000F000F;
  const std::uint64_t digits = tens | (quarters - 10 * tens) << 8;
  const int leading_zeros = std::countr_zero(digits) / 8;
  const std::uint64_t text = (digits | 0x3030303030303030) >> (8 * leading_zeros);
  std::memcpy(at, &text, sizeof text);
  return at + 8 - leading_zeros;
}

/// A text that is written over and over. A short one is copied as one block of fixed size.
class Piece {
 public:
  explicit Piece(std::string text) : text_(std::move(text)) { text_.copy(block_.data(), block_.size()); }

  void write(Sink& out) const {
    if (text_.size() > block_.size()) {
      out << text_;
      return;
    }
    char* at = out.room(block_.size());
    std::memcpy(at, block_.data(), block_.size());
    out.commit(at + text_.size());
  }

 private:
  std::string text_;
  std::array<char, 16> block_{};
};

/// The names of the states as scalars, each quoted once.
class StateScalars {
 public:
  explicit StateScalars(const Names& names) : numbered_(names.numbered_count()), opening_("") {
    // A digit at the end makes no difference to the quoting, whichever it is.
    const std::string zero = yaml_scalar(std::string(names.prefix()) + "0");
    quoted_ = zero.front() == '"';
    opening_ = Piece(zero.substr(0, zero.size() - (quoted_ ? 2 : 1)));
    for (State state = numbered_; state < names.size(); ++state) {
      stored_ += yaml_scalar(names.stored(state));
      ends_.push_back(stored_.size());
    }
  }

  void write(Sink& out, State state) const {
    if (state >= numbered_) {
      const std::size_t index = state - numbered_;
      out << std::string_view(stored_).substr(ends_[index], ends_[index + 1] - ends_[index]);
      return;
    }
    opening_.write(out);
    char* end = put_number(out.room(16), state);
    *end = '"';
    out.commit(quoted_ ? end + 1 : end);
  }

  void write_list(Sink& out, const std::vector<State>& states) const {
    out << '[';
    for (const State& state : states) {
      if (&state != states.data()) out << ", ";
      write(out, state);
    }
    out << ']';
  }

 private:
  std::uint32_t numbered_;
  Piece opening_;
  bool quoted_ = false;
  std::string stored_;
  std::vector<std::size_t> ends_{0};
};

}  // namespace af::yaml_stream
