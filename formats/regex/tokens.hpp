#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/regex/expression.hpp"
#include "formats/text/markup.hpp"

// An expression is read in three passes. `scan` makes tokens, leaving open what the two syntaxes disagree on;
// `settle` decides those from the whole expression; `build_tree` applies precedence.
namespace af::regex {

struct Token {
  enum class Kind : std::uint8_t {
    kSymbol,
    kUnknown,
    kEmptyWord,
    kEmptySet,
    kAny,
    kClass,
    kOpen,
    kClose,
    kUnion,
    kConcat,
    kStar,
    kPlus,
    kOptional,
    kRepeat,
    // Only before `settle`:
    kPlusSign,
    kDot,
    kEscapedStar,
  };
  Kind kind = Kind::kSymbol;
  std::string_view where;
  std::uint32_t value = 0;  ///< the symbol, unknown or class; the least count of kRepeat
  std::uint32_t max = 0;    ///< of kRepeat
};

struct SymbolClass {
  std::vector<Symbol> members;
  bool negated = false;
};

/// A piece of text and what it stands for.
struct Lexeme {
  std::size_t size = 0;
  std::string name;
};

/// What all passes over one file share.
struct Context {
  /// All text is a view into `plain`, if there is one.
  Context(const Input& input, const text::Plain* plain, const RegexReading& reading);

  const Input& input;
  const text::Plain* plain;
  const RegexReading& reading;
  Names unknowns;       ///< of a system of equations
  Names bare_unknowns;  ///< those that were defined without angle brackets
  Alphabet names;       ///< every symbol met; tokens count in these
  std::vector<SymbolClass> classes;
  Alphabet long_symbols;  ///< the known ones that are recognised without quotes
  std::size_t longest_symbol = 0;

  /// The longest unknown that `text` begins with, in any of its spellings; size 0 if there is none.
  Lexeme unknown_at(std::string_view text) const;
  /// The length of the longest of `long_symbols` that `text` begins with, or 0.
  std::size_t long_symbol_at(std::string_view text) const;
  std::optional<RegexSyntax> syntax() const;
  /// Whether the file, `--alphabet` or the other operand has that symbol.
  bool knows(std::string_view symbol) const;
  /// A piece as it was before its markup went.
  std::string_view typed(std::string_view piece) const;
  Error error(std::string_view where, std::string message, std::string hint = {}) const;
  void warn(std::string_view where, std::string message, std::string hint = {}) const;
  /// The error for a piece of text whose two readings differ.
  Error doubt(std::string_view where, std::string question, std::string_view textbook,
              std::string_view posix) const;
};

std::vector<Token> scan(Context& context, std::string_view text);
std::vector<Token> settle(Context& context, const std::vector<Token>& tokens);
inline std::vector<Token> tokens_of(Context& context, std::string_view text) {
  return settle(context, scan(context, text));
}

/// Adds the symbols of `tokens` to `used`.
void note_symbols(const Context& context, const std::vector<Token>& tokens, Alphabet& used);
/// The declared symbols, then the others of `used` and of `--alphabet` by code point.
Alphabet final_alphabet(const Context& context, const Alphabet& used);
/// Unknown i becomes the symbol `alphabet.size() + i`. `places` receives the text of each node's token.
std::vector<Regex::Node> build_tree(const Context& context, const std::vector<Token>& tokens,
                                    const Alphabet& alphabet,
                                    std::vector<std::string_view>* places = nullptr);

Regex parse_expression(Context& context, std::string_view text);

bool begins_operand(Token::Kind kind);
bool ends_operand(Token::Kind kind);

/// The name between the quotes that `text` begins with, its escapes undone.
Lexeme read_quoted(const Context& context, std::string_view text);
/// The name that `text` begins with, such as `X1`, `x₁`, `<{p,q}>` or `<"any text">`, with subscripts made
/// plain. `ends` receives each place where a shorter name would end.
Lexeme read_name(std::string_view text, std::vector<Lexeme>* ends = nullptr);
/// The length of the `[…]` that `text` begins with; 0 if it is not closed.
std::size_t class_size(std::string_view text);
SymbolClass read_class(Context& context, std::string_view text);

struct Count {
  std::uint32_t min = 0;
  std::uint32_t max = 0;
};
/// From `3`, `2,3`, `2,` or `,3`; nothing from any other text. Throws on a huge number.
std::optional<Count> read_count(const Context& context, std::string_view text);

}  // namespace af::regex
