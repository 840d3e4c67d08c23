#include <algorithm>
#include <utility>

#include "formats/grammar/layout.hpp"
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
  const bool is_label =
      label.starts_with('R') ? is_rule_number(label.substr(1)) : numbered && is_rule_number(label);
  return is_label ? trimmed(line.substr(0, open)) : line;
}

/// Without the `^{R₁}` or `_R₁` that a brace over or under it leaves.
std::string_view without_brace_label(std::string_view alternative) {
  const std::size_t over = alternative.ends_with('}') ? alternative.rfind("^{R") : kNowhere;
  if (over != kNowhere && is_rule_number(alternative.substr(over + 3, alternative.size() - over - 4))) {
    return alternative.substr(0, over);
  }
  const std::size_t under = alternative.rfind("_R");
  if (under == kNowhere || under + 2 == alternative.size()) return alternative;
  const std::string_view number = alternative.substr(under + 2);
  return text::subscript_size(number) == number.size() ? alternative.substr(0, under) : alternative;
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
  const auto is_it = [&](const Piece& piece) { return piece.name() == name; };
  const bool is_terminal = is_inside || plain.input.options.known_symbols.contains(name) ||
                           plain.input.options.alphabet.contains(name) ||
                           (layout.terminals && std::ranges::any_of(*layout.terminals, is_it));
  const bool ends_all = ended.size() == line_ends;
  if (is_terminal && !(ends_all && line_ends > 1)) return;

  const std::string_view first = *ended.front();
  const std::string_view where = first.substr(first.size() - 1);
  const bool is_apart = text::is_blank(first[first.size() - 2]);
  if (is_apart && (!ends_all || (mark != ';' && line_ends == 1))) {
    return plain.warn(where, tr("this '{}' is read as a terminal, not as the end of the rule", mark),
                      tr("put it in quotes to say so, or take it out"));
  }
  const bool ends_all_but_last = ended.size() + 1 == line_ends && ended.back() != &rules.back().lines.back();
  const bool ends_a_sentence = first.ends_with("ε.") || first.ends_with("λ.") || (ends_all && line_ends > 1);
  if (mark == '.' ? !ends_a_sentence : !ends_all && !ends_all_but_last) {
    plain.warn(where, tr("this '{}' is read as the end of the rule", mark),
               tr("put quotes around '{}' if it is a terminal", mark));
  }
  for (std::string_view* line : ended) *line = trimmed(line->substr(0, line->size() - 1));
}

/// `(a | b) c` is cut at its bar, which whoever wrote a group did not mean.
void warn_of_groups(const std::vector<std::string_view>& alternatives, const text::PlainInput& plain) {
  std::string_view opening;
  for (const std::string_view alternative : alternatives) {
    if (alternative.size() < 2) continue;
    int depth = 0;
    for (const std::size_t at : find_unquoted(alternative, "()")) depth += alternative[at] == '(' ? 1 : -1;
    if (depth > 0) opening = alternative;
    if (depth < 0 && !opening.empty()) {
      return plain.warn(opening, tr("parentheses do not group alternatives: they are read as terminals"),
                        tr("give the group a nonterminal of its own, or put quotes around the parentheses"));
    }
  }
}

}  // namespace

void spell_out_ellipses(std::vector<std::string_view>& items, const text::PlainInput& plain, Layout& layout) {
  constexpr std::size_t kMostSpelledOut = 100'000;
  const auto is_gap = [](std::string_view item) {
    return item != ".." && (text::is_ellipsis(item) || item == "⋮");
  };
  if (std::ranges::none_of(items, is_gap)) return;
  std::vector<std::string_view> all;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (!is_gap(items[at])) {
      all.push_back(items[at]);
      continue;
    }
    const bool is_between = at > 0 && at + 1 < items.size();
    const auto names = is_between
                           ? text::names_between(text::unquoted(items[at - 1]), text::unquoted(items[at + 1]))
                           : std::nullopt;
    if (!names || layout.spelled_out.size() > kMostSpelledOut) {
      throw plain.error(
          items[at], tr("it is not clear what these dots stand for"),
          tr("write out what is missing; only runs such as '0 | … | 9' and 'a | … | z' are filled in"));
    }
    for (const std::string& name : *names) {
      all.push_back(
          layout.spelled_out.emplace_back(text::is_quoted(items[at - 1]) ? text::in_quotes(name) : name));
    }
  }
  items = std::move(all);
}

void cut_alternatives(std::vector<RuleLines> rules, const text::PlainInput& plain, Layout& layout) {
  std::size_t labels = 0;
  for (const RuleLines& rule : rules) {
    for (const std::string_view line : rule.lines) {
      if (labels < 2 && line.ends_with(labels == 0 ? " (1)" : " (2)")) ++labels;
    }
  }
  for (RuleLines& rule : rules) {
    for (std::string_view& line : rule.lines) line = without_line_label(line, labels == 2);
  }
  for (const char mark : {';', ',', '.'}) shed_closing_mark(mark, rules, plain, layout);

  for (const RuleLines& rule : rules) {
    if (layout.rules.empty() || layout.rules.back().left != rule.left)
      layout.rules.push_back({rule.left, {}});
    for (const std::string_view line : rule.lines) {
      std::vector<std::size_t> ends = find_unquoted(line, "|");
      ends.push_back(line.size());
      std::size_t begin = 0;
      for (const std::size_t end : ends) {
        const std::string_view alternative = trimmed(line.substr(begin, end - begin));
        if (alternative.empty()) {
          plain.warn(line.empty() ? rule.left : line.substr(std::min(end, line.size() - 1), 1),
                     tr("an empty alternative is read as the empty word"), tr("write 'ε' to say so"));
        }
        layout.rules.back().alternatives.push_back(alternative.empty() ? rule.left.substr(0, 0)
                                                                       : without_brace_label(alternative));
        begin = end + 1;
      }
    }
  }
  for (TypedRule& rule : layout.rules) {
    spell_out_ellipses(rule.alternatives, plain, layout);
    warn_of_groups(rule.alternatives, plain);
  }
}

}  // namespace af::grammar_text
