// What frames a rule on its line: its number, its brackets, the mark that closes it.

#include <algorithm>
#include <utility>

#include "formats/grammar/layout.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

bool is_rule_number(std::string_view text) {
  const std::string digits = text::without_subscripts(text);
  return !digits.empty() && std::ranges::all_of(digits, text::is_digit);
}

/// Without a closing `(R₁)`, nor `(1)` if the rules are `numbered` so.
std::string_view without_line_label(std::string_view line, bool numbered) {
  const std::size_t open = line.rfind('(');
  if (!line.ends_with(')') || open == kNowhere || open == 0 || !text::is_blank(line[open - 1])) return line;
  const std::string_view label = trimmed(line.substr(open + 1, line.size() - open - 2));
  const std::string_view word = label.substr(0, label.find_first_of(" 0123456789\xE2"));
  const bool is_named = is_among(ascii_lower(word), {"rule", "regla"}) || word == "R";
  const bool is_label =
      (is_named || (numbered && word.empty())) && is_rule_number(trimmed(label.substr(word.size())));
  return is_label ? trimmed(line.substr(0, open)) : line;
}

/// A mark at the end of a line closes the rule or is a terminal; how the other rules use it tells which.
void shed_closing_mark(char mark, std::vector<RuleLines>& rules, const text::PlainInput& plain,
                       const Layout& layout) {
  const std::string name(1, mark);
  std::vector<std::string_view*> ended;
  std::size_t line_ends = 0;
  bool is_inside = false;
  for (RuleLines& rule : rules) {
    line_ends += rule.ends_line ? 1 : 0;
    for (std::string_view& line : rule.lines) {
      for (const std::size_t at : find_unquoted(line, name)) {
        const std::string_view before = trimmed(line.substr(0, at));
        const bool stands_alone = before.empty() || before.ends_with('|');
        if (at + 1 == line.size() && rule.ends_line && &line == &rule.lines.back() && !stands_alone) {
          ended.push_back(&line);
        } else {
          is_inside = true;
        }
      }
    }
  }
  if (ended.empty()) return;
  const bool is_terminal = is_inside || is_known_terminal(name, plain, layout);
  const bool ends_all = ended.size() == line_ends;
  if (is_terminal && !(ends_all && line_ends > 1)) return;

  const std::string_view first = *ended.front();
  const std::string_view where = first.substr(first.size() - 1);
  const bool is_apart = text::is_blank(first[first.size() - 2]);
  if (is_apart && (!ends_all || (mark != ';' && line_ends == 1))) {
    return plain.warn(where, tr("this '{}' is read as a terminal, not as the end of the rule", mark),
                      tr("put it in quotes to say so, or take it out"));
  }
  const bool could_end_statement = ended.size() == 1 && first.find_first_of("=(") != kNowhere;
  const bool ends_all_but_last =
      ended.size() + 1 == line_ends && ended.back() != &rules.back().lines.back() && !could_end_statement;
  const bool ends_a_sentence = first.ends_with("ε.") || first.ends_with("λ.") || (ends_all && line_ends > 1);
  if (mark == '.' ? !ends_a_sentence : !ends_all && !ends_all_but_last) {
    plain.warn(where, tr("this '{}' is read as the end of the rule", mark),
               tr("put quotes around '{}' if it is a terminal", mark));
  }
  for (std::string_view* line : ended) *line = trimmed(line->substr(0, line->size() - 1));
}

}  // namespace

bool is_known_terminal(std::string_view name, const text::PlainInput& plain, const Layout& layout) {
  const auto is_it = [&](const Piece& piece) { return piece.name() == name; };
  return plain.input.options.known_symbols.contains(name) || plain.input.options.alphabet.contains(name) ||
         (layout.terminals && std::ranges::any_of(*layout.terminals, is_it));
}

void shed_frames(std::vector<RuleLines>& rules) {
  const auto number_of = [](const RuleLines& rule) {
    return rule.left.substr(0, rule.left.find_first_of(" \t"));
  };
  bool are_numbered = rules.size() > 1;
  for (std::size_t at = 0; at < rules.size() && are_numbered; ++at) {
    const std::size_t first = number_of(rules[0]) == "0" ? 0 : 1;
    are_numbered =
        number_of(rules[at]) == std::to_string(first + at) && number_of(rules[at]) != rules[at].left;
  }
  for (RuleLines& rule : rules) {
    if (are_numbered) rule.left = trimmed(rule.left.substr(number_of(rule).size()));
    std::string_view& last = rule.lines.back();
    const std::string_view closed = last.substr(0, last.find_last_not_of(",;. ") + 1);
    const bool is_framed = rule.left.size() > 1 && rule.left[0] == '(' && rule.left.find(')') == kNowhere &&
                           closed.ends_with(')');
    // `( A -> ( a )` is a rule with a context, unless the first rule has that form too.
    if (is_framed && (&rule == &rules.front() || rule.left[1] != ' ')) {
      rule.left = trimmed(rule.left.substr(1));
      last = trimmed(closed.substr(0, closed.size() - 1));
    }
  }
}

void shed_endings(std::vector<RuleLines>& rules, const text::PlainInput& plain, const Layout& layout) {
  std::size_t labels = 0;
  for (const RuleLines& rule : rules) {
    for (const std::string_view line : rule.lines) {
      if (labels < 2 && line.ends_with(labels == 0 ? " (1)" : " (2)")) ++labels;
    }
  }
  for (RuleLines& rule : rules) {
    for (std::string_view& line : rule.lines)
      line = without_line_label(without_aside(line, plain), labels == 2);
  }
  for (const char mark : {';', ',', '.'}) shed_closing_mark(mark, rules, plain, layout);
}

}  // namespace af::grammar_text
