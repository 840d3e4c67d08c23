#include <algorithm>

#include "formats/table/outline.hpp"
#include "formats/table/readers.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

bool is_yes(std::string_view cell) { return is_listed(cell, " yes y si x true verdadero 1 ✓ "); }

/// What an upper heading says of the order of a Mealy machine's two groups, if it names both. A group's name
/// may stand once or over each column, and `Estado` before them may be the corner.
std::optional<bool> outputs_come_first(const Views& upper) {
  const auto names_outputs = [](std::string_view word) { return is_output_heading(word) || word == "λ"; };
  const auto names_targets = [](std::string_view word) {
    return word == "f" || is_listed(word, " next siguiente next_state estado_siguiente ");
  };
  const auto outputs = std::find_if(upper.begin(), upper.end(), names_outputs);
  if (outputs == upper.end()) return std::nullopt;
  if (std::any_of(outputs, upper.end(), names_targets) || std::any_of(outputs, upper.end(), is_corner))
    return true;
  if (std::any_of(upper.begin(), outputs, names_targets)) return false;
  return std::nullopt;
}

/// Says what each column holds, and turns the rows into an outline.
class ColumnReader {
 public:
  ColumnReader(Page& page, const Layout& layout, std::vector<Row>& rows, const StateNames& states)
      : page_(page), layout_(layout), rows_(rows), states_(states), kind_(declared_kind(page)) {}

  Outline read() {
    outline_.is_table = true;
    for (std::size_t column = 0; column < layout_.heading.size(); ++column) {
      if (!is_aside(column) && !take_marks(column)) columns_.push_back(column);
    }
    for (const Row& row : rows_) outline_.rows.push_back(row.state);
    const std::vector<std::size_t> outputs = take_output_group();
    if (outputs.empty() && columns_.size() > 1 && layout_.heading[columns_[0]] != "g" &&
        is_output_heading(layout_.heading[columns_[0]])) {
      std::rotate(columns_.begin(), columns_.begin() + 1, columns_.end());
    }
    has_pairs_ = kind_ == Kind::kPda || (!kind_ && heads_with_pairs());
    if (outputs.empty() && ends_in_outputs()) {
      for (const Row& row : rows_) {
        if (!row.cells[columns_.back()].empty())
          outline_.outputs.emplace_back(row.state.name, row.cells[columns_.back()]);
      }
      columns_.pop_back();
    }
    std::vector<std::size_t> first_readings{0};
    for (const std::size_t column : columns_) {
      add_readings(layout_.heading[column]);
      first_readings.push_back(outline_.readings.size());
    }
    constexpr std::uint64_t kMostEntries = 100'000'000;
    if (std::uint64_t{rows_.size()} * outline_.readings.size() > kMostEntries) {
      throw page_.error(layout_.heading[0], tr("this table would have more than {} cells", kMostEntries));
    }
    for (const Row& row : rows_) {
      for (std::size_t at = 0; at < columns_.size(); ++at) {
        Entry entry{row.state.name, 0, without_notes(row.cells[columns_[at]])};
        if (!outputs.empty()) entry.output = row.cells[outputs[at]];
        if (entry.value.empty() && outputs.empty()) continue;
        for (entry.reading = first_readings[at]; entry.reading < first_readings[at + 1]; ++entry.reading) {
          outline_.entries.push_back(entry);
        }
      }
    }
    return std::move(outline_);
  }

 private:
  bool every_cell(std::size_t column, auto holds) const {
    return std::all_of(rows_.begin(), rows_.end(), [&](const Row& row) { return holds(row.cells[column]); });
  }
  bool holds_states(std::size_t column) const {
    return every_cell(column, [&](std::string_view cell) { return is_no_move(cell) || states_.has(cell); });
  }

  bool has_accepting() const {
    return page_.key("accept") != nullptr ||
           std::any_of(rows_.begin(), rows_.end(), [](const Row& row) { return row.state.accept; });
  }

  bool is_aside(std::size_t column) const {
    const std::string_view heading = layout_.heading[column];
    const auto is_no_target = [&](std::string_view cell) {
      return !states_.has(cell) && !cell.starts_with('{');
    };
    return is_closure_heading(heading) || (is_remark_heading(heading) && every_cell(column, is_no_target));
  }

  /// `a,Z` and `b,Z` are what a pushdown automaton reads and pops, since a symbol cannot be in two groups.
  bool heads_with_pairs() const {
    Names symbols;
    for (const std::size_t column : columns_) {
      const Views fields = split_fields(layout_.heading[column], ",");
      if (fields.size() != 2) return false;
      for (const std::string_view field : fields) symbols.intern(field);
    }
    const auto holds_tuples = [&](std::size_t column) {
      return every_cell(
          column, [](auto cell) { return is_no_move(cell) || cell.find('(') != std::string_view::npos; });
    };
    return page_.key("stack_start") != nullptr ||
           (symbols.size() < 2 * columns_.size() &&
            std::all_of(columns_.begin(), columns_.end(), holds_tuples));
  }

  /// Of a column whose heading and cells could be those of marks: `F` may be a symbol, and `1` a state.
  bool is_of_symbol(std::size_t column) const {
    const std::string_view heading = layout_.heading[column];
    const bool only_accepts = !is_listed(heading, " start initial inicial tipo type marca mark ");
    const bool has_outputs = kind_ == Kind::kMoore || kind_ == Kind::kMealy ||
                             std::any_of(layout_.heading.begin(), layout_.heading.end(), is_output_heading);
    if (!holds_states(column)) {
      const auto agrees = [&](const Row& row) {
        return row.state.accept == (is_yes(row.cells[column]) || split_marks(row.cells[column]).accept);
      };
      return heading == "F" &&
             (has_outputs || (has_accepting() && !std::all_of(rows_.begin(), rows_.end(), agrees)));
    }
    if (!only_accepts || has_outputs || has_accepting() || !page_.tuples.empty() ||
        !page_.definitions.empty() || every_cell(column, [](auto cell) { return !is_yes(cell); })) {
      return true;
    }
    if (heading != "F") return false;
    throw page_.error(heading, tr("'F' may be an input symbol or mark the accepting states"),
                      tr("head the column 'final', or add an 'accept:' line"));
  }

  /// Whether the column is empty or holds only marks, which go to the rows.
  bool take_marks(std::size_t column) {
    const std::string_view heading = layout_.heading[column];
    if (heading.empty() && page_.where(heading) == "\"\"" &&
        !every_cell(column, [](auto cell) { return cell.empty(); }))
      return false;
    if (!heading.empty() && !is_mark_heading(heading) && heading != "F") return false;
    const auto says_yes = [&](std::string_view cell) { return !heading.empty() && is_yes(cell); };
    const auto is_mark = [&](std::string_view cell) {
      return split_marks(cell).name.empty() || marks_in_words(cell).any() || is_no_move(cell) ||
             says_yes(cell) || (!heading.empty() && is_listed(cell, " no n false falso 0 normal "));
    };
    if (!heading.empty() && (!every_cell(column, is_mark) || is_of_symbol(column))) return false;
    const bool is_of_start = is_listed(heading, " start initial inicial ");
    for (Row& row : rows_) {
      const std::string_view cell = row.cells[column];
      if (!is_mark(cell)) {
        throw page_.error(cell, tr("this cell has no symbol over it"),
                          tr("head a column of ε-moves with 'ε'"));
      }
      const Marked marks = marks_in_words(cell).any() ? marks_in_words(cell) : split_marks(cell);
      row.state.start = row.state.start || marks.start || (says_yes(cell) && is_of_start);
      row.state.accept = row.state.accept || marks.accept || (says_yes(cell) && !is_of_start);
    }
    return true;
  }

  /// A Mealy machine's table may list the symbols twice: for the next state, and for the output.
  std::vector<std::size_t> take_output_group() {
    const std::size_t half = columns_.size() / 2;
    if (half == 0 || columns_.size() % 2 != 0 || (kind_ && kind_ != Kind::kMealy)) return {};
    for (std::size_t at = 0; at < half; ++at) {
      if (layout_.heading[columns_[at]] != layout_.heading[columns_[half + at]]) return {};
    }
    std::vector<std::size_t> outputs(columns_.begin() + half, columns_.end());
    columns_.resize(half);
    const auto are_states = [&](const std::vector<std::size_t>& group) {
      return std::all_of(group.begin(), group.end(),
                         [&](std::size_t column) { return holds_states(column); });
    };
    if (outputs_come_first(layout_.upper).value_or(!are_states(columns_) && are_states(outputs)))
      std::swap(columns_, outputs);
    const bool accepts =
        std::any_of(rows_.begin(), rows_.end(), [](const Row& row) { return row.state.accept; });
    if (accepts && !kind_) throw repeated(layout_.heading[std::max(columns_[0], outputs[0])]);
    return outputs;
  }

  bool ends_in_outputs() const {
    if (columns_.empty()) return false;
    const std::string_view heading = layout_.heading[columns_.back()];
    if (kind_) return kind_ == Kind::kMoore && page_.key("output") == nullptr;
    if (heading == "λ" || heading == "G" || heading == "z" || heading == "Z") {
      const auto is_output = [&](std::string_view cell) {
        return !is_no_move(cell) && !states_.has(cell) &&
               cell.find_first_of("{(,/ ") == std::string_view::npos;
      };
      return !has_accepting() && page_.tuples.empty() && page_.definitions.empty() && columns_.size() > 1 &&
             holds_states(columns_[0]) && every_cell(columns_.back(), is_output);
    }
    if (heading != "g") return is_output_heading(heading);
    // `g` may be a letter of the alphabet.
    if (!layout_.upper.empty() && is_output_heading(layout_.upper.back())) return true;
    if (has_accepting()) return false;
    if (!holds_states(columns_.back())) return columns_.size() == 1 || holds_states(columns_[0]);
    if (!page_.tuples.empty() || !page_.definitions.empty()) return false;
    throw page_.error(heading, tr("'g' may be an input symbol or the output of a Moore machine"),
                      tr("add the line 'kind: dfa' or 'kind: moore'"));
  }

  Error repeated(std::string_view symbol) const {
    return page_.error(symbol, tr("'{}' heads two columns", shortened(symbol)));
  }

  void add_readings(std::string_view heading) {
    std::vector<Views> readings;
    const auto inner = text::inside(heading, '(');
    if (inner && split_fields(*inner, ",").size() > 1) {
      readings.push_back(split_fields(*inner, ","));
    } else if (heading.size() > 1 && split_fields(heading, ",").size() > 1) {
      const bool is_pair = has_pairs_;
      if (is_pair) readings.push_back(split_fields(heading, ","));
      for (const std::string_view symbol : is_pair ? Views{} : items_of(page_, heading))
        readings.push_back({symbol});
    } else if (text::is_ellipsis(heading)) {
      throw page_.error(heading, tr("this table leaves columns out"), tr("give every symbol its column"));
    } else {
      for (const std::string_view symbol : symbols_in(page_, heading)) readings.push_back({symbol});
    }
    for (Views& reading : readings) {
      std::string key;
      for (const std::string_view symbol : reading)
        key += text::is_quoted(symbol) && reading.size() > 1 ? std::string(symbol) + ","
                                                             : text::in_quotes(name_of(symbol));
      if (seen_.contains(key)) throw repeated(reading[0]);
      seen_.intern(key);
      outline_.readings.push_back(std::move(reading));
    }
  }

  Page& page_;
  const Layout& layout_;
  std::vector<Row>& rows_;
  const StateNames& states_;
  std::optional<Kind> kind_;
  std::vector<std::size_t> columns_;  ///< those of moves
  bool has_pairs_ = false;
  Names seen_;
  Outline outline_;
};

}  // namespace

Outline outline_of(Page& page, const Layout& layout, std::vector<Row>& rows, const StateNames& states) {
  return ColumnReader(page, layout, rows, states).read();
}

}  // namespace af::table
