#pragma once

#include <algorithm>
#include <deque>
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

/// For any names. Those of the rows are read first. A provisional number only counts the mentions, so that
/// they can be looked up many at a time.
class NamedStates {
 public:
  /// With the names of the rows in `text`; nothing if one is repeated.
  static std::optional<NamedStates> of_rows(std::string_view text);

  State read(Cursor& cursor);
  bool read_row_name(Cursor& cursor) { return !cursor.scalar(unescaped_).empty(); }
  bool finish(Nfa& nfa, std::vector<State>& accepting);

 private:
  static constexpr std::size_t kBatch = 128;

  bool add_to_batch(Cursor& cursor);
  void clear_batch();

  Names names_;
  std::vector<State> row_of_mention_;
  std::vector<std::string_view> batch_;
  std::deque<std::string> escaped_;  ///< those of the batch that the text does not hold as they are
  std::string unescaped_;
};

}  // namespace af::yaml_stream
