#include "formats/yaml/node.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af::yaml {

const Node* Node::find(std::string_view key) const {
  for (const Entry& entry : entries) {
    if (entry.key.is_scalar() && entry.key.text == key) return &entry.value;
  }
  return nullptr;
}

bool is_set(const Node& node) {
  return node.is_map() && std::all_of(node.entries.begin(), node.entries.end(),
                                      [](const Entry& entry) { return entry.value.is_empty(); });
}

Token scalar_of(const Input& input, const Node& node, std::string_view key) {
  if (node.is_scalar()) return node.token();
  if (node.is_empty()) throw input.error(node.where, tr("a value of '{}' is missing", key));
  throw input.error(node.where,
                    node.is_list() ? tr("'{}' takes a single value here, not a list", key)
                                   : tr("'{}' takes a single value here, not a mapping", key),
                    tr("text with brackets, braces or a colon needs quotes"));
}

Tokens scalars_of(const Input& input, const Node& node, std::string_view key) {
  if (node.is_scalar()) return {node.token()};
  if (node.is_map() && !is_set(node)) {
    throw input.error(node.where, tr("'{}' takes a list, not a mapping", key), tr("write it as in [a, b]"));
  }
  Tokens tokens;
  for (const Node& item : node.items) tokens.push_back(scalar_of(input, item, key));
  for (const Entry& entry : node.entries) tokens.push_back(scalar_of(input, entry.key, key));
  return tokens;
}

void check_keys(const Input& input, const Node& node, const Names& known) {
  if (!node.is_map()) {
    throw input.error(node.where, tr("a mapping is expected here"),
                      tr("the keys here are: {}", joined(known.list(), ", ")));
  }
  for (const Entry& entry : node.entries) {
    const std::string& key = entry.key.text;
    if (known.contains(key) || is_free_key(key)) continue;
    if (entry.value.is_empty() && known.contains(key.substr(0, key.find(':')))) {
      throw input.error(entry.key.where, tr("unknown key '{}'", shortened(key)),
                        tr("put a blank after the colon"));
    }
    throw unknown_key(input, entry.key.token(), known);
  }
}

const Node& required(const Input& input, const Node& map, std::string_view key) {
  if (const Node* value = map.find(key)) return *value;
  throw input.error(map.where, tr("the key '{}' is missing", key));
}

}  // namespace af::yaml
