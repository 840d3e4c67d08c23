#include <algorithm>

#include "formats/grammar/grammar.hpp"
#include "formats/table/outline.hpp"
#include "formats/table/readers.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

void check_distinct(const Page& page, const std::vector<Row>& rows, const StateNames& states) {
  std::vector<bool> seen(rows.size());
  for (const Row& row : rows) {
    if (text::is_ellipsis(row.state.name) || row.state.name == "⋮") {
      throw page.error(row.state.name, tr("this table leaves rows out"), tr("give every state its row"));
    }
    const std::uint32_t state = states.find(row.state.name);
    if (seen[state]) {
      throw page.error(row.state.name, tr("state '{}' has two rows", shortened(states(row.state.name))),
                       tr("put several states in braces, as in {{q0,q1}}"));
    }
    seen[state] = true;
  }
}

}  // namespace

bool is_surely_table(std::string_view head) {
  if (trimmed(head).starts_with("{\"") || trimmed(head).starts_with("{\n")) return false;
  Page page(head);
  if (page.is_other_format) return false;
  if (page.declares_algebra() && !page.lines.empty() && !text::key_line(page.lines[0].text)) return true;
  const std::optional<Layout> layout = find_layout(page);
  if (!layout || !layout->is_certain) return has_move_rows(page);
  // Rules set in columns have arrows at the left too.
  return is_corner(layout->corner) || !page.tuples.empty() || page.key("accept") != nullptr ||
         !grammar_text::is_surely_grammar(head);
}

bool may_be_table(std::string_view head) {
  Page page(head);
  return find_layout(page) || !bare_matrix(page).empty();
}

Object read_table(const Input& input) {
  Page page(input.text(), &input);
  const std::optional<Kind> kind = declared_kind(page);
  if (!kind || kind == Kind::kRelation) {
    const std::vector<Views> matrix = bare_matrix(page);
    if (!matrix.empty() && page.key("start") == nullptr) return read_bare_matrix(page, matrix);
  }
  if (std::optional<Object> object = read_move_rows(page)) return std::move(*object);
  std::optional<Layout> layout = find_layout(page);
  if (!layout && page.declares_algebra() && page.lines.size() == 1 &&
      split_words(page.lines[0].text).size() <= 3) {
    return *read_algebra(page, {}, {});  // of the empty set
  }
  if (!layout) {
    throw page.error(page.lines.empty() ? std::string_view() : trimmed(page.lines[0].text),
                     tr("there is no table here"),
                     tr("a table has a heading with the symbols, and then a row for each state"));
  }
  std::vector<Row> rows = rows_of(page, *layout);
  if (rows.empty())
    throw page.error(trimmed(page.lines[layout->heading_line].text), tr("this table has no rows"));
  if (std::optional<Object> object = read_algebra(page, *layout, rows)) return std::move(*object);

  for (std::string_view& cell : layout->heading) cell = symbol_headed(cell);
  turn_if_transposed(page, *layout, rows);
  take_outputs_from_names(page, *layout, rows);
  Views names;
  for (const Row& row : rows) names.push_back(row.state.name);
  StateNames states(names, false);
  check_distinct(page, rows, states);
  const Outline outline = outline_of(page, *layout, rows, states);
  rows = {};
  return build_machine(page, outline, states);
}

}  // namespace af::table
