#include "formats/yaml/as_json.hpp"

#include <charconv>

#include "formats/value.hpp"
#include "formats/yaml/node.hpp"

namespace af::yaml {
namespace {

template <class Number>
bool spells_number(const std::string& text, Number& number) {
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc() && end == text.data() + text.size() && text.front() >= '0' &&
         text.front() <= '9';
}

/// Recurses at most kMostDepth deep.
Value json_value_of(const Node& node) {
  if (node.is_list()) {
    Value::List items;
    for (const Node& item : node.items) items.push_back(json_value_of(item));
    return items;
  }
  if (node.is_map()) {
    Value::Map entries;
    for (const Entry& entry : node.entries) entries.emplace_back(entry.key.text, json_value_of(entry.value));
    return entries;
  }
  if (node.quoted) return node.text;
  if (std::int64_t whole = 0; spells_number(node.text, whole)) return whole;
  if (double real = 0; spells_number(node.text, real)) return real;
  return node.text == "true" || node.text == "false" ? Value(node.text == "true") : Value(node.text);
}

}  // namespace

std::string as_json(const std::string& text) {
  const Source source("output", text);
  const ReadOptions options;
  std::vector<Diagnostic> warnings;
  return json_value_of(parse({source, options, warnings}, source.text())).json() + "\n";
}

}  // namespace af::yaml
