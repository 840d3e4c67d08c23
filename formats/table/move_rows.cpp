#include <algorithm>
#include <array>

#include "formats/table/outline.hpp"
#include "formats/table/readers.hpp"
#include "libauto/core/text.hpp"

// A table with a move in each row, whose heading says what the columns are: `State, Read, Write, Move, Next`.
namespace af::table {
namespace {

enum Part : std::size_t { kSource, kRead, kPop, kTarget, kWrite, kDirection, kNumber, kParts };

// clang-format off
constexpr std::array<std::string_view, kParts> kPartHeadings = {
    " state current_state present_state from from_state source estado estado_actual origen estado_origen"
    " estado_de_origen desde ",
    " symbol input input_symbol read reads read_symbol symbol_read current_symbol label simbolo entrada"
    " simbolo_de_entrada lee leer leido simbolo_leido ",
    " pop stack_symbol stack_top top top_of_stack cima tope cima_de_pila tope_de_pila desapila desapilar ",
    " to to_state next next_state new_state target destination move(s) siguiente estado_siguiente"
    " siguiente_estado nuevo_estado destino estado_destino estado_de_destino hacia ",
    " write writes write_symbol symbol_written new_symbol push output escribe escribir simbolo_escrito"
    " nuevo_simbolo apila apilar salida ",
    " move direction movement movimiento mueve mover direccion ",
    " n no. nº number move_number numero "};
// clang-format on

struct MoveColumns {
  std::size_t first_row = 0;
  Separator separator = Separator::kTab;
  std::size_t width = 0;
  std::array<std::optional<std::size_t>, kParts> of_part;
};

std::optional<MoveColumns> columns_under(Page& page, std::size_t line, Separator separator) {
  const Views cells = page.cells(page.lines[line].text, separator);
  MoveColumns columns{line + 1, separator, cells.size(), {}};
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (cells[at].empty()) continue;
    const auto* part = std::find_if(kPartHeadings.begin(), kPartHeadings.end(),
                                    [&](std::string_view words) { return is_listed(cells[at], words); });
    if (part == kPartHeadings.end() || columns.of_part[part - kPartHeadings.begin()]) return std::nullopt;
    columns.of_part[part - kPartHeadings.begin()] = at;
  }
  if (!columns.of_part[kSource] || !columns.of_part[kRead] || !columns.of_part[kTarget]) return std::nullopt;
  return columns;
}

/// Lines of `source symbol target` need no heading, if the first leaves the start and no symbol is a state.
std::optional<MoveColumns> bare_triples(Page& page, Separator separator) {
  const Statement* start = page.key("start");
  if (start == nullptr) return std::nullopt;
  Mentions states;
  Views symbols;
  for (const Line& line : page.lines) {
    if (line.has_hash) continue;
    const Views cells = page.cells(line.text, separator);
    if (cells.size() != 3 || (symbols.empty() && cells[0] != start->value) ||
        cells[1].find('>') != std::string_view::npos || is_rule_sign(cells[1])) {
      return std::nullopt;
    }
    states.add(cells[0]);
    states.add(cells[2]);
    symbols.push_back(cells[1]);
  }
  if (symbols.empty() ||
      std::any_of(symbols.begin(), symbols.end(), [&](auto symbol) { return states.has(symbol); }))
    return std::nullopt;
  return MoveColumns{0, separator, 3, {0, 1, std::nullopt, 2}};
}

std::optional<MoveColumns> find_move_columns(Page& page) {
  for (const Separator separator : {Separator::kComma, Separator::kSemicolon, Separator::kBlank}) {
    if (auto columns = bare_triples(page, separator)) return columns;
  }
  for (std::size_t line = 0; line < std::min(page.lines.size(), kMostTitleLines); ++line) {
    for (int each = 0; each <= static_cast<int>(Separator::kWideBlank); ++each) {
      if (auto columns = columns_under(page, line, static_cast<Separator>(each))) return columns;
    }
  }
  return std::nullopt;
}

void add_move_row(Page& page, const MoveColumns& columns, const Views& cells, Outline& outline) {
  const auto has = [&](Part part) { return columns.of_part[part].has_value(); };
  const auto cell = [&](Part part) { return cells[*columns.of_part[part]]; };
  // An empty cell is the empty word, or on a tape the blank.
  const auto symbol = [&](Part part) {
    return cell(part).empty() ? page.keep("\"\"", cell(part)) : cell(part);
  };
  Entry entry{{}, static_cast<std::uint32_t>(outline.readings.size()), cell(kTarget)};
  outline.rows.push_back(split_marks(cell(kSource)));
  entry.source = outline.rows.back().name;
  if (entry.source.empty()) throw page.error(cell(kSource), tr("this row names no state"));
  if (const Marked target = split_marks(entry.value); target.any() && !target.name.empty()) {
    outline.rows.push_back(target);
    entry.value = target.name;
  }
  if (is_no_move(entry.value)) return;
  outline.readings.push_back(has(kPop) ? Views{symbol(kRead), symbol(kPop)} : Views{symbol(kRead)});
  if (has(kDirection) || (has(kPop) && has(kWrite))) {
    std::string move = "(" + std::string(entry.value);
    for (const Part part : {kWrite, kDirection}) {
      if (has(part)) move.append(", ").append(symbol(part) == "," ? "\",\"" : symbol(part));
    }
    entry.value = page.keep(move + ")", entry.value);
  } else if (has(kWrite)) {
    entry.output = cell(kWrite);
  }
  outline.entries.push_back(entry);
}

}  // namespace

bool has_move_rows(Page& page) { return find_move_columns(page).has_value(); }

std::optional<Object> read_move_rows(Page& page) {
  const std::optional<MoveColumns> columns = find_move_columns(page);
  if (!columns) return std::nullopt;
  Outline outline;
  for (std::size_t at = 0; at < page.lines.size(); ++at) {
    const Line& line = page.lines[at];
    const Views cells = page.cells(line.text, columns->separator);
    const bool is_caption = std::count(cells.begin(), cells.end(), "") + 1 >= std::ssize(cells) ||
                            (line.after_gap && text::is_prose(line.text) && cells.size() != columns->width);
    if (at < columns->first_row || line.has_hash || is_caption) {
      page.check_skipped(line);
    } else if (cells.size() != columns->width) {
      throw page.error(trimmed(line.text),
                       trn("this row has {} cell, but the heading has {}",
                           "this row has {} cells, but the heading has {}", cells.size(), columns->width));
    } else {
      add_move_row(page, *columns, cells, outline);
    }
  }
  if (outline.rows.empty())
    throw page.error(trimmed(page.lines[columns->first_row - 1].text), tr("this table has no rows"));
  Views sources;
  for (const Marked& row : outline.rows) sources.push_back(row.name);
  StateNames states(sources, true);
  return build_machine(page, outline, states);
}

}  // namespace af::table
