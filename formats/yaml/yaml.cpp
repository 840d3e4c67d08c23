#include "formats/yaml/yaml.hpp"

#include "formats/all.hpp"
#include "formats/draft/items.hpp"
#include "formats/text/fences.hpp"
#include "formats/yaml/kinds.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace yaml {
namespace {

std::optional<Kind> kind_in(const Input& input, const Node& map) {
  if (const Node* kind = map.find("kind")) return read_kind(input, scalar_of(input, *kind, "kind"));
  if (map.find("transitions") != nullptr) return std::nullopt;
  if (map.find("rules") != nullptr) return Kind::kGrammar;
  if (map.find("expression") != nullptr) return Kind::kRegex;
  if (map.find("equations") != nullptr) return Kind::kEquations;
  if (map.find("pairs") != nullptr || map.find("matrix") != nullptr) return Kind::kRelation;
  if (map.find("elements") != nullptr) return Kind::kOperation;
  return std::nullopt;
}

Object read_file(const Input& input) {
  if (std::optional<Object> machine = read_transducer_stream(input.text())) return std::move(*machine);
  return object_of(input, parse(input, text::without_fences(input.text())));
}

template <Dialect dialect>
void write_as(const Object& object, const WriteOptions& options, Sink& out) {
  write_document(object, dialect, options, out);
}

}  // namespace

Names declared_names(const Input& input, const Node& map, std::string_view key) {
  Names names;
  const Node* value = map.find(key);
  if (value == nullptr) return names;
  if (value->is_scalar()) {
    for (const draft::Item& item : draft::list_items(value->token())) names.intern(item.text);
  } else {
    for (const Token& token : scalars_of(input, *value, key)) names.intern(token.text);
  }
  return names;
}

Object object_of(const Input& input, const Node& map) {
  if (!map.is_map()) {
    throw input.error(map.where, tr("a mapping is expected here"),
                      tr("it starts with a line such as 'kind: dfa'"));
  }
  // A later format may have kinds and keys that would be reported first.
  if (const Node* format = map.find("format"))
    check_format_number(input, scalar_of(input, *format, "format"));
  const std::optional<Kind> kind = kind_in(input, map);
  switch (kind.value_or(Kind::kNfa)) {
    case Kind::kGrammar: return read_grammar(input, map);
    case Kind::kRegex: return read_regex(input, map);
    case Kind::kEquations: return read_equations(input, map);
    case Kind::kRelation: return read_relation(input, map);
    case Kind::kOperation: return read_operation(input, map);
    default: return read_machine(input, map, kind);
  }
}

std::string nested_text(const Object& object, std::size_t indent, const WriteOptions& options) {
  StringSink out;
  write_document(object, Dialect::kYaml, options, out);
  const std::string text = out.take();
  std::string indented;
  for (const std::string_view line : split(text, '\n')) {
    if (!line.empty()) indented.append(indent, ' ').append(line).append("\n");
  }
  return indented;
}

}  // namespace yaml

const Format kYamlFormat{.name = "yaml",
                         .extensions = ".yaml .yml",
                         .recognizes = yaml::looks_like_yaml,
                         .read = yaml::read_file,
                         .write = yaml::write_as<yaml::Dialect::kYaml>};
const Format kJsonFormat{.name = "json",
                         .extensions = ".json",
                         .read = yaml::read_file,
                         .write = yaml::write_as<yaml::Dialect::kJson>};

}  // namespace af
