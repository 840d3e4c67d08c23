#include "tools/kinds/fact_printer.hpp"

#include <algorithm>

#include "formats/document/render.hpp"
#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

std::string fact_text(const Value& value, bool nested = false) {
  constexpr std::size_t kMostItems = 40;
  if (const auto* truth = std::get_if<bool>(&value.data)) return *truth ? tr("yes") : tr("no");
  if (const auto* text = std::get_if<std::string>(&value.data)) return *text;
  if (std::holds_alternative<std::monostate>(value.data)) return "?";
  std::vector<std::string> items;
  if (const auto* map = std::get_if<Value::Map>(&value.data)) {
    for (const auto& [key, inner] : *map) items.push_back(key + ": " + fact_text(inner, true));
  } else if (const auto* list = std::get_if<Value::List>(&value.data)) {
    for (std::size_t at = 0; at < std::min(list->size(), kMostItems); ++at)
      items.push_back(fact_text((*list)[at], true));
    if (list->size() > kMostItems) items.push_back(tr("… ({} in all)", list->size()));
  } else {
    return value.json();
  }
  if (items.empty()) return "∅";
  return nested ? "{" + joined(items, ", ") + "}" : joined(items, ", ");
}

bool is_null(const Fact& fact) { return std::holds_alternative<std::monostate>(fact.value.data); }

/// A table without rows is one line: a word, for example.
bool takes_a_line(const Fact& fact) {
  return fact.table ? fact.table->rows.empty() : !is_null(fact) || !fact.remark.empty();
}

std::string line_value(const Fact& fact) {
  if (!fact.table) return fact_text(fact.value);
  std::vector<std::string> cells;
  for (const Text& cell : fact.table->heading) cells.push_back(cell.plain());
  return joined(cells, " ");
}

}  // namespace

void print_facts(const std::vector<Fact>& facts, Sink& out) {
  const auto label = [](const Fact& fact) { return tr(fact.label) + ":"; };
  const auto remark = [](const Fact& fact) {
    return fact.remark.empty() ? "\n" : " (" + fact.remark + ")\n";
  };
  for (const Fact& fact : facts) {
    if (takes_a_line(fact)) out << label(fact) << ' ' << line_value(fact) << remark(fact);
  }
  for (const Fact& fact : facts) {
    if (!fact.table || takes_a_line(fact)) continue;
    out << '\n' << label(fact) << remark(fact);
    Document document;
    document.table(*fact.table);
    write_document(document, "text", out);
  }
}

}  // namespace af::cli
