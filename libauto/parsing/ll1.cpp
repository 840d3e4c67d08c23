#include "libauto/parsing/ll1.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/parsing/cells.hpp"

namespace af {

std::span<const Ll1Table::Entry> Ll1Table::cell(std::uint32_t nonterminal, Symbol lookahead) const {
  return parsing::cell_of(entries, &Entry::nonterminal, nonterminal, lookahead);
}

std::vector<std::span<const Ll1Table::Entry>> Ll1Table::conflicts() const {
  return parsing::crowded_cells(entries, &Entry::nonterminal);
}

Ll1Table ll1_table(const DottedGrammar& grammar, const Lookahead& sets, Budget& budget) {
  Ll1Table table;
  for (Symbol left = grammar.terminal_count(); left < grammar.root(); ++left) {
    for (const std::uint32_t dot : grammar.rules_of(left)) {
      const auto enter_under = [&](const std::vector<Symbol>& lookaheads) {
        for (const Symbol next : lookaheads)
          table.entries.push_back({grammar.symbol_of(left).index, next, grammar.rule(dot)});
      };
      enter_under(sets.rule_first[dot]);
      if (grammar.shortest_after(dot) == 0) enter_under(sets.follow[left]);
      budget.hold(table.entries.size());
    }
  }
  std::sort(table.entries.begin(), table.entries.end());
  table.entries.erase(std::unique(table.entries.begin(), table.entries.end()), table.entries.end());
  return table;
}

Finding check_ll1(const Grammar& grammar, Budget& budget) {
  if (const Rule* rule = find_rule(grammar, [](const Rule& one) { return !is_context_free(one); })) {
    return Finding::no(tr("the rule {} is not context-free", quote_rule(grammar, *rule)));
  }
  const DottedGrammar dotted(grammar, DottedGrammar::Keep::kAllRules);
  const Ll1Table table = ll1_table(dotted, first_and_follow(dotted, budget), budget);
  const auto conflicts = table.conflicts();
  if (conflicts.empty()) return Finding::yes();
  const auto cell = conflicts.front();
  const std::string one = quote_rule(grammar, grammar.rules[cell[0].rule]);
  const std::string other = quote_rule(grammar, grammar.rules[cell[1].rule]);
  if (cell[0].lookahead == grammar.alphabet.size()) {
    return Finding::no(tr("the rules {} and {} both apply at the end of the word", one, other));
  }
  return Finding::no(tr("the rules {} and {} both apply when the next symbol is '{}'", one, other,
                        grammar.alphabet[cell[0].lookahead]));
}

}  // namespace af
