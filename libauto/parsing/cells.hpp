#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

// A parser's table as a sorted list of entries, each with a row and a `lookahead`.
namespace af::parsing {

template <class Entry>
std::span<const Entry> cell_of(const std::vector<Entry>& entries, std::uint32_t Entry::*row_of,
                               std::uint32_t row, std::uint32_t lookahead) {
  const auto first = std::partition_point(entries.begin(), entries.end(), [&](const Entry& entry) {
    return std::pair(entry.*row_of, entry.lookahead) < std::pair(row, lookahead);
  });
  const auto last = std::find_if(first, entries.end(), [&](const Entry& entry) {
    return entry.*row_of != row || entry.lookahead != lookahead;
  });
  return {entries.data() + (first - entries.begin()), static_cast<std::size_t>(last - first)};
}

template <class Entry>
std::vector<std::span<const Entry>> crowded_cells(const std::vector<Entry>& entries,
                                                  std::uint32_t Entry::*row_of) {
  std::vector<std::span<const Entry>> cells;
  for (std::size_t at = 0; at < entries.size();) {
    const auto cell = cell_of(entries, row_of, entries[at].*row_of, entries[at].lookahead);
    if (cell.size() > 1) cells.push_back(cell);
    at += cell.size();
  }
  return cells;
}

}  // namespace af::parsing
