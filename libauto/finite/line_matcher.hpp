#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "libauto/finite/automaton.hpp"

namespace af {

/// Runs a DFA on text, a word a line, straight from the bytes.
///
/// A run is a chain of table look-ups, each waiting for the one before. So the text is cut into four
/// stretches that are run in step, and the loop has no branch that depends on the text: a line end is one
/// more column of the table, which leads back to the start.
class LineMatcher {
 public:
  enum class Verdict : std::uint8_t {
    kReject,
    kAccept,
    kForeign,  ///< printable ASCII, with a character that is no symbol
    kUnsure,   ///< empty, or with blanks or other bytes: the caller must split this word itself
  };
  struct Line {
    std::uint32_t end;  ///< where its LF is
    std::uint32_t row;
  };

  /// Nothing if a symbol is longer than one character, or the table would be too large.
  static std::optional<LineMatcher> of(const Dfa& dfa);

  /// The lines of `text`, which ends in LF and is under 4 GB. The view lasts until the next call.
  std::span<const Line> match(std::string_view text);
  Verdict verdict(const Line& line) const { return static_cast<Verdict>(table_[line.row + kVerdictColumn]); }

 private:
  enum : std::uint8_t { kVerdictColumn, kLineEndColumn, kForeignColumn, kUnsureColumn, kFirstSymbolColumn };

  std::array<std::uint8_t, 256> column_{};
  std::vector<std::uint32_t> table_;  ///< its cells are where rows begin; the first row starts a line
  std::vector<Line> lines_;
};

}  // namespace af
