#include "formats/grammar/remarks.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

#include "formats/grammar/lexemes.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> beginnings) {
  return std::ranges::any_of(beginnings, [&](std::string_view each) { return text.starts_with(each); });
}

/// `1.`, `2)`, `(3)`, `[4]`, `5.-`, `R6`, `(R₇)`, `a)`, `ii)`, a bullet.
bool is_rule_label(std::string_view word) {
  if (is_among(word, {"-", "*", "•", "·", "✓", ">"})) return true;
  if (word.size() == 2 && word[1] == ')') return text::is_name_byte(word[0]);
  const std::size_t size = word.size();
  if (word.starts_with('(') || word.starts_with('[')) word.remove_prefix(1);
  if (word.starts_with('R')) word.remove_prefix(1);
  const std::string_view number = word.substr(0, word.find_last_not_of(".)]-") + 1);
  const bool is_roman = number.size() < word.size() && number.find_first_not_of("ivx") == kNowhere;
  const bool is_number =
      std::ranges::all_of(number, text::is_digit) || text::subscript_size(number) == number.size();
  return number.size() < size && !number.empty() && (is_number || is_roman);
}

/// Letters of which the second and third are small, as in `the` and `Obtain`.
bool is_plain_word(std::string_view word) {
  const auto is_small = [](char c) { return (c >= 'a' && c <= 'z') || c == '\xC3' || (c & 0xC0) == 0x80; };
  return word.size() >= 3 && text::is_name_byte(word[0]) && std::ranges::all_of(word.substr(1, 2), is_small);
}

bool has_plain_word(std::string_view text) { return std::ranges::any_of(split_blanks(text), is_plain_word); }

void warn_of_comment(std::string_view comment, std::string_view mark, const text::PlainInput& plain) {
  plain.warn(comment, tr("this is read as a comment"),
             tr("put quotes around '{}' if it is a terminal", mark));
}

/// Whether text that follows a wide gap is no part of the rule.
bool is_aside(std::string_view tail) {
  if (is_among(tail, {"×", "✓", "✗", "(*)", "(**)"})) return true;
  if (tail.find('|') != kNowhere) return false;
  if (starts_with_any(tail, {"%", "--", "/*", "(* ", ";"})) return has_plain_word(tail);
  if (tail[0] == '(') return tail.ends_with(')') && tail[1] != ' ' && text::is_prose(tail.substr(1));
  return tail.find(" ∈ ") != kNowhere;
}

}  // namespace

std::string_view without_labels(std::string_view text) {
  for (std::size_t blank = 0; (blank = text.find_first_of(" \t")) != kNowhere;) {
    if (!is_rule_label(text.substr(0, blank))) break;
    text = trimmed(text.substr(blank));
  }
  // The label may touch the name: `1.S`.
  const std::size_t digits = text.find_first_not_of("0123456789");
  const std::size_t name = digits == 0 ? 0 : text.find_first_not_of(".)-", digits);
  const bool touches = name != kNowhere && name > digits && text[digits] != '-' &&
                       (text[name] == '<' || text::is_letter(text[name]));
  return touches ? text.substr(name) : text;
}

LeftSide left_side_of(std::string_view before) {
  LeftSide left{trimmed(before)};
  std::size_t begin = 0;
  const std::size_t last_close = left.text.find_last_of("}>");
  for (const std::size_t at : find_unquoted(left.text, "{=:<")) {
    if (left.text[at] == '<') break;
    if (left.text[at] == '{' && last_close != kNowhere && last_close > at && left.text[last_close] == '}')
      continue;
    left.opens_brace = left.opens_brace || left.text[at] == '{';
    begin = at + 1;
  }
  left.text = without_labels(trimmed(left.text.substr(begin)));
  return left;
}

bool is_comment_line(std::string_view line) { return starts_with_any(line, {"#", "//", "% ", "/*", "(* "}); }

bool begins_sentence(std::string_view line) {
  line = without_labels(line);
  if (starts_with_any(line, {"¿", "¡", "*"})) line.remove_prefix(first_character(line).size());
  const std::size_t size = run_size(line);
  return size >= 4 && starts_with_capital(line) && is_plain_word(line) && size < line.size() &&
         text::is_one_of(line[size], " :,") && !trimmed(line.substr(size)).starts_with('=');
}

bool is_sentence(std::string_view line) {
  if (text::is_prose(line)) return true;
  if (line.find('|') != kNowhere) return false;
  return begins_sentence(line) || std::ranges::count_if(split_blanks(line), is_plain_word) >= 3;
}

bool is_broken_rule(std::string_view line) {
  if (line.find('|') != kNowhere) return true;
  const std::size_t name = line.starts_with('<') ? line.find('>') + 1 : run_size(line);
  const std::string_view rest = trimmed(line.substr(name));
  const bool is_short = line.starts_with('<') || character_count(line.substr(0, name)) <= 2;
  return name > 0 && rest.size() > 1 && !rest.ends_with('{') &&
         (is_short ? text::is_one_of(rest[0], "=->:") : line.substr(name).starts_with(" : "));
}

std::string_view start_named_in(std::string_view line) {
  constexpr std::size_t kLongestLine = 300;
  if (line.size() > kLongestLine) return {};
  std::vector<std::string_view> words;
  for (const std::string_view word : split_blanks(line)) {
    const std::string_view bare = word.substr(0, word.find_last_not_of(".,;:=") + 1);
    if (!bare.empty() && !is_among(ascii_lower(bare), {"is", "the", "es", "el", "la", "as", "como"}))
      words.push_back(bare);
  }
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string word = text::folded(words[at]);
    const std::string pair = at + 1 < words.size() ? word + ' ' + text::folded(words[at + 1]) : "";
    const bool is_pair =
        is_among(pair, {"start symbol", "start variable", "start nonterminal", "starting symbol",
                        "initial symbol", "simbolo inicial", "variable inicial"});
    const bool is_key = is_among(word, {"start", "inicio"}) && words.size() == 2;
    if (!is_pair && !is_key && !is_among(word, {"axiom", "axioma", "%start"})) continue;
    const std::size_t after = at + (is_pair ? 2 : 1);
    const bool name_comes_first = after == words.size() || (at > 0 && !is_plain_word(words[at - 1]) &&
                                                            starts_with_capital(words[at - 1]));
    if (!name_comes_first) return words[after];
    return at > 0 ? words[at - 1] : std::string_view();
  }
  return {};
}

// `#` and `//` may be terminals, so they begin a comment only before a word.
std::string_view without_comment(std::string_view line, std::size_t from, const text::PlainInput& plain) {
  for (const std::size_t at : find_unquoted(line, "#/")) {
    const std::string_view mark = line.substr(at, line[at] == '#' ? 1 : 2);
    if (at <= from + 1 || !text::is_blank(line[at - 1]) || (mark != "#" && mark != "//")) continue;
    const std::string_view after = line.substr(at + mark.size());
    const bool is_set_apart = text::is_blank(line[at - 2]) || line[at - 1] == '\t';
    const bool reads_as_remark =
        has_plain_word(after) || after.find_first_of("^=") != kNowhere || after.find("≥") != kNowhere;
    if (!is_set_apart && (after.find('|') != kNowhere || !reads_as_remark)) break;
    if (is_set_apart && trimmed(line.substr(from, at - from)).ends_with('|')) break;
    if (!text::is_prose(after) && (!is_set_apart || !has_plain_word(after)))
      warn_of_comment(line.substr(at), mark, plain);
    return line.substr(0, at);
  }
  return line;
}

std::string_view without_aside(std::string_view rights, const text::PlainInput& plain) {
  constexpr std::size_t kLongestAside = 200;
  for (std::size_t at = rights.size() - std::min(rights.size(), kLongestAside); at + 1 < rights.size();
       ++at) {
    const bool is_gap = rights[at] == '\t' || (rights[at] == ' ' && text::is_blank(rights[at + 1]));
    if (!is_gap || at == 0 || text::is_one_of(rights[at - 1], "| \t")) continue;
    const std::string_view tail = trimmed(rights.substr(at));
    if (!is_aside(tail)) continue;
    // In `term  % factor` the sign may be a terminal.
    if (text::is_one_of(tail[0], "%-;") && !text::is_prose(tail))
      warn_of_comment(tail, split_blanks(tail)[0], plain);
    return rights.substr(0, at);
  }
  return rights;
}

}  // namespace af::grammar_text
