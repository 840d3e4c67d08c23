#include "libauto/grammar/dependencies.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "libauto/finite/components.hpp"
#include "libauto/grammar/analysis.hpp"

namespace af {

Dependencies::Dependencies(const Grammar& grammar, const std::function<std::size_t(const Rule&)>& reach) {
  const Lists rules = rules_by_head(grammar);
  MoveTable graph;
  for (std::uint32_t head = 0; head < rules.size(); ++head) {
    for (const std::uint32_t index : rules[head]) {
      const Form& right = grammar.rules[index].right;
      const std::size_t end = std::min(reach(grammar.rules[index]), right.size());
      for (std::uint32_t position = 0; position < end; ++position) {
        if (right[position].is_terminal) continue;
        graph.add(0, right[position].index);
        cycle_arcs.push_back({head, right[position].index, index, position});
      }
    }
    graph.sort_and_end_row();
  }
  component = strong_components(graph).of;
  std::erase_if(cycle_arcs, [&](const Arc& arc) { return component[arc.source] != component[arc.target]; });
  std::ranges::stable_sort(cycle_arcs, {}, &Arc::rule);
}

std::vector<bool> Dependencies::on_a_cycle() const {
  std::vector<bool> set(component.size());
  for (const Arc& arc : cycle_arcs) set[arc.source] = true;
  return set;
}

std::vector<std::uint32_t> Dependencies::targets_first() const {
  std::vector<std::uint32_t> order(component.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t nonterminal) { return component[nonterminal]; });
  return order;
}

Dependencies left_corners(const Grammar& grammar) {
  const std::vector<bool> vanishes = nullable(grammar);
  return {grammar, [&](const Rule& rule) {
            std::size_t count = 0;
            while (count < rule.right.size() && !rule.right[count].is_terminal &&
                   vanishes[rule.right[count].index]) {
              ++count;
            }
            return count + 1;
          }};
}

Dependencies unit_dependencies(const Grammar& grammar) {
  return {grammar, [](const Rule& rule) -> std::size_t { return rule.right.size() == 1 ? 1 : 0; }};
}

// The language is infinite if and only if a useful A derives α A β where α β derives a word other than ε.
const Rule* find_pumping_rule(const Grammar& grammar) {
  const std::vector<bool> is_useful = useful(grammar);
  const auto takes_part = [&](const Rule& rule) {
    return is_useful[head_of(rule)] && nonterminals_within(rule.right, is_useful);
  };
  const Dependencies graph(grammar,
                           [&](const Rule& rule) { return takes_part(rule) ? rule.right.size() : 0; });

  // For each component, whether it derives a word other than ε.
  std::vector<bool> solid(graph.component.size());
  const auto is_solid = [&](GrammarSymbol symbol) {
    return symbol.is_terminal || solid[graph.component[symbol.index]];
  };
  const Lists rules = rules_by_head(grammar);
  for (const std::uint32_t head : graph.targets_first()) {
    for (const std::uint32_t index : rules[head]) {
      const Rule& rule = grammar.rules[index];
      if (takes_part(rule) && std::ranges::any_of(rule.right, is_solid)) solid[graph.component[head]] = true;
    }
  }

  std::uint32_t seen = kNone;
  for (const Dependencies::Arc& arc : graph.cycle_arcs) {
    if (std::exchange(seen, arc.rule) == arc.rule) continue;
    const Rule& rule = grammar.rules[arc.rule];
    if (solid[graph.component[arc.source]] && std::ranges::count_if(rule.right, is_solid) > 1) return &rule;
  }
  return nullptr;
}

}  // namespace af
