#include "formats/table/layout.hpp"

#include <algorithm>

#include "formats/table/delta_line.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

/// `R1  S -> a`, or `a B -> a b`.
bool is_labelled_rule(const Row& words) {
  return words.cells.size() > 2 && words.cells[1] != "=" && is_rule_sign(words.cells[1]);
}

/// Lines that each begin with a sign of union go on with an equation; in a table only the corner is one.
bool continues_sum(const Page& page, std::size_t index) {
  const auto begins_term = [&](std::size_t at) {
    const std::string_view line = at < page.lines.size() ? trimmed(page.lines[at].text) : "";
    return line.starts_with('+') || line.starts_with("∪");
  };
  return page.key("kind") == nullptr && begins_term(index) &&
         (begins_term(index + 1) || (index > 0 && begins_term(index - 1)));
}

/// "Estados" may stand beside the first row, in a column that is empty above and below it.
bool has_side_label(Page& page, const Line& line, Separator separator, const Views& cells) {
  if (!keeps_empty_cells(separator) || cells.size() < 3) return false;
  if (cells[0] == "Q" ? !split_marks(cells[1]).start : cells[0].size() < 5 || !is_corner(cells[0]))
    return false;
  if (&line == &page.lines.front() || &line == &page.lines.back()) return false;
  const Views above = page.cells((&line)[-1].text, separator);
  const Views below = page.cells((&line)[1].text, separator);
  return above.size() == cells.size() && above[0].empty() && above[1].empty() && !above.back().empty() &&
         !is_heading_word(above[2]) && below[0].empty();
}

/// The words of a title may fit the rows by chance, most of all rows that have blanks inside their cells.
bool is_title_over(const Layout& upper, const Layout& lower) {
  if (!upper.has_row_next) return lower.has_row_next;
  return !keeps_empty_cells(upper.separator) && keeps_empty_cells(lower.separator) &&
         (lower.corner.empty() || is_corner(lower.corner));
}

}  // namespace

std::size_t filled_size(const Views& cells) {
  std::size_t size = cells.size();
  while (size > 0 && cells[size - 1].empty()) --size;
  return size;
}

bool is_rule(const Row& row) {
  const auto has_sign = [](std::string_view cell) {
    cell = cell.substr(0, cell.find_first_of("\"({\t;,"));
    const auto holds = [&](std::string_view sign) { return cell.find(sign) != std::string_view::npos; };
    return holds("->") || holds(":=") || holds("→") || holds(" = ") || holds("=>");
  };
  return has_sign(row.state.name) || (row.cells.size() > 1 && is_rule_sign(row.cells[0]));
}

Row row_of(Page& page, const Line& line, Separator separator) {
  Row row{line, {}, 0, page.cells(line.text, separator), 0};
  std::size_t at = has_side_label(page, line, separator, row.cells) ? 1 : 0;
  for (; at < row.cells.size() && row.state.name.empty(); ++at) {
    const Marked marked = split_marks(row.cells[at]);
    row.state = {marked.name, row.state.start || marked.start, row.state.accept || marked.accept,
                 row.state.by_hash || marked.by_hash};
    row.column = at;
  }
  row.cells.erase(row.cells.begin(), row.cells.begin() + at);
  // A remark beside the row, such as `a' = a`
  if (row.cells.size() > 1 && row.cells.back().find(" = ") != std::string_view::npos &&
      text::is_name_byte(row.cells.back()[0])) {
    row.cells.back().remove_suffix(row.cells.back().size());
  }
  row.filled = filled_size(row.cells);
  return row;
}

std::optional<Layout> find_layout(Page& page) {
  bool in_rule = false;
  bool has_rules = false;
  for (std::size_t index = 0; index < std::min(page.lines.size(), kMostTitleLines); ++index) {
    const std::string_view line = page.lines[index].text;
    const bool continues_rule =
        (in_rule && trimmed(line).starts_with('|') && !trimmed(line).ends_with('|')) ||
        ((in_rule || !page.definitions.empty()) && continues_sum(page, index));
    Row words = row_of(page, page.lines[index], Separator::kBlank);
    std::erase(words.cells, "&");  // of `X & = & aX` in an array
    in_rule =
        continues_rule || ((is_rule(words) || is_labelled_rule(words)) && !is_corner(words.state.name) &&
                           !words.state.name.starts_with('|') && !line.starts_with("δ,"));
    has_rules = has_rules || in_rule;
    const bool is_lone_corner = line.ends_with(':') && is_corner(words.state.name) && words.cells.empty();
    const bool introduces_moves = index + 1 < page.lines.size() && has_move(page.lines[index + 1].text);
    if (in_rule || is_lone_corner || introduces_moves || begins_move(line) || has_move(line)) continue;
    std::optional<Layout> best = layout_under(page, index);
    if (!best) continue;
    if (!is_corner(best->corner) && index + 1 < page.lines.size()) {
      std::optional<Layout> lower = layout_under(page, index + 1);
      if (lower && is_title_over(*best, *lower)) best = std::move(lower);
    }
    best->is_certain = best->is_certain || (best->is_described && !has_rules);
    return best;
  }
  return std::nullopt;
}

}  // namespace af::table
