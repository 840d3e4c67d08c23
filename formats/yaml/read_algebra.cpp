#include <algorithm>

#include "formats/draft/items.hpp"
#include "formats/yaml/kinds.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

std::uint32_t element_in(const Input& input, const Names& set, Token name, std::string_view key) {
  const std::uint32_t index = set.find(name.text);
  if (index != kNone) return index;
  throw input.error(name.where, tr("'{}' is not in '{}'", shortened(name.text), key),
                    character_count(name.text) > 1 ? did_you_mean(nearest_name(name.text, set)) : "");
}

/// The cells of a row: a list, a text such as `1 0 1`, or a mapping from the columns.
std::vector<draft::Item> row_cells(const Input& input, const Node& row, const Names& columns,
                                   std::string_view key) {
  std::vector<draft::Item> cells;
  if (row.is_scalar()) cells = draft::list_items(row.token());
  for (const Node& item : row.items)
    cells.push_back({std::string(scalar_of(input, item, key).text), item.where});
  const std::size_t count = row.is_map() ? row.entries.size() : cells.size();
  if (count != columns.size()) {
    throw input.error(row.where, trn("this row has {} entry, but it needs {}",
                                     "this row has {} entries, but it needs {}", count, columns.size()));
  }
  cells.resize(count);
  for (const Entry& entry : row.entries) {
    const std::uint32_t column = element_in(input, columns, scalar_of(input, entry.key, key), "elements");
    cells[column] = {std::string(scalar_of(input, entry.value, key).text), entry.value.where};
  }
  return cells;
}

/// The rows in the order of `names`, from a list of them or a mapping.
std::vector<const Node*> table_rows(const Input& input, const Node& table, const Names& names,
                                    std::string_view key) {
  const std::size_t count = table.items.size() + table.entries.size();
  if (table.is_scalar() || count != names.size()) {
    throw input.error(table.where, trn("'{1}' has {0} row, but it needs {2}",
                                       "'{1}' has {0} rows, but it needs {2}", count, key, names.size()));
  }
  std::vector<const Node*> rows;
  for (const Node& row : table.items) rows.push_back(&row);
  rows.resize(count);
  for (const Entry& row : table.entries) {
    rows[element_in(input, names, scalar_of(input, row.key, key), "elements")] = &row.value;
  }
  return rows;
}

/// Without `elements`, the keys of the rows.
Names row_keys(const Node& table) {
  Names names;
  for (const Entry& row : table.entries) names.intern(row.key.text);
  return names;
}

/// From `[[a, b], …]`, from `[(a, b), …]`, which YAML cuts at each comma, or from `{a: [b, c], …}`.
std::vector<std::pair<Token, Token>> listed_pairs(const Input& input, const Node& node) {
  std::vector<std::pair<Token, Token>> pairs;
  std::vector<const Node*> items;
  for (const Node& item : node.items) items.push_back(&item);
  if (node.is_scalar()) items.push_back(&node);
  for (const Entry& entry : node.entries) {
    const Token first = scalar_of(input, entry.key, "pairs");
    if (entry.value.is_empty() && (first.text.starts_with('(') || first.text.ends_with(')'))) {
      throw input.error(first.where, tr("a pair is expected here"), tr("write it as in [a, b]"));
    }
    for (const Token& second : scalars_of(input, entry.value, "pairs")) pairs.emplace_back(first, second);
  }
  for (std::size_t at = 0; at < items.size(); ++at) {
    const Node& item = *items[at];
    const std::string_view text = item.text;
    const std::size_t comma = text.find(',');
    if (item.items.size() == 2) {
      pairs.emplace_back(scalar_of(input, item.items[0], "pairs"), scalar_of(input, item.items[1], "pairs"));
    } else if (text.starts_with('(') && text.ends_with(')') &&
               std::count(text.begin(), text.end(), ',') == 1) {
      pairs.emplace_back(Token(trimmed(text.substr(1, comma - 1)), item.where),
                         Token(trimmed(text.substr(comma + 1, text.size() - comma - 2)), item.where));
    } else if (text.starts_with('(') && at + 1 < items.size() && items[at + 1]->text.ends_with(')')) {
      const std::string_view second = items[++at]->text;
      pairs.emplace_back(Token(trimmed(text.substr(1)), item.where),
                         Token(trimmed(second.substr(0, second.size() - 1)), items[at]->where));
    } else {
      throw input.error(item.where, tr("a pair is expected here"), tr("write it as in [a, b]"));
    }
  }
  return pairs;
}

bool truth_of(const Input& input, const draft::Item& cell) {
  const std::string text = ascii_lower(cell.text);
  if (text == "1" || text == "true") return true;
  if (text == "0" || text == "false") return false;
  throw input.error(cell.where, tr("a matrix holds 0 and 1, not '{}'", shortened(cell.text)));
}

/// The sorted indices of a domain or codomain; none if it is everything.
std::vector<std::uint32_t> part_of(const Input& input, const Node& map, const Names& elements,
                                   const Names& part, std::string_view key) {
  std::vector<std::uint32_t> indices;
  const Node* node = map.find(key);
  if (node == nullptr) return indices;
  if (part.empty()) throw input.error(node->where, tr("a value of '{}' is missing", key));
  for (const std::string& name : part.list())
    indices.push_back(element_in(input, elements, {name, node->where}, "elements"));
  std::sort(indices.begin(), indices.end());
  if (indices.size() == elements.size()) indices.clear();
  return indices;
}

}  // namespace

Relation read_relation(const Input& input, const Node& map) {
  check_keys(input, map, {"kind", "format", "elements", "domain", "codomain", "pairs", "matrix"});
  const Node* matrix = map.find("matrix");
  if (matrix != nullptr && map.find("pairs") != nullptr) {
    throw input.error(matrix->where, tr("a relation has 'pairs' or 'matrix', but not both"));
  }
  const auto pairs = matrix != nullptr ? std::vector<std::pair<Token, Token>>{}
                                       : listed_pairs(input, required(input, map, "pairs"));
  const Names domain = declared_names(input, map, "domain");
  const Names codomain = declared_names(input, map, "codomain");

  Relation relation;
  relation.elements = declared_names(input, map, "elements");
  if (map.find("elements") == nullptr) {
    relation.elements = merged(domain, codomain);
    for (const auto& [first, second] : pairs) {
      if (domain.empty()) relation.elements.intern(first.text);
      if (codomain.empty()) relation.elements.intern(second.text);
    }
    if (matrix != nullptr && relation.elements.empty()) {
      relation.elements = row_keys(*matrix);
      for (std::size_t row = 1; row <= matrix->items.size(); ++row)
        relation.elements.intern(std::to_string(row));
    }
  }
  relation.domain = part_of(input, map, relation.elements, domain, "domain");
  relation.codomain = part_of(input, map, relation.elements, codomain, "codomain");

  for (const auto& [first, second] : pairs) {
    if (!domain.empty()) element_in(input, domain, first, "domain");
    if (!codomain.empty()) element_in(input, codomain, second, "codomain");
    const std::uint32_t from = element_in(input, relation.elements, first, "elements");
    relation.pairs.emplace_back(from, element_in(input, relation.elements, second, "elements"));
  }
  if (matrix != nullptr) {
    const Names& firsts = domain.empty() ? relation.elements : domain;
    const Names& seconds = codomain.empty() ? relation.elements : codomain;
    const std::vector<const Node*> rows = table_rows(input, *matrix, firsts, "matrix");
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
      const std::vector<draft::Item> cells = row_cells(input, *rows[row], seconds, "matrix");
      for (std::uint32_t column = 0; column < cells.size(); ++column) {
        if (!truth_of(input, cells[column])) continue;
        relation.pairs.emplace_back(relation.elements.find(firsts[row]),
                                    relation.elements.find(seconds[column]));
      }
    }
  }
  std::sort(relation.pairs.begin(), relation.pairs.end());
  relation.pairs.erase(std::unique(relation.pairs.begin(), relation.pairs.end()), relation.pairs.end());
  return relation;
}

Operation read_operation(const Input& input, const Node& map) {
  check_keys(input, map, {"kind", "format", "elements", "table"});
  const Node& table = required(input, map, "table");
  if (!table.is_map()) required(input, map, "elements");
  const Names set =
      map.find("elements") != nullptr ? declared_names(input, map, "elements") : row_keys(table);
  if (set.empty()) throw input.error(map.where, tr("a value of '{}' is missing", "elements"));
  Operation operation;
  operation.elements = set;
  operation.size = set.size();
  for (const Node* row : table_rows(input, table, set, "table")) {
    for (const draft::Item& cell : row_cells(input, *row, set, "table")) {
      operation.table.push_back(operation.elements.intern(cell.text));
    }
  }
  return operation;
}

}  // namespace af::yaml
