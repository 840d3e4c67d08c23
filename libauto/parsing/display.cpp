#include "libauto/parsing/display.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

std::string show_expected(const Grammar& grammar, const Chart& chart) {
  constexpr std::size_t kMostShown = 12;
  const std::vector<Symbol> terminals = chart.expected();
  std::vector<std::string> choices;
  for (std::size_t at = 0; at < std::min(terminals.size(), kMostShown); ++at) {
    choices.push_back("'" + shortened(grammar.alphabet[terminals[at]]) + "'");
  }
  if (terminals.size() > kMostShown) choices.emplace_back("…");
  if (chart.accepted()) choices.push_back(tr("the end of the word"));
  if (choices.size() < 2) return joined(choices, "");
  const std::string last = choices.back();
  choices.pop_back();
  return tr("{} or {}", joined(choices, ", "), last);
}

}  // namespace

void for_each_form(const Grammar& grammar, const Derivation& derivation,
                   const std::function<bool(const Form&)>& visit) {
  Form form = {GrammarSymbol::nonterminal(grammar.start)};
  for (const Derivation::Step step : derivation.steps) {
    if (!visit(form)) return;
    apply_step(grammar, step, form);
  }
  visit(form);
}

Diagram tree_diagram(const Grammar& grammar, const ParseTree& tree) {
  Diagram diagram;
  diagram.style = Diagram::Style::kTree;
  const auto add_node = [&](std::string label, std::uint32_t parent) {
    const auto node = static_cast<std::uint32_t>(diagram.nodes.size());
    diagram.nodes.push_back({std::move(label)});
    if (parent != kNone) diagram.arrows.push_back({parent, node});
    return node;
  };
  auto rule = tree.rules.begin();
  std::vector<std::pair<GrammarSymbol, std::uint32_t>> open = {
      {GrammarSymbol::nonterminal(grammar.start), kNone}};
  while (!open.empty()) {
    const auto [symbol, parent] = open.back();
    open.pop_back();
    const std::uint32_t node = add_node(symbol_name(grammar, symbol), parent);
    if (symbol.is_terminal) continue;
    const Form& right = grammar.rules[*rule++].right;
    if (right.empty()) add_node(show_word(Word(), grammar.alphabet), node);
    for (std::size_t child = right.size(); child-- > 0;) open.emplace_back(right[child], node);
  }
  return diagram;
}

std::string describe_rejection(const Grammar& grammar, const Chart& chart, const Spelling& word) {
  constexpr std::size_t kSymbolsBefore = 12;
  const std::string expected = show_expected(grammar, chart);
  const std::size_t read = chart.word().size();
  if (expected.empty()) return tr("the grammar derives no word at all");
  if (read == word.size()) return tr("the word ends too early; expected {}", expected);
  if (read == 0) return tr("the word cannot begin with '{}'; expected {}", shortened(word[0]), expected);
  const Spelling before(word.begin() + (read - std::min(read, kSymbolsBefore)), word.begin() + read);
  return tr("symbol {}, '{}', cannot come after '{}'; expected {}", read + 1, shortened(word[read]),
            (read > kSymbolsBefore ? "…" : "") + show_word(before, grammar.alphabet), expected);
}

}  // namespace af
