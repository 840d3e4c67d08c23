#include <algorithm>
#include <utility>

#include "formats/grammar/layout.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

/// Without a `/* comment */`, or the `^{R₁}` or `_R₁` that a brace over or under it leaves.
std::string_view without_own_label(std::string_view alternative) {
  std::size_t label = alternative.ends_with("*/") ? alternative.rfind("/*") : kNowhere;
  for (const std::string_view opening : {"^{R", "_R"}) {
    const std::size_t at = alternative.rfind(opening);
    if (at == kNowhere || at == 0) continue;
    const std::string_view number = alternative.substr(at + opening.size());
    const std::size_t digits = text::subscript_size(number);
    if (digits > 0 && number.substr(digits) == (opening == "_R" ? "" : "}")) label = at;
  }
  return trimmed(alternative.substr(0, label));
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

/// The bar, or in a grammar without bars the sign that does its job: `S -> aSb / ε`.
std::string_view separator_of(const std::vector<RuleLines>& rules, const text::PlainInput& plain,
                              const Layout& layout) {
  Names lefts;
  for (const RuleLines& rule : rules) {
    if (rule.lines.size() > 1 || !find_unquoted(rule.lines[0], "|").empty()) return "|";
    lefts.intern(rule.left);
  }
  for (const std::string_view sign : {"/", ",", "+"}) {
    if (is_known_terminal(sign, plain, layout)) continue;
    std::string_view first;
    for (const RuleLines& rule : rules) {
      const std::vector<std::size_t> places = find_unquoted(rule.lines[0], sign);
      if (places.empty()) continue;
      if (first.empty()) first = rule.lines[0].substr(places[0], 1);
      for (const std::string_view part : split(rule.lines[0], sign[0])) {
        if (!layout.epsilon && spells_empty_word(trimmed(part))) return sign;
      }
    }
    // With one rule for each nonterminal, the grammar would have one word at most.
    if (sign == "/" && !first.empty() && lefts.size() == rules.size()) {
      plain.warn(first, tr("'/' is read as the sign between alternatives"),
                 tr("write '|' to say so, or put quotes around the terminal"));
      return sign;
    }
  }
  return "|";
}

/// Signs that are typed for ε because they look like it, and BNF's names for it.
bool stands_for_empty_word(std::string_view alternative, const text::PlainInput& plain,
                           const Layout& layout) {
  if (layout.epsilon) return false;
  if (is_among(alternative, {"<empty>", "<epsilon>", "<lambda>", "<vacío>", "<vacio>"})) {
    return !layout.nonterminals && std::ranges::count(layout.rules, alternative, &TypedRule::left) == 0;
  }
  return is_among(alternative, {"∈", "є", "Є", "Ɛ", "ℇ", "%empty"}) &&
         !is_known_terminal(alternative, plain, layout);
}

/// If not, `{}` is the empty set.
bool has_braces_as_terminals(const text::PlainInput& plain, const Layout& layout) {
  const auto has_brace = [](std::string_view alternative) {
    return alternative != "{}" && alternative.find('{') != kNowhere;
  };
  return is_known_terminal("{", plain, layout) ||
         std::ranges::any_of(layout.rules, [&](const TypedRule& rule) {
           return std::ranges::any_of(rule.alternatives, has_brace);
         });
}

/// `0-9`, `[a-z]` and `'0'..'9'` become their two ends with dots between.
void open_ranges(std::vector<std::string_view>& alternatives) {
  constexpr std::size_t kLongestRange = 12;
  std::vector<std::string_view> opened;
  for (const std::string_view alternative : alternatives) {
    const std::string_view range =
        alternative.size() > kLongestRange ? "" : text::inside(alternative, '[').value_or(alternative);
    const std::size_t end = range.starts_with('"') || range.starts_with('\'') ? 3 : 1;
    const std::string_view link = range.size() > 2 * end ? range.substr(end, range.size() - 2 * end) : "";
    const bool is_range =
        (link == "-" || text::is_ellipsis(trimmed(link))) &&
        is_among(std::string{range[end / 2], range[range.size() - 1 - end / 2]}, {"09", "19", "az"});
    if (is_range) {
      opened.insert(opened.end(), {range.substr(0, end), "…", range.substr(range.size() - end)});
    } else {
      opened.push_back(alternative);
    }
  }
  alternatives = std::move(opened);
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
  shed_endings(rules, plain, layout);
  const std::string_view separator = separator_of(rules, plain, layout);
  for (const RuleLines& rule : rules) {
    if (layout.rules.empty() || layout.rules.back().left != rule.left)
      layout.rules.push_back({rule.left, {}});
    for (const std::string_view line : rule.lines) {
      std::vector<std::size_t> ends = find_unquoted(line, separator);
      ends.push_back(line.size());
      std::size_t begin = 0;
      for (const std::size_t end : ends) {
        const std::string_view alternative = trimmed(line.substr(begin, end - begin));
        if (alternative.empty()) {
          plain.warn(line.empty() ? rule.left : line.substr(std::min(end, line.size() - 1), 1),
                     tr("an empty alternative is read as the empty word"), tr("write 'ε' to say so"));
        }
        layout.rules.back().alternatives.push_back(alternative.empty() ? rule.left.substr(0, 0)
                                                                       : without_own_label(alternative));
        begin = end + 1;
      }
    }
  }
  const bool braces_are_terminals = has_braces_as_terminals(plain, layout);
  for (TypedRule& rule : layout.rules) {
    for (std::string_view& alternative : rule.alternatives) {
      if (alternative == "{}" && !braces_are_terminals) alternative = "∅";
      if (!stands_for_empty_word(alternative, plain, layout)) continue;
      plain.warn(alternative, tr("'{}' is read as the empty word", alternative), tr("write 'ε' to say so"));
      alternative = alternative.substr(0, 0);
    }
    open_ranges(rule.alternatives);
    spell_out_ellipses(rule.alternatives, plain, layout);
    warn_of_groups(rule.alternatives, plain);
  }
}

}  // namespace af::grammar_text
