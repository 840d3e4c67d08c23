#include "formats/regex/expression.hpp"
#include "formats/yaml/kinds.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

RegexReading reading_of(const Input& input, const Node& map) {
  RegexReading reading;
  if (const Node* epsilon = map.find("epsilon")) reading.epsilon = scalar_of(input, *epsilon, "epsilon").text;
  for (const std::string& name : declared_names(input, map, "alphabet").list()) {
    const bool is_empty_word = reading.epsilon.empty() ? spells_empty_word(name) : name == reading.epsilon;
    if (!is_empty_word && !name.empty()) reading.alphabet.intern(name);
  }
  if (const Node* syntax = map.find("syntax")) {
    const Token name = scalar_of(input, *syntax, "syntax");
    if (name.text != "textbook" && name.text != "posix") {
      throw input.error(name.where, tr("'{}' is no value of '{}'", shortened(name.text), "syntax"),
                        tr("the values are: {}", "textbook, posix"));
    }
    reading.syntax = name.text == "posix" ? RegexSyntax::kPosix : RegexSyntax::kTextbook;
  }
  return reading;
}

/// The scalar's text as a view into the input, if it stands there unescaped, so that carets find their place.
std::string_view in_place(Token scalar) {
  const std::size_t at = scalar.where.substr(0, scalar.text.size() + 3).find(scalar.text);
  return at == std::string_view::npos ? scalar.text : scalar.where.substr(at, scalar.text.size());
}

/// `alphabet` is a declaration, as it is for a machine.
void check_symbols(const Input& input, const Node& map, const RegexReading& reading, const Alphabet& used) {
  if (map.find("alphabet") == nullptr) return;
  for (const std::string& name : used.list()) {
    if (reading.alphabet.contains(name) || input.options.alphabet.contains(name)) continue;
    throw input.error(reading.where, tr("symbol '{}' is not in the alphabet", shortened(name)),
                      tr("its symbols are {{{}}}", shortened(joined(reading.alphabet.list(), ", "))));
  }
}

}  // namespace

Regex read_regex(const Input& input, const Node& map) {
  check_keys(input, map, {"kind", "format", "alphabet", "expression", "syntax", "epsilon"});
  RegexReading reading = reading_of(input, map);
  const Node& node = required(input, map, "expression");
  Token expression =
      node.is_map() && node.entries.empty() ? Token("∅", node.where) : scalar_of(input, node, "expression");
  if (expression.text.empty()) expression.text = "()";
  reading.where = expression.where;
  Regex regex = parse_regex(input, trimmed(in_place(expression)), reading);
  check_symbols(input, map, reading, regex.alphabet);
  return regex;
}

Equations read_equations(const Input& input, const Node& map) {
  check_keys(input, map, {"kind", "format", "alphabet", "equations", "syntax", "epsilon"});
  RegexReading reading = reading_of(input, map);
  const Node& node = required(input, map, "equations");
  reading.where = node.where;
  std::string text;
  if (node.is_map()) {
    for (const Entry& entry : node.entries) {
      text += filled("{} = {}\n", scalar_of(input, entry.key, "equations").text,
                     scalar_of(input, entry.value, "equations").text);
    }
  } else {
    for (const Token& line : scalars_of(input, node, "equations")) text.append(line.text).append("\n");
  }
  if (trimmed(text).empty()) throw input.error(node.where, tr("a value of '{}' is missing", "equations"));
  Equations equations = parse_equations(input, text, reading);
  check_symbols(input, map, reading, equations.alphabet);
  return equations;
}

}  // namespace af::yaml
