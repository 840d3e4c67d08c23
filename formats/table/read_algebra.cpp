#include <algorithm>

#include "formats/table/outline.hpp"
#include "formats/table/readers.hpp"
#include "libauto/core/text.hpp"

// Boolean matrices and Cayley tables.
namespace af::table {
namespace {

std::optional<bool> truth_in(std::string_view cell) {
  if (cell == "1" || cell == "x" || cell == "X" || cell == "×" || cell == "✓" || cell == "•") return true;
  if (cell == "0" || is_no_move(cell) || cell == "." || cell == "·") return false;
  return std::nullopt;
}

Names distinct_names(const Page& page, const Views& typed) {
  Names names;
  for (const std::string_view item : typed) {
    if (item.empty() || text::is_ellipsis(item) || item == "⋮")
      throw page.error(item, tr("an element is missing here"));
    if (names.contains(name_of(item)))
      throw page.error(item, tr("the element '{}' is listed twice", shortened(name_of(item))));
    names.intern(name_of(item));
  }
  return names;
}

/// Those of the `elements:` line, which sets their order.
Names declared_elements(Page& page) {
  for (const Statement& key : page.keys) {
    if (key.name == "kind" || key.name == "elements" || key.name == "format") continue;
    throw page.error(key.typed_name, tr("a relation or an operation has no '{}'", key.name));
  }
  const Statement* key = page.key("elements");
  return key == nullptr ? Names() : distinct_names(page, items_of(page, key->value));
}

Relation relation_in(Page& page, const Names& firsts, const Names& seconds, const std::vector<Views>& cells) {
  Relation relation;
  relation.elements = merged(merged(declared_elements(page), firsts), seconds);
  const std::vector<Symbol> domain = translation(firsts, relation.elements);
  const std::vector<Symbol> codomain = translation(seconds, relation.elements);
  for (std::size_t row = 0; row < cells.size(); ++row) {
    for (std::size_t column = 0; column < codomain.size(); ++column) {
      const std::string_view cell = cells[row][column];
      const std::optional<bool> holds = truth_in(cell);
      if (!holds) throw page.error(cell, tr("a cell of a relation is 1 or 0, not '{}'", shortened(cell)));
      if (*holds) relation.pairs.emplace_back(domain[row], codomain[column]);
    }
  }
  std::sort(relation.pairs.begin(), relation.pairs.end());
  if (domain.size() < relation.elements.size()) relation.domain = domain;
  if (codomain.size() < relation.elements.size()) relation.codomain = codomain;
  std::sort(relation.domain.begin(), relation.domain.end());
  std::sort(relation.codomain.begin(), relation.codomain.end());
  return relation;
}

Operation operation_in(Page& page, const Views& row_names, const Views& heading,
                       const std::vector<Views>& cells) {
  const Names lefts = distinct_names(page, row_names);
  const Names rights = distinct_names(page, heading);
  for (const std::string_view name : row_names) {
    if (!rights.contains(name_of(name)))
      throw page.error(name, tr("the element '{}' has a row, but no column", shortened(name_of(name))));
  }
  for (const std::string_view name : heading) {
    if (!lefts.contains(name_of(name)))
      throw page.error(name, tr("the element '{}' has a column, but no row", shortened(name_of(name))));
  }
  Operation operation{merged(rights, declared_elements(page)), rights.size(), {}};
  for (const Symbol row : translation(rights, lefts)) {
    for (const std::string_view cell : cells[row]) {
      if (cell.empty() || cell == "-")
        throw page.error(cell, tr("an operation needs a result in every cell"));
      operation.table.push_back(operation.elements.intern(name_of(cell)));
    }
  }
  return operation;
}

/// A square table with nothing that a machine has: no marks, no start, and no δ in the corner.
std::optional<Kind> algebra_kind(const Page& page, const Layout& layout, const std::vector<Row>& rows) {
  const bool has_start = std::any_of(page.definitions.begin(), page.definitions.end(),
                                     [](const Statement& each) { return each.name == "start"; });
  if (page.key("start") != nullptr || has_start || !page.tuples.empty() ||
      is_heading_word(layout.corner) != (layout.corner == "+")) {
    return std::nullopt;
  }
  Names heading;
  for (const std::string_view cell : layout.heading) heading.intern(name_of(cell));
  bool is_square = heading.size() == rows.size();
  bool all_truths = true;
  bool all_elements = true;
  for (const Row& row : rows) {
    if (row.state.any()) return std::nullopt;
    is_square = is_square && heading.contains(name_of(row.state.name));
    for (const std::string_view cell : row.cells) {
      all_truths = all_truths && truth_in(cell).has_value();
      all_elements = all_elements && heading.contains(name_of(cell));
    }
  }
  const auto is_among = [&](std::string_view signs) {
    return !layout.corner.empty() &&
           signs.find(" " + std::string(layout.corner) + " ") != std::string_view::npos;
  };
  if (all_truths && is_among(" R M_R ρ ≤ < ≥ ⊆ ⊂ ~ ≡ ")) return Kind::kRelation;
  if (!is_square) return std::nullopt;
  if (!all_truths || is_among(" * + · × ∘ ⊕ ⊗ ⊙ ∧ ∨ • . - ")) return Kind::kOperation;
  if (!all_elements) return Kind::kRelation;
  throw page.error(layout.heading[0],
                   tr("this table may be a relation, an operation, or an automaton with no start"),
                   tr("add the line 'kind: relation' or 'kind: operation', or mark the start with '->'"));
}

}  // namespace

std::optional<Object> read_algebra(Page& page, const Layout& layout, const std::vector<Row>& rows) {
  std::optional<Kind> kind = declared_kind(page);
  if (!kind) kind = algebra_kind(page, layout, rows);
  if (kind != Kind::kRelation && kind != Kind::kOperation) return std::nullopt;
  Views names;
  std::vector<Views> cells;
  for (const Row& row : rows) {
    if (row.state.any()) {
      throw page.error(row.state.name, tr("an element has no marks"),
                       tr("put a name with '*', '#' or '>' in quotes"));
    }
    names.push_back(row.state.name);
    cells.push_back(row.cells);
  }
  if (kind == Kind::kOperation) return operation_in(page, names, layout.heading, cells);
  const Names firsts = distinct_names(page, names);
  return relation_in(page, firsts, distinct_names(page, layout.heading), cells);
}

Relation read_bare_matrix(Page& page, const std::vector<Views>& matrix) {
  Names elements = declared_elements(page);
  if (!elements.empty() && elements.size() != matrix.size()) {
    throw page.error(page.key("elements")->value,
                     trn("the matrix has {} row, so it needs as many elements",
                         "the matrix has {} rows, so it needs as many elements", matrix.size()));
  }
  while (elements.size() < matrix.size()) elements.intern(std::to_string(elements.size() + 1));
  return relation_in(page, elements, elements, matrix);
}

}  // namespace af::table
