#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/options.hpp"
#include "libauto/object/object.hpp"

namespace af::table {

/// A machine, relation or operation in the notation that all the writers of tables and of `delta` share.
/// Names have quotes where reading back needs them. It refers to the object, which must outlive it.
struct Listing {
  enum class Style {
    kText,
    kSpreadsheet,  ///< a name that fills a cell needs fewer quotes, and one like a formula or a number needs
                   ///< them
    kDelta,        ///< blanks after commas; the states and their marks are keys
  };
  struct Key {
    std::string_view name;
    std::string value;
    bool in_tuple = false;  ///< the formal tuple says it too
  };
  /// One of the values of δ in a column.
  struct Result {
    std::uint32_t column;
    std::string text;
    bool is_target = false;  ///< it is only the name of `target`
    State target = 0;
  };

  std::vector<Key> keys;
  std::string corner = "δ";
  std::vector<std::string> columns;  ///< δ's arguments after the state
  bool columns_are_tuples = false;
  bool has_output_column = false;  ///< the last
  bool is_set_valued = false;
  std::vector<std::string> rows;
  std::vector<bool> start;  ///< the marks; empty where keys stand for them
  std::vector<bool> accept;
  std::function<std::vector<Result>(std::uint32_t row)> results;
  /// The formal tuple, as `M = ({q0}, {a}, δ, q0, {})`; "" if the kind has none or it would be too long to
  /// read.
  std::string tuple;

  std::vector<std::string> heading() const;
  /// The cells of a row after the state; "" where there is no move.
  std::vector<std::string> cells(std::uint32_t row) const;
  bool starts(std::uint32_t row) const { return !start.empty() && start[row]; }
  bool accepts(std::uint32_t row) const { return !accept.empty() && accept[row]; }
};

/// Throws `cannot_hold`, naming `format`, for a grammar, a regex or equations.
Listing listing_of(const Object& object, const WriteOptions& options, Listing::Style style,
                   std::string_view format);

/// A long list goes after the moves, since only the beginning of a file tells its format.
inline bool goes_last(const Listing::Key& key) { return key.value.size() > 1000; }

}  // namespace af::table
