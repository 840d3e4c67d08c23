#include <algorithm>

#include "formats/table/delta_line.hpp"
#include "formats/table/layout.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

std::string loose_name(std::string_view typed) { return text::without_subscripts(name_of(typed)); }

/// Calls `visit` with the whole cell and with each name in it, until it returns true.
template <class Visit>
bool any_name_in(std::string_view cell, Visit visit) {
  if (cell.empty() || visit(cell)) return !cell.empty();
  for (std::size_t at = 0; at < cell.size(); ++at) {
    const std::size_t quoted = cell[at] == '"' ? text::quoted_size(cell.substr(at)) : 0;
    const std::size_t end =
        quoted > 0 ? at + quoted : std::min(cell.find_first_of("{}(),/ ", at), cell.size());
    if (end > at && end - at < cell.size() && visit(cell.substr(at, end - at))) return true;
    at = end;
  }
  // The state of `q11R`
  const std::vector<std::string_view> letters =
      characters(cell.substr(cell.size() - std::min<std::size_t>(cell.size(), 8)));
  return letters.size() > 2 && text::is_one_of(cell.back(), "LRSDIN") &&
         visit(cell.substr(0, letters[letters.size() - 2].data() - cell.data()));
}

/// Tells the rows under a heading from the comments and captions among them.
class Body {
 public:
  Body(Page& page, const Layout& layout) : page_(page), layout_(layout), width_(layout.heading.size()) {
    const std::string_view heading = trimmed(page.lines[layout.heading_line].text);
    for (std::size_t at = layout.heading_line + 1; at < page.lines.size(); ++at) {
      // A long table repeats its heading on each page.
      if (trimmed(page.lines[at].text) == heading && (is_corner(layout.corner) || page.lines[at].after_gap)) {
        repeated_heading_ = trimmed(page.lines[at].text);
        continue;
      }
      if (!has_move(page.lines[at].text)) lines_.push_back(row_of(page, page.lines[at], layout.separator));
    }
  }

  std::vector<Row> take_rows() {
    std::vector<bool> is_kept(lines_.size());
    bool accepting_is_marked = page_.key("accept") != nullptr || !page_.tuples.empty();
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      const Row& row = lines_[at];
      is_kept[at] = !row.line.has_hash && is_row(row);
      accepting_is_marked = accepting_is_marked || (is_kept[at] && row.state.accept && !row.state.by_hash);
    }
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      if (lines_[at].line.has_hash) is_kept[at] = !accepting_is_marked && is_hash_row(lines_[at]);
    }
    drop_other_tables(is_kept);
    check_lines_above();
    warn_of_lost_rows(is_kept);
    std::vector<Row> rows;
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      if (!is_kept[at]) {
        page_.check_skipped(lines_[at].line);
        continue;
      }
      take_extra_cells(lines_[at]);
      check_width(lines_[at]);
      rows.push_back(std::move(lines_[at]));
      rows.back().cells.resize(width_, rows.back().state.name.substr(rows.back().state.name.size()));
    }
    return rows;
  }

 private:
  /// Most tables have nothing but plain rows, and never need these.
  void collect_names() {
    if (std::exchange(has_names_, true)) return;
    for (const Row& row : lines_) states_.add(row.state.name);
    for (const Row& row : lines_) {
      if (!row.fits(width_) ||
          ((row.line.has_hash || text::is_prose(row.line.text)) && !states_.in_every_cell(row)))
        continue;
      for (const std::string_view cell : row.cells) targets_.add_all_in(cell);
    }
  }

  /// A note, or the number of the page, which may be a state's too.
  bool is_footer(const Row& row) const {
    const std::string_view line = trimmed(row.line.text);
    for (const std::string_view label : {"Nota:", "Note:", "Fuente:", "Source:"}) {
      if (line.starts_with(label)) return true;
    }
    if (&row != &lines_.back() || !row.line.after_gap ||
        line.find_first_not_of("0123456789 /") != std::string_view::npos)
      return false;
    return (row.cells.empty() || line.find(" / ") != std::string_view::npos) &&
           std::any_of(lines_.begin(), lines_.end() - 1,
                       [&](const Row& other) { return other.state.name == row.state.name; });
  }

  /// The cells of a relation or an operation need not name rows, so they may well look like prose.
  bool is_of_element(const Row& row) const {
    return page_.declares_algebra() || (is_listed(layout_.corner, " * + · × ∘ ⊕ ⊗ ⊙ ∧ ∨ • ") &&
                                        std::find(layout_.heading.begin(), layout_.heading.end(),
                                                  row.state.name) != layout_.heading.end());
  }

  /// "Accepts in r" fits two columns, but no row above it begins with a word that has a capital.
  bool is_closing_sentence(const Row& row) const {
    const auto begins_sentence = [](const Row& each) {
      const std::string_view name = each.state.name;
      return name.size() > 1 && name[0] >= 'A' && name[0] <= 'Z' && name[1] >= 'a' && name[1] <= 'z';
    };
    const Statement* start = page_.key("start");
    return &row == &lines_.back() && lines_.size() > 1 && layout_.separator == Separator::kBlank &&
           (start == nullptr || start->value != row.state.name) && begins_sentence(row) &&
           trimmed(row.line.text).find("  ") == std::string_view::npos &&
           std::none_of(lines_.begin(), lines_.end() - 1, begins_sentence);
  }

  bool is_row(const Row& row) {
    if (is_footer(row)) return false;
    const bool fits = row.fits(width_);
    const bool is_prose = text::is_prose(row.line.text);
    if (fits && !is_prose && !row.line.after_gap && row.filled > 0) return true;
    if (fits && row.filled > 0 && !row.line.after_gap && is_of_element(row)) return true;
    if (row.state.name.empty() || row.state.name.starts_with(':')) return false;  // as in "(*): a footnote"
    collect_names();
    const bool is_target = targets_.has(row.state.name);
    const bool mentions = states_.in_any_cell(row);
    if (row.state.any() && (row.filled > 0 || is_target || split_words(row.state.name).size() == 1)) {
      return mentions || is_target || (!is_prose && (fits || !row.line.after_gap));
    }
    if (row.filled == 0) {
      return is_target || (fits && split_words(row.state.name).size() == 1 && !row.state.name.ends_with(':'));
    }
    if (states_.in_every_cell(row) || (is_corner(row.state.name) && fits && !is_prose)) return true;
    if (fits && !row.line.after_gap && text::is_quoted(row.state.name)) return true;
    if (is_prose) return fits && mentions && (is_target || !(row.line.after_gap || is_closing_sentence(row)));
    if (text::key_line(row.line.text) && !fits) return false;
    return is_target || (fits && mentions) ||
           (!row.line.after_gap && (mentions || layout_.separator < Separator::kComma));
  }

  bool is_hash_row(const Row& row) {
    if (row.state.name.empty()) return false;
    collect_names();
    if (row.filled == 0 && !row.fits(width_)) return targets_.has(row.state.name);
    const auto is_known = [&](std::string_view cell) {
      return is_no_move(cell) || states_.in(cell) || targets_.has(cell);
    };
    return std::all_of(row.cells.begin(), row.cells.end(), is_known) &&
           (row.filled > 0 || split_words(row.state.name).size() == 1);
  }

  /// A page may go on with a table of test words, say. One with a start of its own is a second machine.
  void drop_other_tables(std::vector<bool>& is_kept) {
    const bool is_typeset =
        layout_.separator == Separator::kBar || layout_.separator == Separator::kAmpersand;
    bool has_start = false;
    std::string_view other;  // the heading of the table that the line belongs to, if it is not ours
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      const Row& row = lines_[at];
      if (at > 0 && row.line.after_gap) {
        collect_names();
        const bool is_heading = row.filled > 0 && !row.state.any() && !row.line.has_hash &&
                                !targets_.has(row.state.name) && !states_.in_any_cell(row) &&
                                !states_.in_every_cell(row);
        other = is_heading ? trimmed(row.line.text) : "";
      }
      const bool is_repeated = !repeated_heading_.empty() && repeated_heading_.data() < row.line.text.data();
      if (is_kept[at] && row.state.start && has_start && (is_repeated || !other.empty())) {
        throw page_.error(is_repeated ? repeated_heading_ : other, tr("a second table begins here"),
                          tr("keep one table in a file"));
      }
      has_start = has_start || (is_kept[at] && row.state.start);
      if (is_typeset && !other.empty() && !row.state.any() && !targets_.has(row.state.name))
        is_kept[at] = false;
    }
  }

  void warn_of_lost_rows(const std::vector<bool>& is_kept) {
    std::optional<Mentions> with_row;
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      const Row& row = lines_[at];
      if (is_kept[at] || !row.line.has_hash || !row.fits(width_) || !is_hash_row(row)) continue;
      if (!with_row) {
        with_row.emplace();
        for (std::size_t other = 0; other < lines_.size(); ++other) {
          if (is_kept[other]) with_row->add(lines_[other].state.name);
        }
      }
      if (with_row->has(row.state.name) || !targets_.has(row.state.name)) continue;
      page_.warn(trimmed(row.line.text),
                 tr("this line is taken for a comment, not for the row of '{}'", shortened(row.state.name)),
                 tr("mark an accepting state with '*'"));
    }
  }

  void check_lines_above() {
    for (std::size_t at = 0; at < layout_.heading_line; ++at) {
      const Line& line = page_.lines[at];
      page_.check_skipped(line);
      const Row row = row_of(page_, line, layout_.separator);
      if (line.has_hash || !row.fits(width_) || row.filled == 0) continue;
      collect_names();
      if (!states_.in_every_cell(row) || !(row.state.any() || targets_.has(row.state.name))) continue;
      throw page_.error(trimmed(line.text), tr("this row has no heading above it"),
                        tr("the first line of a table lists the symbols, as in 'δ a b'"));
    }
  }

  /// A comment or an accepting state's mark may follow the last cell.
  void take_extra_cells(Row& row) {
    if (row.filled <= width_) return;
    collect_names();
    const std::string_view extra = row.cells[width_];
    const bool is_mark =
        row.filled == width_ + 1 && (extra == "*" || extra == "←" || (extra == "F" && !states_.has(extra)));
    const bool is_comment =
        extra.starts_with("//") || extra.starts_with("# ") || (extra == "#" && row.filled > width_ + 1);
    if (!is_mark && !is_comment) return;
    row.state.accept = row.state.accept || is_mark;
    row.filled = width_;
  }

  void check_width(const Row& row) const {
    const std::string_view line = trimmed(row.line.text);
    if (row.state.name.empty()) throw page_.error(line, tr("this row names no state"));
    if (is_corner(row.state.name) && !row.state.any()) {
      throw page_.error(line, tr("a second table begins here"), tr("keep one table in a file"));
    }
    if (row.filled > width_) {
      throw page_.error(row.cells[width_].empty() ? row.cells[row.filled - 1] : row.cells[width_],
                        trn("this row has more cells than the heading's {} column",
                            "this row has more cells than the heading's {} columns", width_),
                        tr("put several states in braces, as in {{q0,q1}}"));
    }
    if (row.cells.size() < width_ && row.filled > 0) {
      throw page_.error(line,
                        trn("this row has {} cell, but the heading has {}",
                            "this row has {} cells, but the heading has {}", row.cells.size(), width_),
                        tr("write '-' where there is no move"));
    }
  }

  Page& page_;
  const Layout& layout_;
  std::size_t width_;
  std::vector<Row> lines_;
  std::string_view repeated_heading_;
  bool has_names_ = false;
  Mentions states_;
  Mentions targets_;
};

}  // namespace

void Mentions::add(std::string_view name) {
  if (!name.empty()) names_.intern(loose_name(name));
}

void Mentions::add_all_in(std::string_view cell) {
  any_name_in(cell, [&](std::string_view name) {
    add(name);
    return false;
  });
}

bool Mentions::has(std::string_view name) const { return names_.contains(loose_name(name)); }

bool Mentions::in(std::string_view cell) const {
  return any_name_in(cell, [&](std::string_view name) { return has(name); });
}

bool Mentions::in_any_cell(const Row& row) const {
  return std::any_of(row.cells.begin(), row.cells.end(), [&](std::string_view cell) { return in(cell); });
}

bool Mentions::in_every_cell(const Row& row) const {
  return !row.cells.empty() && std::all_of(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
    return is_no_move(text::inside(cell, '{').value_or(cell)) || in(cell);
  });
}

std::vector<Row> rows_of(Page& page, const Layout& layout) { return Body(page, layout).take_rows(); }

std::vector<Views> bare_matrix(Page& page) {
  std::vector<Views> matrix;
  for (const Line& line : page.lines) {
    if (line.text.find_first_not_of("01 \t&,;|[]") != std::string_view::npos) {
      if (line.has_hash || text::is_prose(line.text) || trimmed(line.text).ends_with('=')) continue;
      return {};
    }
    Views& cells = matrix.emplace_back();
    for (std::size_t at = line.text.find_first_of("01"); at != std::string_view::npos;
         at = line.text.find_first_of("01", at + 1)) {
      if (at > 0 && text::is_digit(line.text[at - 1])) return {};
      cells.push_back(line.text.substr(at, 1));
    }
  }
  const bool is_square = std::all_of(matrix.begin(), matrix.end(),
                                     [&](const Views& cells) { return cells.size() == matrix.size(); });
  return is_square && matrix.size() > 1 ? matrix : std::vector<Views>{};
}

}  // namespace af::table
