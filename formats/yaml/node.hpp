#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/draft/draft.hpp"

// A YAML or JSON document as a small tree that knows where each piece stands. Every scalar is text.
namespace af::yaml {

inline constexpr std::size_t kMostBytes = std::size_t{256} << 20;
inline constexpr std::size_t kMostNodes = 20'000'000;
inline constexpr std::size_t kMostDepth = 64;
/// What aliases may repeat in all: each node counts 16, and each byte of a scalar 1.
inline constexpr std::size_t kMostRepeated = 16'000'000;

struct Entry;

struct Node {
  enum class Type : std::uint8_t { kEmpty, kScalar, kList, kMap };

  bool is_empty() const { return type == Type::kEmpty; }
  bool is_scalar() const { return type == Type::kScalar; }
  bool is_list() const { return type == Type::kList; }
  bool is_map() const { return type == Type::kMap; }
  Token token() const { return {text, where}; }
  /// The value of a mapping's key, or null.
  const Node* find(std::string_view key) const;

  Type type = Type::kEmpty;  ///< kEmpty where nothing is written; `null` and `~` are scalars
  bool quoted = false;       ///< also of a `|` or `>` block
  std::string text;
  /// A view into the parsed text: a scalar as it stands, where a collection begins, an empty value's key.
  std::string_view where;
  std::vector<Node> items;
  std::vector<Entry> entries;  ///< in the order of the text; no scalar key comes twice
};

struct Entry {
  Node key;
  Node value;
};

/// The one document in `text`, aliases expanded. Errors have positions if `text` is a view into the input.
/// Typographic quotes and dashes and non-breaking spaces are taken for the syntax that they stand in for.
Node parse(const Input& input, std::string_view text);

/// The text of a scalar; throws if `node` is anything else. `key` names it in the message.
Token scalar_of(const Input& input, const Node& node, std::string_view key);
/// The scalars of a list, of a set `{a, b}`, of one scalar, or of nothing.
Tokens scalars_of(const Input& input, const Node& node, std::string_view key);
/// Whether it is a mapping without values, which is how YAML sees `{a, b}`.
bool is_set(const Node& node);
/// Throws unless `node` is a mapping whose keys are all `known` or free.
void check_keys(const Input& input, const Node& node, const Names& known);
/// The value of `key`; throws if the mapping lacks it.
const Node& required(const Input& input, const Node& map, std::string_view key);

}  // namespace af::yaml
