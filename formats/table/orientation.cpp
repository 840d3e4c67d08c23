#include <algorithm>

#include "formats/table/layout.hpp"
#include "libauto/core/text.hpp"

// Tables that are laid out otherwise than with a state in each row and a symbol over each column.
namespace af::table {
namespace {

bool names_start_among(const Page& page, const Mentions& names) {
  const Statement* start = page.key("start");
  if (start != nullptr) return names.has(start->value);
  const auto is_start = [&](const Statement& each) { return each.name == "start" && names.has(each.value); };
  const auto has_state = [&](const text::Tuple& tuple) {
    return std::any_of(tuple.parts.begin(), tuple.parts.end(), [&](auto part) { return names.has(part); });
  };
  return std::any_of(page.definitions.begin(), page.definitions.end(), is_start) ||
         std::any_of(page.tuples.begin(), page.tuples.end(), has_state);
}

}  // namespace

void turn_if_transposed(const Page& page, Layout& layout, std::vector<Row>& rows) {
  if (std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.state.any(); })) return;
  Mentions across;
  bool has_start_mark = false;
  for (const std::string_view cell : layout.heading) {
    const Marked marked = split_marks(cell);
    if (marked.name.empty()) return;
    across.add(marked.name);
    has_start_mark = has_start_mark || marked.start;
  }
  if (!has_start_mark && !names_start_among(page, across)) return;
  if (!std::all_of(rows.begin(), rows.end(), [&](const Row& row) { return across.in_every_cell(row); }))
    return;
  Mentions down;
  for (const Row& row : rows) down.add(row.state.name);
  if (!has_start_mark && names_start_among(page, down)) return;

  std::vector<Row> turned;
  for (std::size_t column = 0; column < layout.heading.size(); ++column) {
    turned.push_back(
        {page.lines[layout.heading_line], split_marks(layout.heading[column]), 0, {}, rows.size()});
    for (const Row& row : rows) turned.back().cells.push_back(row.cells[column]);
  }
  layout.heading.clear();
  for (const Row& row : rows) layout.heading.push_back(row.state.name);
  rows = std::move(turned);
}

void take_outputs_from_names(Page& page, Layout& layout, std::vector<Row>& rows) {
  Mentions states;
  for (const Row& row : rows) {
    const Views halves = split_fields(row.state.name, "/");
    if (halves.size() != 2 || row.state.accept) return;
    states.add(halves[0]);
  }
  const auto names_states = [&](const Row& row) {
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [&](auto cell) { return is_no_move(cell) || states.has(cell); });
  };
  if (page.key("accept") != nullptr || !std::all_of(rows.begin(), rows.end(), names_states)) return;
  layout.heading.push_back(page.keep("output", rows[0].state.name));
  for (Row& row : rows) {
    const Views halves = split_fields(row.state.name, "/");
    row.state.name = halves[0];
    row.cells.push_back(halves[1]);
  }
}

}  // namespace af::table
