#include "libauto/parsing/slr.hpp"

#include <algorithm>
#include <map>

#include "libauto/parsing/cells.hpp"

namespace af {
namespace {

// `closed_in` says for each symbol the last state that got its rules.
void close_item_set(const DottedGrammar& grammar, State state, std::vector<std::uint32_t>& dots,
                    std::vector<State>& closed_in) {
  for (std::size_t at = 0; at < dots.size(); ++at) {
    const Symbol next = grammar.next(dots[at]);
    if (!grammar.is_nonterminal(next) || closed_in[next] == state) continue;
    closed_in[next] = state;
    dots.insert(dots.end(), grammar.rules_of(next).begin(), grammar.rules_of(next).end());
  }
}

}  // namespace

std::span<const SlrTable::Entry> SlrTable::cell(State state, Symbol lookahead) const {
  return parsing::cell_of(entries, &Entry::state, state, lookahead);
}

std::vector<std::span<const SlrTable::Entry>> SlrTable::conflicts() const {
  return parsing::crowded_cells(entries, &Entry::state);
}

SlrTable slr_table(const DottedGrammar& grammar, const Lookahead& sets, Budget& budget) {
  using Action = SlrTable::Action;
  SlrTable table;
  ListIndex kernels;
  kernels.intern(std::vector{DottedGrammar::kRootDot});
  std::vector<State> closed_in(grammar.symbol_count(), kNone);
  for (State state = 0; state < kernels.size(); ++state) {
    std::vector<std::uint32_t> dots(kernels[state].begin(), kernels[state].end());
    close_item_set(grammar, state, dots, closed_in);
    table.item_sets.push_back(dots);

    std::vector<Symbol> symbols;
    std::map<Symbol, std::vector<std::uint32_t>> moved;
    for (const std::uint32_t dot : dots) {
      const Symbol next = grammar.next(dot);
      if (next != kNone) {
        if (!moved.contains(next)) symbols.push_back(next);
        moved[next].push_back(dot + 1);
        continue;
      }
      const Action action = dot == DottedGrammar::kAcceptDot ? Action::kAccept : Action::kReduce;
      for (const Symbol lookahead : sets.follow[grammar.left(dot)]) {
        table.entries.push_back({state, lookahead, action, grammar.rule(dot)});
      }
      budget.hold(table.entries.size());
    }
    for (const Symbol symbol : symbols) {
      std::vector<std::uint32_t>& kernel = moved[symbol];
      std::sort(kernel.begin(), kernel.end());
      const State target = kernels.intern(kernel).index;
      table.moves.add(symbol, target);
      if (!grammar.is_nonterminal(symbol)) table.entries.push_back({state, symbol, Action::kShift, target});
    }
    table.moves.sort_and_end_row();
    budget.spend(8 * dots.size());
    budget.hold(table.item_sets.item_count() + table.entries.size());
  }
  std::sort(table.entries.begin(), table.entries.end());
  return table;
}

}  // namespace af
