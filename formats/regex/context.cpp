#include <algorithm>

#include "formats/regex/tokens.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {

Context::Context(const Input& input, const text::Plain* plain, const RegexReading& reading)
    : input(input), plain(plain), reading(reading) {
  constexpr std::size_t kLongest = 64;
  const Alphabet known =
      merged(merged(reading.alphabet, input.options.alphabet), input.options.known_symbols);
  for (const std::string& name : known.list()) {
    const std::vector<std::string_view> pieces = characters(name);
    const bool is_word = name.find_first_of(" \t\n\"'\\()[]{}+*?|^.,") == std::string::npos;
    const bool splits =
        std::all_of(pieces.begin(), pieces.end(), [&](auto piece) { return known.contains(piece); });
    if (pieces.size() < 2 || name.size() > kLongest || !is_word || splits || spells_empty_word(name))
      continue;
    long_symbols.intern(name);
    longest_symbol = std::max(longest_symbol, name.size());
  }
}

Lexeme Context::unknown_at(std::string_view text) const {
  if (unknowns.empty()) return {};
  const Names& names = text.starts_with('<') ? unknowns : bare_unknowns;
  std::vector<Lexeme> ends;
  read_name(text, &ends);
  const auto found =
      std::find_if(ends.rbegin(), ends.rend(), [&](const Lexeme& end) { return names.contains(end.name); });
  return found == ends.rend() ? Lexeme{} : *found;
}

std::size_t Context::long_symbol_at(std::string_view text) const {
  std::size_t size = std::min(longest_symbol, text.size());
  while (size > 0 && !long_symbols.contains(text.substr(0, size))) --size;
  return size;
}

std::optional<RegexSyntax> Context::syntax() const {
  if (reading.jflap) return RegexSyntax::kTextbook;
  return reading.syntax ? reading.syntax : input.options.syntax;
}

bool Context::knows(std::string_view symbol) const {
  return reading.alphabet.contains(symbol) || input.options.alphabet.contains(symbol) ||
         input.options.known_symbols.contains(symbol);
}

std::string_view Context::typed(std::string_view piece) const {
  return plain != nullptr ? plain->source_of(piece) : piece;
}

Error Context::error(std::string_view where, std::string message, std::string hint) const {
  return input.error(input.source.span_of(typed(where)) ? typed(where) : reading.where, std::move(message),
                     std::move(hint));
}

void Context::warn(std::string_view where, std::string message, std::string hint) const {
  input.warn(input.source.span_of(typed(where)) ? typed(where) : reading.where, std::move(message),
             std::move(hint));
}

Error Context::doubt(std::string_view where, std::string question, std::string_view textbook,
                     std::string_view posix) const {
  return error(where, std::move(question),
               tr("'--syntax textbook' reads {} and '--syntax posix' reads {}", textbook, posix));
}

bool begins_operand(Token::Kind kind) { return kind <= Token::Kind::kOpen || kind == Token::Kind::kDot; }

bool ends_operand(Token::Kind kind) {
  return kind != Token::Kind::kOpen && kind != Token::Kind::kUnion && kind != Token::Kind::kConcat;
}

}  // namespace af::regex
