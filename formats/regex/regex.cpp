#include <algorithm>

#include "formats/all.hpp"
#include "formats/regex/file.hpp"
#include "formats/regex/labels.hpp"
#include "formats/regex/tokens.hpp"
#include "libauto/core/text.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace {

/// An expression is the last resort. Only one under key lines needs telling from other formats.
bool recognizes_regex(std::string_view head) {
  const text::Plain plain(head, text::Dialect::kRegex);
  const regex::FileLines lines = regex::file_lines(plain.text());
  if (lines.keys.empty() || lines.body.size() > 1) return false;
  const bool names_syntax = lines.keys[0].starts_with("syntax:");
  if (lines.body.empty()) return names_syntax;
  const std::string_view line = lines.body[0];
  const bool could_be_other =
      line.find_first_of(":=>") != std::string_view::npos || line.find("→") != std::string_view::npos;
  return !could_be_other ||
         (names_syntax && !line.starts_with("expression:") && line.find(" = ") == std::string_view::npos);
}

/// Lines may be broken inside brackets or at an operator; any other second line is a mistake.
void check_one_expression(const text::PlainInput& input, const std::vector<std::string_view>& lines) {
  const auto is_sign = [](std::string_view character) {
    return character == "+" || character == "|" || character == ".";
  };
  std::ptrdiff_t depth = 0;
  for (std::size_t at = 1; at < lines.size(); ++at) {
    const std::string_view above = lines[at - 1];
    depth += std::count(above.begin(), above.end(), '(') - std::count(above.begin(), above.end(), ')');
    const bool continues =
        depth > 0 || is_sign(above.substr(above.size() - 1)) || is_sign(lines[at].substr(0, 1));
    const char* const gap = above.data() + above.size();
    if (continues && trimmed({gap, static_cast<std::size_t>(lines[at].data() - gap)}).empty()) continue;
    throw input.error(lines[at],
                      tr("this is no format that can be told, and an expression would end before this line"),
                      tr("name the format with '--from', or end the line above with '+' to go on"));
  }
}

Object read_regex(const Input& typed) {
  const text::PlainInput input(typed, text::Dialect::kRegex);
  regex::FileLines lines = regex::file_lines(input.text());
  const RegexReading reading = regex::read_keys(input, lines.keys);
  regex::Context context(typed, &input, reading);
  if (lines.body.empty()) return parse_expression(context, input.text().substr(0, 0));
  regex::shed_labels(context, lines.body);
  check_one_expression(input, lines.body);
  const char* const first = lines.body.front().data();
  const char* const last = lines.body.back().data() + lines.body.back().size();
  return parse_expression(context, {first, static_cast<std::size_t>(last - first)});
}

/// Whether POSIX text means the same when nothing says that it is POSIX.
bool shows_posix(const std::string& text) {
  const Source source("", text);
  std::vector<Diagnostic> warnings;
  const ReadOptions options;
  const Input input{source, options, warnings};
  try {
    return std::get<Regex>(read_regex(input)) == parse_regex(input, source.text(), {RegexSyntax::kPosix}) &&
           warnings.empty();
  } catch (const Error&) {
    return false;
  }
}

void write_regex(const Object& object, const WriteOptions& options, Sink& out) {
  const auto* regex = std::get_if<Regex>(&object);
  if (regex == nullptr) {
    Error error = cannot_hold("regex", kind_of(object));
    if (kind_of(object) <= Kind::kGrammar) error.diagnostic.hint = tr("af2re makes an expression of it");
    throw Error(error);
  }
  std::vector<bool> used(regex->alphabet.size());
  regex::mark_symbols(regex->nodes, used);
  const std::string expression = regex_text(*regex, options);
  const std::string text = regex::key_lines(regex->alphabet, used, options) + expression + "\n";
  const bool posix = options.syntax == RegexSyntax::kPosix;
  if (&detect_format(text) != &kRegexFormat || (posix && !shows_posix(expression))) {
    out << (posix ? "syntax: posix\n" : "syntax: textbook\n");
  }
  out << text;
}

}  // namespace

std::string regex_text(const Regex& regex, const WriteOptions& options) {
  std::string text = regex::file_printer(regex.alphabet, options, false).print(regex.nodes);
  if (regex::may_spell_empty_word(text))
    text = regex::file_printer(regex.alphabet, options, true).print(regex.nodes);
  return std::string(trimmed(text));
}

std::string jflap_regex_text(const Regex& regex) {
  using Op = Regex::Op;
  RegexPrinter printer(regex.alphabet);
  printer.empty_word = "!";
  printer.symbols = regex.alphabet.list();
  for (const std::string& name : printer.symbols) {
    if (character_count(name) != 1 || trimmed(name).empty() ||
        std::string_view("+*()!λε∅Øø").find(name) != std::string_view::npos) {
      throw Error(tr("JFLAP's expressions cannot hold the symbol '{}'", name));
    }
  }

  Budget budget;
  std::vector<Regex::Node> nodes;
  std::vector<std::uint32_t> moved;
  const auto add = [&](Regex::Node node) {
    nodes.push_back(node);
    return static_cast<std::uint32_t>(nodes.size() - 1);
  };
  std::uint32_t any = add({Op::kEmptySet});
  for (Symbol symbol = 0; symbol < regex.alphabet.size(); ++symbol) {
    const std::uint32_t letter = add({Op::kSymbol, symbol});
    any = symbol == 0 ? letter : add({Op::kUnion, any, letter});
  }
  for (Regex::Node node : expand_repeats(regex.nodes, budget)) {
    if (arity(node.op) >= 1) node.left = moved[node.left];
    if (arity(node.op) == 2) node.right = moved[node.right];
    if (node.op == Op::kPlus) node = {Op::kConcat, node.left, add({Op::kStar, node.left})};
    if (node.op == Op::kOptional) node = {Op::kUnion, node.left, add({Op::kEmptyWord})};
    moved.push_back(node.op == Op::kAny ? any : add(node));
  }
  printer.most_bytes = budget.max_states();  // each ⁺ doubles its operand
  std::string text = printer.print(nodes, moved.back(), RegexPrinter::Place::kAlone);
  budget.hold(text.size());
  return text;
}

const Format kRegexFormat{.name = "regex",
                          .extensions = ".re",
                          .recognizes = recognizes_regex,
                          .read = read_regex,
                          .write = write_regex};

}  // namespace af
