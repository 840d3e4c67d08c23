#include "libauto/omega/lasso.hpp"

#include <algorithm>
#include <optional>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// What comes before the exponent ω, if that is how `typed` ends.
std::optional<std::string_view> before_omega(std::string_view typed) {
  typed = trimmed(typed);
  if (typed.ends_with(")ω")) return typed.substr(0, typed.rfind(')') + 1);
  const std::size_t caret = typed.rfind('^');
  if (caret == std::string_view::npos) return std::nullopt;
  std::string_view exponent = trimmed(typed.substr(caret + 1));
  if (exponent.starts_with('{') && exponent.ends_with('}'))
    exponent = exponent.substr(1, exponent.size() - 2);
  for (const std::string_view omega : {"w", "ω", "omega", "\\omega"}) {
    if (exponent == omega) return trimmed(typed.substr(0, caret));
  }
  return std::nullopt;
}

/// Where the word has blanks, a part without any may be one symbol that others also spell.
Spelling split_part(std::string_view part, bool word_has_blanks, const Alphabet& alphabet) {
  part = trimmed(part);
  if (word_has_blanks && alphabet.contains(part)) return {std::string(part)};
  return split_word(part, alphabet);
}

/// `body` ends in a parenthesis. Symbols may hold parentheses too, so each opening one is tried.
std::optional<Lasso> split_at_parenthesis(std::string_view body, const Alphabet& alphabet) {
  constexpr std::size_t kMostTries = 100;
  const bool blanks = body.find(' ') != std::string_view::npos;
  std::optional<Lasso> last;
  std::optional<Lasso> fitting;
  std::size_t open = body.size();
  for (std::size_t tries = 0; tries < kMostTries && open > 0; ++tries) {
    open = body.rfind('(', open - 1);
    if (open == std::string_view::npos) break;
    Lasso lasso{split_part(body.substr(0, open), blanks, alphabet),
                split_part(body.substr(open + 1, body.size() - open - 2), blanks, alphabet)};
    if (!last) last = lasso;
    if (lasso.period.empty() || !encode(lasso.prefix, alphabet) || !encode(lasso.period, alphabet)) continue;
    // A parenthesis that stands alone between blanks is a symbol.
    if (blanks && body[open + 1] == ' ' && alphabet.contains("(")) continue;
    if (fitting) {
      throw Error(tr("the period of '{}' may begin at two places", shortened(body)),
                  tr("put blanks between the symbols, and none after the parenthesis that opens the period"));
    }
    fitting = std::move(lasso);
  }
  return fitting ? fitting : last;
}

/// The length of the shortest word of which `word` is a power, from its borders (Knuth, Morris and Pratt).
std::size_t root_length(const Spelling& word) {
  std::vector<std::size_t> border(word.size(), 0);
  for (std::size_t at = 1; at < word.size(); ++at) {
    std::size_t length = border[at - 1];
    while (length > 0 && word[at] != word[length]) length = border[length - 1];
    border[at] = word[at] == word[length] ? length + 1 : 0;
  }
  const std::size_t period = word.size() - border.back();
  return word.size() % period == 0 ? period : word.size();
}

}  // namespace

bool is_infinite_word(std::string_view typed, const Alphabet& alphabet) {
  return before_omega(typed) && !encode(split_word(typed, alphabet), alphabet);
}

Lasso parse_lasso(std::string_view typed, const Alphabet& alphabet) {
  const std::string hint = tr("write it as u(v)^w: the word u, then the word v repeated for ever");
  const std::optional<std::string_view> body = before_omega(typed);
  if (!body) throw Error(tr("'{}' is not an infinite word", shortened(typed)), hint);
  std::optional<Lasso> lasso;
  if (body->ends_with(')')) {
    lasso = split_at_parenthesis(*body, alphabet);
  } else if (Spelling word = split_word(*body, alphabet); !word.empty()) {
    Spelling period{word.back()};
    word.pop_back();
    lasso = Lasso{std::move(word), std::move(period)};
  }
  if (!lasso || lasso->period.empty())
    throw Error(tr("'{}' has no period to repeat", shortened(typed)), hint);
  for (const Spelling* part : {&lasso->prefix, &lasso->period}) {
    for (const std::string& symbol : *part) {
      if (!alphabet.contains(symbol) && symbol.find_first_of("()^") != std::string::npos) {
        throw Error(tr("'{}' is not an infinite word", shortened(typed)), hint);
      }
    }
  }
  return *lasso;
}

std::string show_lasso(const Lasso& lasso, const Alphabet& alphabet) {
  if (lasso.period.empty()) return show_word(lasso.prefix, alphabet);
  const auto is_long = [](const std::string& symbol) { return character_count(symbol) > 1 || symbol == "("; };
  const bool blanks = has_long_symbol(alphabet) ||
                      std::any_of(lasso.prefix.begin(), lasso.prefix.end(), is_long) ||
                      std::any_of(lasso.period.begin(), lasso.period.end(), is_long);
  const std::string_view separator = blanks ? " " : "";
  std::string text = joined(lasso.prefix, separator);
  if (!text.empty()) text += separator;
  return text + "(" + joined(lasso.period, separator) + ")^ω";
}

Lasso shortest_form(Lasso lasso) {
  if (lasso.period.empty()) return lasso;
  const std::size_t length = root_length(lasso.period);
  lasso.period.resize(length);
  std::size_t begin = length;
  while (!lasso.prefix.empty() && lasso.prefix.back() == lasso.period[begin - 1]) {
    lasso.prefix.pop_back();
    begin = begin == 1 ? length : begin - 1;
  }
  std::rotate(lasso.period.begin(), lasso.period.begin() + static_cast<std::ptrdiff_t>(begin),
              lasso.period.end());
  return lasso;
}

}  // namespace af
