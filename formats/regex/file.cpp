#include "formats/regex/file.hpp"

#include <algorithm>

#include "formats/regex/tokens.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

/// `alphabet`, `syntax` or `epsilon`; "" if the line is no key line.
std::string key_of(std::string_view line) {
  const std::size_t end = line.find_first_of(":=");
  if (end == std::string_view::npos) return {};
  const std::string key = ascii_lower(trimmed(line.substr(0, end)));
  if (key == "Σ" || key == "alfabeto") return "alphabet";
  return line[end] == ':' && (key == "alphabet" || key == "syntax" || key == "epsilon") ? key : "";
}

struct ListItem {
  std::string name;
  bool is_quoted;
};

std::vector<ListItem> read_list(const Context& context, std::string_view text) {
  if (text.starts_with("\\{") && text.ends_with("\\}")) text = text.substr(2, text.size() - 4);
  if ((text.starts_with('{') && text.ends_with('}')) || (text.starts_with('[') && text.ends_with(']'))) {
    text = text.substr(1, text.size() - 2);
  }
  std::vector<ListItem> items;
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t,"), text.size()));
    if (text.empty()) return items;
    const std::string_view plain = text.substr(0, text.find_first_of(" \t,"));
    const bool is_quoted = plain[0] == '"' || plain[0] == '\'';
    const Lexeme item =
        is_quoted ? read_quoted(context, text) : Lexeme{plain.size(), text::without_subscripts(plain)};
    if (!item.name.empty()) items.push_back({item.name, is_quoted});
    text.remove_prefix(item.size);
  }
}

bool names_own_epsilon(const WriteOptions& options) {
  return !options.epsilon.empty() && !spells_empty_word(options.epsilon);
}

}  // namespace

FileLines file_lines(std::string_view text) {
  FileLines lines;
  std::vector<std::string_view> comments;
  for (std::string_view line : split(text, '\n')) {
    line = trimmed(line);
    if (line.empty()) continue;
    if (line[0] == '#' || text::is_title_or_rule(line) || (line.back() == ':' && text::is_prose(line))) {
      comments.push_back(line);
    } else {
      (key_of(line).empty() ? lines.body : lines.keys).push_back(line);
    }
  }
  // A lone line such as #a*# is the expression.
  if (lines.body.empty() && comments.size() == 1 && !comments[0].starts_with("# ")) lines.body = comments;
  return lines;
}

RegexReading read_keys(const text::PlainInput& input, const std::vector<std::string_view>& keys) {
  const RegexReading defaults;
  const Context context(input.input, &input, defaults);
  RegexReading reading;
  std::vector<ListItem> symbols;
  Names seen;
  for (const std::string_view line : keys) {
    const std::string key = key_of(line);
    const std::size_t colon = line.find_first_of(":=");
    if (seen.contains(key)) throw input.error(line.substr(0, colon), tr("key '{}' is repeated", key));
    seen.intern(key);
    const std::string_view value = trimmed(line.substr(colon + 1));
    const std::vector<ListItem> items = read_list(context, value);
    if (key == "alphabet") {
      symbols = items;
    } else if (key == "epsilon") {
      if (items.size() != 1) throw input.error(line, tr("'epsilon' takes one name"));
      reading.epsilon = items[0].name;
    } else if (value == "textbook" || value == "posix") {
      reading.syntax = value == "posix" ? RegexSyntax::kPosix : RegexSyntax::kTextbook;
    } else {
      throw input.error(value, tr("there is no syntax '{}'", shortened(value)),
                        tr("write 'textbook' or 'posix'"));
    }
  }
  for (const ListItem& symbol : symbols) {
    const bool is_empty_word =
        reading.epsilon.empty() ? spells_empty_word(symbol.name) : symbol.name == reading.epsilon;
    if (symbol.is_quoted || !is_empty_word) reading.alphabet.intern(symbol.name);
  }
  return reading;
}

RegexPrinter file_printer(const Alphabet& alphabet, const WriteOptions& options, bool guard_words) {
  RegexPrinter printer(alphabet, options.syntax);
  const auto quote = [&](std::string_view name) {
    if (const Symbol symbol = alphabet.find(name); symbol != kNone)
      printer.symbols[symbol] = quoted_symbol(name);
  };
  if (!options.epsilon.empty() && options.syntax == RegexSyntax::kTextbook) {
    if (names_own_epsilon(options) &&
        options.epsilon.find_first_of(" \t\n\"()+*?|^{}[]") != std::string::npos) {
      throw Error(tr("'{}' cannot be the empty word of an expression", options.epsilon));
    }
    printer.empty_word = character_count(options.epsilon) > 1 ? " " + options.epsilon + " " : options.epsilon;
    if (names_own_epsilon(options)) quote(first_character(options.epsilon));
  }
  if (options.syntax == RegexSyntax::kTextbook) quote("U");  // it may be taken for ∪
  if (guard_words) {
    for (const std::string_view initial : {"e", "E", "é", "É", "l", "L"}) quote(initial);
  }
  // Plain letters must not spell a long symbol.
  for (const std::string& name : alphabet.list()) {
    if (character_count(name) > 1) quote(first_character(name));
  }
  return printer;
}

bool may_spell_empty_word(std::string_view text) {
  const std::string lower = ascii_lower(text);
  return lower.find("eps") != std::string::npos || lower.find("psilon") != std::string::npos ||
         lower.find("lambda") != std::string::npos;
}

std::string key_lines(const Alphabet& alphabet, const std::vector<bool>& used, const WriteOptions& options) {
  std::string lines;
  if (names_own_epsilon(options) && options.syntax == RegexSyntax::kTextbook) {
    lines += "epsilon: " + quoted_symbol(options.epsilon) + "\n";
  }
  // A lone quoted symbol that nothing declares draws a warning.
  const bool is_lone = alphabet.size() == 1 && character_count(alphabet[0]) > 1;
  if (is_lone || std::find(used.begin(), used.end(), false) != used.end()) {
    lines += "alphabet: " + joined(RegexPrinter(alphabet).symbols, ", ") + "\n";
  }
  return lines;
}

void mark_symbols(const std::vector<Regex::Node>& nodes, std::vector<bool>& used) {
  for (const Regex::Node& node : nodes) {
    if (node.op == Regex::Op::kSymbol) used[node.left] = true;
  }
}

}  // namespace af::regex
