#include "formats/document/columns.hpp"

#include <algorithm>

namespace af {
namespace {

/// A column is not made narrower than this to fit more of them on the page.
constexpr std::size_t kNarrowestWrapped = 16;

std::size_t part_width(const TablePart& part, std::size_t cap, std::size_t gap) {
  std::size_t width = gap * (part.size() - 1);
  for (const FittedColumn& column : part) width += std::min(column.width, cap);
  return width;
}

}  // namespace

bool ends_before(const std::vector<Text>& row, const TablePart& part) {
  return part.size() > 1 && part[1].index > 1 && row.size() <= part[1].index;
}

std::size_t state_mark_width(const std::vector<Text>& row) {
  const std::string name = cell_at(row, 0).plain();
  if (name.starts_with("→ ")) return name.starts_with("→ *") ? 3 : 2;
  return name.size() > 1 && name.starts_with('*') ? 1 : 0;
}

std::size_t widest_state_mark(const Document::Table& table) {
  std::size_t widest = 0;
  for (const std::vector<Text>& row : table.rows) widest = std::max(widest, state_mark_width(row));
  return widest;
}

std::size_t column_count(const Document::Table& table) {
  std::size_t count = table.heading.size();
  for (const std::vector<Text>& row : table.rows) count = std::max(count, row.size());
  return count;
}

const Text& cell_at(const std::vector<Text>& row, std::size_t column) {
  static const Text empty;
  return column < row.size() ? row[column] : empty;
}

std::vector<TablePart> fit_table(const Document::Table& table, std::size_t page_width, std::size_t gap,
                                 std::size_t (*width_of)(std::string_view)) {
  std::vector<std::size_t> widths(column_count(table), 1);
  if (widths.empty()) return {};
  const auto measure = [&](const std::vector<Text>& row) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      widths[at] = std::max(widths[at], width_of(row[at].plain()));
    }
  };
  measure(table.heading);
  for (const std::vector<Text>& row : table.rows) measure(row);

  const FittedColumn first{0, widths[0]};
  std::vector<TablePart> parts{{first}};
  for (std::size_t at = 1; at < widths.size(); ++at) {
    const std::size_t needed =
        part_width(parts.back(), kNarrowestWrapped, gap) + gap + std::min(widths[at], kNarrowestWrapped);
    if (needed > page_width && parts.back().size() > 1) parts.push_back({first});
    parts.back().push_back({at, widths[at]});
  }
  for (TablePart& part : parts) {
    std::size_t cap = page_width;
    while (cap > kNarrowestWrapped && part_width(part, cap, gap) > page_width) --cap;
    for (FittedColumn& column : part) {
      column.wraps = column.width > cap;
      column.width = std::min(column.width, cap);
    }
  }
  return parts;
}

}  // namespace af
