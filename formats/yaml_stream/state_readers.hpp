#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "formats/yaml_stream/cursor.hpp"
#include "libauto/finite/automaton.hpp"

// Two ways to turn the names in a file into states. `read` gives a provisional number, or kNone. `finish`
// names the states and makes the numbers those of the rows; it fails if some state has no row.
namespace af::yaml_stream {

/// For rows that are called q0, q1, … in order, with any prefix: a name is its own number.
class NumberedStates {
 public:
  /// From the name of the first row in `text`.
  static std::optional<NumberedStates> guess(std::string_view text);

  State read(Cursor& cursor) {
    if (!cursor.skip_short(opening_)) return kNone;
    const State state = cursor.number();
    highest_ = std::max(highest_, state);
    return quoted_ && !cursor.skip("\"") ? kNone : state;
  }
  bool read_row_name(Cursor& cursor) { return read(cursor) == rows_++; }
  bool finish(Nfa& nfa, std::vector<State>& accepting) const;

 private:
  std::string prefix_;
  std::string opening_;  ///< the prefix as the file spells it
  bool quoted_ = false;
  State rows_ = 0;
  State highest_ = 0;
};

/// For any names. They are only noted while reading, and looked up at the end, many at a time.
class NamedStates {
 public:
  State read(Cursor& cursor);
  bool read_row_name(Cursor& cursor);
  bool finish(Nfa& nfa, std::vector<State>& accepting);

 private:
  Names names_;
  std::vector<State> rows_;
  std::string unescaped_;
};

}  // namespace af::yaml_stream
