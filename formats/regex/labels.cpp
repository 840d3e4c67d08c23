#include "formats/regex/labels.hpp"

#include <algorithm>
#include <bitset>

#include "formats/grammar/lexemes.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

/// `2`, `b`, `iv`, `2b`, `2.b`, `2.1`.
bool is_question_number(std::string_view word) {
  constexpr std::size_t kLongest = 5;
  if (word.empty() || word.size() > kLongest || word[0] == '.') return false;
  if (word.find_first_not_of("ivx") == std::string_view::npos) return true;
  if (text::is_letter(word.back())) word.remove_suffix(1);
  return word.find_first_not_of("0123456789.") == std::string_view::npos;
}

/// `1)` and `1.-` begin no expression.
bool can_only_number(std::string_view word) {
  return (word.ends_with(')') && is_question_number(word.substr(0, word.size() - 1))) ||
         (word.ends_with(".-") && is_question_number(word.substr(0, word.size() - 2)));
}

/// `1.` and `(a)` may begin one.
bool may_number(std::string_view word) {
  return (word.ends_with('.') && is_question_number(word.substr(0, word.size() - 1))) ||
         (word.starts_with('(') && can_only_number(word.substr(1)));
}

std::string_view without_number(const Context& context, std::string_view line, bool has_more_lines) {
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const std::string_view rest = trimmed(line.substr(word.size()));
  if (!rest.empty() && can_only_number(word) && !(word.ends_with('-') && context.knows("-"))) return rest;
  if (!may_number(word)) return line;
  if (without_name(context, rest).size() < rest.size()) return rest;
  const bool goes_on_with_sign = text::is_one_of(rest.empty() ? ' ' : rest[0], "+|*?.^") ||
                                 rest.starts_with("∪") || rest.starts_with("·");
  if (rest.empty() ? has_more_lines : !goes_on_with_sign) {
    context.warn(word, tr("'{}' is read as part of the expression, not as the number of a question", word),
                 tr("take it out if it is such a number; if not, take out the blank after it"));
  }
  return line;
}

void warn_of_sentence(const Context& context, std::string_view line) {
  // Few symbols repeat in `abb bab`, and many do not in a sentence.
  std::bitset<256> letters;
  for (const char c : line) letters.set(static_cast<unsigned char>(c), text::is_letter(c));
  if (letters.count() >= 8 && line.find('"') == std::string_view::npos && text::is_prose(line)) {
    context.warn(line, tr("each letter of these words is read as a symbol"),
                 tr("put a remark on a line that starts with '#', and quotes around a long symbol"));
  }
}

}  // namespace

std::string_view without_name(const Context& context, std::string_view line) {
  const std::size_t sign = line.find_first_of(":=");
  if (sign == std::string_view::npos || context.knows(line.substr(sign, 1))) return line;
  const std::string_view label = trimmed(line.substr(0, sign));
  const std::string_view right = trimmed(line.substr(sign + 1));
  if (label.empty() || label[0] == '<' || right.empty() || text::is_one_of(right[0], ":=>")) return line;

  const bool is_apart = text::is_blank(line[sign + 1]);
  if (is_apart && text::key_line(line) && grammar_text::begins_sentence(line)) return right;
  const std::string_view name = label.substr(0, read_name(label).size);
  const std::string_view argument = label.substr(name.size());
  if (name.empty() || !(argument.empty() || (name == "L" && text::inside(argument, '(')))) return line;
  // In `x=y` the sign is a symbol; and `X = aX + b` is an equation.
  const bool is_usual = context.syntax() != RegexSyntax::kPosix &&
                        grammar_text::is_among(text::folded(name), {"r", "l", "er", "re", "regex", "answer",
                                                                    "respuesta", "solution", "solucion"});
  return (is_apart || is_usual) && right.find(name) == std::string_view::npos ? right : line;
}

void shed_labels(const Context& context, std::vector<std::string_view>& lines) {
  const auto is_caption = [](std::string_view line) {
    return grammar_text::begins_sentence(line) && text::is_prose(line);
  };
  const bool may_have_words = context.syntax() != RegexSyntax::kPosix && context.longest_symbol == 0;
  if (may_have_words)
    lines.erase(lines.begin(), std::find_if_not(lines.begin(), lines.end() - 1, is_caption));
  // Both `Answer: 1) r = ab` and `1) Answer: r = ab` are written.
  lines[0] = without_number(context, without_name(context, lines[0]), lines.size() > 1);
  lines[0] = without_name(context, without_name(context, lines[0]));
  if (may_have_words) warn_of_sentence(context, lines[0]);
}

}  // namespace af::regex
