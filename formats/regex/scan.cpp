#include <algorithm>
#include <array>

#include "formats/regex/tokens.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

using TokenKind = Token::Kind;

using text::is_digit;
using text::is_letter;

bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }

template <class Test>
std::string_view leading(std::string_view text, Test test) {
  return text.substr(0, std::find_if_not(text.begin(), text.end(), test) - text.begin());
}

/// Whether `word` is one of the blank-separated `words`.
bool is_listed(std::string_view word, std::string_view words) {
  for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) return true;
  }
  return false;
}

std::optional<TokenKind> operator_spelled(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, TokenKind>, 9> kSpellings = {{
      {"| ∪ ⋃", TokenKind::kUnion},
      {"· • ∘", TokenKind::kConcat},
      {"*", TokenKind::kStar},
      {"⁺", TokenKind::kPlus},
      {"?", TokenKind::kOptional},
      {"+", TokenKind::kPlusSign},
      {".", TokenKind::kDot},
      {"Σ ∑", TokenKind::kAny},
      {"ø", TokenKind::kEmptySet},
  }};
  for (const auto& spellings : kSpellings) {
    if (is_listed(text, spellings.first)) return spellings.second;
  }
  return std::nullopt;
}

/// Outside a formula, only the rest of the text tells LaTeX's \{ from a literal brace.
bool shows_latex(std::string_view text) {
  for (std::size_t at = 0; at + 2 < text.size(); ++at) {
    if (text[at] == '\\' && is_letter(text[at + 1]) && is_letter(text[at + 2])) return true;
    if (text[at] == '\\' && text[at + 1] == '\\') ++at;
  }
  return text.find("^*") != std::string_view::npos;
}

/// Whether the inside of `[…]` reads like an expression, as in `[(a+b)c]*`.
bool looks_like_group(std::string_view inner) {
  const std::size_t open = inner.find('(');
  if (open != std::string_view::npos && open + 1 < inner.size() && is_alphanumeric(inner[open + 1]))
    return true;
  if (inner.find('-') != std::string_view::npos || inner.starts_with('^')) return false;
  const std::size_t sign = inner.find_first_of("+*|");
  return sign != std::string_view::npos &&
         std::any_of(inner.begin(), inner.begin() + sign, is_alphanumeric) &&
         std::any_of(inner.begin() + sign, inner.end(), is_alphanumeric);
}

class Scanner {
 public:
  Scanner(Context& context, std::string_view text)
      : context_(context), text_(trimmed(text)), rest_(text_), latex_(shows_latex(context.typed(text_))) {}

  std::vector<Token> run() {
    if (!context_.reading.jflap) skip_anchors();
    while (!rest_.empty()) {
      if (std::string_view(" \t\n\r").find(rest_[0]) != std::string_view::npos) {
        rest_.remove_prefix(1);
      } else if (context_.reading.jflap) {
        scan_as_jflap();
      } else if (!scan_name() && !scan_superscript()) {
        scan_character();
      }
    }
    if (tokens_.empty()) {
      throw context_.error(text_, tr("the expression is empty"),
                           tr("write 'ε' for the empty word, or '∅' for the empty language"));
    }
    return std::move(tokens_);
  }

 private:
  void add(TokenKind kind, std::size_t size, std::uint32_t value = 0, std::uint32_t max = 0) {
    tokens_.push_back({kind, rest_.substr(0, size), value, max});
    rest_.remove_prefix(size);
  }
  void add_symbol(std::string_view name, std::size_t size) {
    add(TokenKind::kSymbol, size, context_.names.intern(name));
  }
  char previous() const { return rest_.data() == text_.data() ? ' ' : rest_.data()[-1]; }

  /// The letters ahead, of which the first may be that of `épsilon`.
  std::string_view word() const {
    const std::size_t accented = rest_.starts_with("é") || rest_.starts_with("É") ? 2 : 0;
    return rest_.substr(0, accented + leading(rest_.substr(accented), is_letter).size());
  }

  /// The whole word is matched, so `^…$` says nothing.
  void skip_anchors() {
    const bool anchored = rest_.size() > 1 && rest_[0] == '^' && rest_[1] != '*' && rest_[1] != '+';
    if (anchored) rest_.remove_prefix(1);
    if ((anchored || context_.syntax() == RegexSyntax::kPosix) && rest_.ends_with('$') &&
        !rest_.ends_with("\\$")) {
      rest_.remove_suffix(1);
    }
  }

  void scan_as_jflap() {
    const std::string_view character = first_character(rest_);
    if (is_listed(character, "! λ ε")) return add(TokenKind::kEmptyWord, character.size());
    if (is_listed(character, "∅ Ø ø")) return add(TokenKind::kEmptySet, character.size());
    if (character == "+") return add(TokenKind::kUnion, 1);
    if (character == "*") return add(TokenKind::kStar, 1);
    if (character == "(" || character == ")") return add_bracket(character[0], 1);
    add_symbol(character, character.size());
  }

  /// An unknown, a long symbol of the alphabet, or a word for the empty word.
  bool scan_name() {
    const std::string& epsilon = context_.reading.epsilon;
    if (const Lexeme unknown = context_.unknown_at(rest_); unknown.size > 0) {
      add(TokenKind::kUnknown, unknown.size, context_.unknowns.find(unknown.name));
    } else if (const std::size_t size = context_.long_symbol_at(rest_);
               size > epsilon.size() || (size > 0 && !rest_.starts_with(epsilon))) {
      add_symbol(rest_.substr(0, size), size);
    } else if (!epsilon.empty() && rest_.starts_with(epsilon)) {
      add(TokenKind::kEmptyWord, epsilon.size());
    } else if (epsilon.empty() && !is_letter(previous()) && spells_empty_word(word())) {
      add(TokenKind::kEmptyWord, word().size());
    } else {
      return false;
    }
    return true;
  }

  bool scan_superscript() {
    static constexpr std::u32string_view kDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    std::string digits;
    std::size_t size = 0;
    while (size < rest_.size()) {
      const std::string_view character = first_character(rest_.substr(size));
      const std::size_t digit = kDigits.find(code_point(character));
      if (digit == std::u32string_view::npos) break;
      digits += static_cast<char>('0' + digit);
      size += character.size();
    }
    const std::optional<Count> count = size > 0 ? read_count(context_, digits) : std::nullopt;
    if (count) add(TokenKind::kRepeat, size, count->min, count->max);
    return count.has_value();
  }

  void scan_character() {
    switch (rest_[0]) {
      case '"': return scan_quoted();
      case '\\': return scan_backslash();
      case '^': return scan_power();
      case '[': return scan_square_bracket();
      case '(':
      case ')':
      case '{':
      case '}':
      case ']': return add_bracket(rest_[0], 1);
      default: break;
    }
    if (rest_[0] == '\'' && !is_alphanumeric(previous())) return scan_quoted();
    if (rest_[0] == ',' && !open_.empty() && open_.back() == '{') return add(TokenKind::kUnion, 1);

    const std::string_view character = first_character(rest_);
    if (static_cast<unsigned char>(rest_[0]) < ' ') {
      throw context_.error(character, tr("an expression cannot hold a control character"));
    }
    if (!is_alphanumeric(rest_[0]) && scan_notation(character)) return;
    if (is_foreign_sign(character)) {
      has_warned_ = true;
      context_.warn(
          character, tr("'{}' is read as a symbol", character),
          tr("union is '+' or '|', and the empty word 'ε'; put quotes around it if it is a symbol"));
    }
    const std::string_view whole =
        rest_.substr(0, character.size() + text::subscript_size(rest_.substr(character.size())));
    const std::string_view typed = context_.typed(whole);
    if (whole.size() > character.size() && typed.find('_') == 1 && context_.syntax() == RegexSyntax::kPosix) {
      for (const char& c : typed)
        tokens_.push_back({TokenKind::kSymbol, whole, context_.names.intern({&c, 1})});
      return rest_.remove_prefix(whole.size());
    }
    const bool is_known = whole.size() > character.size() && context_.knows(typed);
    add_symbol(is_known ? std::string(typed) : text::without_subscripts(whole), whole.size());
  }

  /// Whether the next character is more likely an operator of some other notation than a symbol.
  bool is_foreign_sign(std::string_view character) const {
    if (has_warned_ || context_.syntax() == RegexSyntax::kPosix || context_.knows(character)) return false;
    const std::string_view after = rest_.substr(character.size());
    const bool is_between = previous() != '(' && rest_.size() < text_.size() && !after.empty();
    const bool is_apart = is_between && previous() == ' ' && after[0] == ' ';
    if (character == "U") return is_between && !has_union_ && context_.unknowns.empty();
    if (character == ",") return !open_.empty() && !has_union_ && is_between;
    if (is_listed(character, "u v / -")) return is_apart && !has_union_;
    if (is_listed(character, "= : #")) return is_between && after[0] == ' ' && open_.empty();
    return is_listed(character, "∈ є ∩ ∨ ∧ ¬ ˆ") || (character == ";" && after.empty() && text_.size() > 1);
  }

  bool scan_notation(std::string_view spelling) {
    std::optional<TokenKind> kind = operator_spelled(spelling);
    if (spells_empty_set(spelling)) kind = TokenKind::kEmptySet;
    if (context_.reading.epsilon.empty() && spells_empty_word(spelling)) kind = TokenKind::kEmptyWord;
    if (kind) add(*kind, spelling.size());
    return kind.has_value();
  }

  void scan_quoted() {
    const Lexeme quoted = read_quoted(context_, rest_);
    if (quoted.name.empty()) return add(TokenKind::kEmptyWord, quoted.size);
    if (quoted.size == text_.size() && quoted.name.size() > 1 && !context_.knows(quoted.name) &&
        context_.unknowns.empty() && quoted.name.find_first_of("+*|(") != std::string::npos) {
      context_.warn(text_, tr("the quotes make this one symbol"), tr("remove them if it is an expression"));
    }
    add_symbol(quoted.name, quoted.size);
  }

  void scan_backslash() {
    const std::string_view escaped = first_character(rest_.substr(1));
    if (escaped.empty()) {
      throw context_.error(rest_, tr("nothing follows this backslash"),
                           tr("write '\\{}' for the symbol itself", '\\'));
    }
    if (is_letter(escaped[0]))
      refuse_command(rest_.substr(0, 1 + leading(rest_.substr(1), is_letter).size()));
    if (is_digit(escaped[0])) {
      throw context_.error(rest_.substr(0, 2), tr("back-references are not supported"),
                           tr("they describe languages that are not regular"));
    }
    if (latex_ && (escaped == " " || is_listed(escaped, ", ; : !"))) return rest_.remove_prefix(2);
    if (latex_ && is_listed(escaped, "{ }")) return add_bracket(escaped[0], 2);
    if (escaped == "*") return add(TokenKind::kEscapedStar, 2);
    add_symbol(escaped, 1 + escaped.size());
  }

  [[noreturn]] void refuse_command(std::string_view command) const {
    throw context_.error(
        command, tr("'{}' has no meaning here", shortened(command)),
        command == "\\d" ? did_you_mean("[0-9]") : tr("a backslash makes only punctuation literal"));
  }

  void scan_power() {
    const std::size_t first = std::min(rest_.find_first_not_of(' ', 1), rest_.size());
    const std::string_view after = rest_.substr(first);
    std::string_view power = first_character(after);
    if (!power.empty() && is_digit(power[0])) power = leading(after, is_digit);
    std::size_t size = first + power.size();
    if (const std::size_t end = power == "{" ? after.find('}') : std::string_view::npos;
        end != std::string_view::npos) {
      power = trimmed(after.substr(1, end - 1));
      size = first + end + 1;
    }
    if (power == "+") return add(TokenKind::kPlus, size);
    if (power == "*") return add(TokenKind::kStar, size);
    if (const std::optional<Count> count = read_count(context_, power)) {
      return add(TokenKind::kRepeat, size, count->min, count->max);
    }
    throw context_.error(rest_.substr(0, size), tr("'^' must be followed by '*', '+' or a number"),
                         tr("write '\\{}' for the symbol itself", '^'));
  }

  void scan_square_bracket() {
    const std::size_t size = class_size(rest_);
    const std::string_view whole = rest_.substr(0, size);
    if (size == 0) {
      throw context_.error(rest_.substr(0, 1), tr("this '{}' is never closed", '['), tr("add a '{}'", ']'));
    }
    const std::string_view inner = whole.substr(1, size - 2);
    if (context_.syntax() != RegexSyntax::kPosix && looks_like_group(inner.substr(0, 200))) {
      if (context_.syntax()) return add_bracket('[', 1);
      throw context_.doubt(whole, tr("are these brackets a group, or a class of symbols?"),
                           "(" + shortened(inner, 30) + ")", shortened(whole, 30));
    }
    if (inner.find(", ") != std::string_view::npos && !context_.syntax()) {
      context_.warn(whole, tr("the comma and the blank are symbols of this class"),
                    tr("a class needs nothing between its symbols: [abc]"));
    }
    context_.classes.push_back(read_class(context_, whole));
    add(TokenKind::kClass, size, static_cast<std::uint32_t>(context_.classes.size() - 1));
  }

  void add_bracket(char bracket, std::size_t size) {
    const bool opens = bracket == '(' || bracket == '[' || bracket == '{';
    if (opens) open_.push_back(bracket);
    if (!opens && !open_.empty()) open_.pop_back();

    add(opens ? TokenKind::kOpen : TokenKind::kClose, size);
  }

  Context& context_;
  std::string_view text_;
  std::string_view rest_;
  bool latex_;
  bool has_union_ =
      text_.find_first_of("+|") != std::string_view::npos || text_.find("∪") != std::string_view::npos;
  bool has_warned_ = false;
  std::string open_;  ///< the brackets still open
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> scan(Context& context, std::string_view text) { return Scanner(context, text).run(); }

}  // namespace af::regex
