#pragma once

#include <cstddef>
#include <vector>

#include "libauto/core/text.hpp"
#include "libauto/explain/document.hpp"

// Fitting a table to the width of a page, in characters.
namespace af {

/// Some columns of a table, which fit the page side by side if their cells wrap at `width`.
struct FittedColumn {
  std::size_t index = 0;
  std::size_t width = 0;
  bool wraps = false;
};
using TablePart = std::vector<FittedColumn>;

/// Narrows the widest columns and, if that is not enough, deals the columns into parts to be shown one
/// under the other, each with the first column again. `gap` is the room between two columns.
std::vector<TablePart> fit_table(const Document::Table& table, std::size_t page_width, std::size_t gap,
                                 std::size_t (*width_of)(std::string_view) = display_width);

/// Whether a row stops before the columns of a later part, as in a triangular table, and is left out of it.
bool ends_before(const std::vector<Text>& row, const TablePart& part);

/// The columns that `→` and `*` take before the name in a row's first cell, and the most of any row.
std::size_t state_mark_width(const std::vector<Text>& row);
std::size_t widest_state_mark(const Document::Table& table);

std::size_t column_count(const Document::Table& table);
/// The cell, or an empty one past the end of a short row.
const Text& cell_at(const std::vector<Text>& row, std::size_t column);

}  // namespace af
