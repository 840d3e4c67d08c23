#include "libauto/explain/grammar_rules.hpp"

#include <utility>

#include "libauto/core/text.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/form_index.hpp"

namespace af {

void explain_rules(Document& document, const Grammar& grammar) {
  explain_rules(document, grammar, grammar.rules, {}, Text::Style::kMath);
}

void explain_rules(Document& document, const Grammar& grammar, std::span<const Rule> rules,
                   std::span<const Rule> plain, Text::Style marked) {
  constexpr std::size_t kLineWidth = 72;
  constexpr std::size_t kMarksWidth = 4;  // plain text writes [+ and +]
  constexpr std::size_t kLongestSide = 200;
  if (rules.empty()) return document.paragraph(say(msg("There are no rules.")));
  FormIndex unmarked;
  for (const Rule& rule : plain) unmarked.intern(rule);

  std::vector<Text> lines;
  std::size_t width = 0;
  std::size_t shown = 0;
  for (; shown < rules.size(); ++shown) {
    const Rule& rule = rules[shown];
    const std::string right = shortened(show_form(grammar, rule.right), kLongestSide);
    const Text::Style style = unmarked.find(rule) == kNone ? marked : Text::Style::kMath;
    const std::size_t room = display_width(right) + (style == Text::Style::kMath ? 0 : kMarksWidth);
    if (shown > 0 && rule.left == rules[shown - 1].left && width + room <= kLineWidth) {
      lines.back() += math(" | ");
    } else if (lines.size() < Document::kMostRows) {
      lines.push_back(math(shortened(show_form(grammar, rule.left), kLongestSide) + " → "));
      width = display_width(lines.back().plain());
    } else {
      break;
    }
    lines.back() += Text(right, style);
    width += room + 3;
  }
  document.formulas(std::move(lines));
  if (shown < rules.size()) {
    document.note(trn("{} more rule is not shown.", "{} more rules are not shown.", rules.size() - shown));
  }
}

}  // namespace af
