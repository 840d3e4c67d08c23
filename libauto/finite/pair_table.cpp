#include "libauto/finite/pair_table.hpp"

#include <algorithm>
#include <utility>

namespace af {

std::size_t PairTable::cell(State p, State q) {
  const std::size_t row = std::max(p, q);
  return row * (row - 1) / 2 + std::min(p, q);
}

// Marks spread backwards from the pairs that ε separates, breadth first, so each pair gets a shortest word.
PairTable::PairTable(const Dfa& dfa, Budget& budget) : states_(dfa.states.size()) {
  const std::size_t cells = cell(states_, 0);
  budget.hold(cells);
  budget.spend(cells * dfa.alphabet.size());
  first_symbol_.assign(cells, kNone);
  std::vector<std::pair<State, State>> queue;
  const auto mark = [&](State p, State q, Symbol symbol) {
    if (p == q || marked(p, q)) return;
    first_symbol_[cell(p, q)] = symbol;
    queue.emplace_back(p, q);
  };
  for (State p = 0; p < states_; ++p) {
    for (State q = 0; q < p; ++q) {
      if (dfa.accepting[p] != dfa.accepting[q]) mark(p, q, kEpsilon);
    }
  }
  const MoveTable backwards = dfa.moves.reversed();
  for (std::size_t level = 0; level < queue.size();) {
    const std::size_t level_end = queue.size();
    for (Symbol symbol = 0; symbol < dfa.alphabet.size(); ++symbol) {
      for (std::size_t at = level; at < level_end; ++at) {
        const auto others = backwards.on(queue[at].second, symbol);
        for (const Move& one : backwards.on(queue[at].first, symbol)) {
          for (const Move& other : others) mark(one.target, other.target, symbol);
        }
      }
    }
    level = level_end;
  }
}

Word PairTable::separating_word(const Dfa& dfa, State p, State q) const {
  Word word;
  while (first_symbol_[cell(p, q)] != kEpsilon) {
    word.push_back(first_symbol_[cell(p, q)]);
    p = dfa.moves.target(p, word.back());
    q = dfa.moves.target(q, word.back());
  }
  return word;
}

Partition PairTable::classes() const {
  std::vector<State> first_alike(states_, 0);
  for (State state = 0; state < states_; ++state) {
    while (marked(state, first_alike[state])) ++first_alike[state];
  }
  return Partition::by_label(first_alike);
}

}  // namespace af
