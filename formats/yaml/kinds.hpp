#pragma once

#include <optional>

#include "formats/yaml/node.hpp"

// The readers and the writer behind `object_of` and the formats `yaml` and `json`.
namespace af::yaml {

Object read_machine(const Input& input, const Node& map, std::optional<Kind> kind);
Grammar read_grammar(const Input& input, const Node& map);
Regex read_regex(const Input& input, const Node& map);
Equations read_equations(const Input& input, const Node& map);
Relation read_relation(const Input& input, const Node& map);
Operation read_operation(const Input& input, const Node& map);

/// The names that a key declares: a list, or a text such as `a, b`. None if the mapping lacks the key.
Names declared_names(const Input& input, const Node& map, std::string_view key);

/// The Mealy or Moore machine of a text in the writer's layout; nothing for any other text.
std::optional<Object> read_transducer_stream(std::string_view text);

bool looks_like_yaml(std::string_view head);

enum class Dialect { kYaml, kJson };
void write_document(const Object& object, Dialect dialect, const WriteOptions& options, Sink& out);

}  // namespace af::yaml
