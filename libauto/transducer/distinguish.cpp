#include "libauto/transducer/distinguish.hpp"

#include <algorithm>
#include <array>
#include <deque>

#include "libauto/finite/hopcroft.hpp"

namespace af {
namespace {

/// The first symbol on which one state has no move or the two write different things, or kNone.
Symbol first_difference(const Transducer& machine, State p, State q) {
  const auto first = machine.moves.from(p);
  const auto second = machine.moves.from(q);
  for (std::size_t at = 0; at < std::max(first.size(), second.size()); ++at) {
    const Symbol a = at < first.size() ? first[at].symbol : kNone;
    const Symbol b = at < second.size() ? second[at].symbol : kNone;
    if (a != b || machine.written_by(first[at]) != machine.written_by(second[at])) return std::min(a, b);
  }
  return kNone;
}

}  // namespace

Partition by_outputs(const Transducer& machine) {
  std::vector<std::uint32_t> labels(machine.states.size());
  ListIndex rows;
  std::vector<std::uint32_t> row;
  for (State state = 0; state < labels.size(); ++state) {
    row.clear();
    if (machine.is_moore) {
      row.push_back(machine.written_at(state));
    } else {
      for (const Move& move : machine.moves.from(state)) {
        row.push_back(move.symbol);
        row.push_back(machine.written_by(move));
      }
    }
    labels[state] = rows.intern(row).index;
  }
  return {std::move(labels), rows.size()};
}

Partition equivalent_states(const Transducer& machine, Budget& budget) {
  return Partition::by_label(refine(machine.moves, by_outputs(machine), budget).block);
}

std::uint32_t complexity(const Transducer& machine, Budget& budget) {
  const std::uint32_t states = machine.states.size();
  if (states == 1) return 0;
  Partition partition = by_outputs(machine);
  const std::uint32_t rounds = refine_in_rounds(machine.moves, partition, budget);
  return partition.count < states ? kNone : rounds + (machine.is_moore ? 0 : 1);
}

std::size_t Distinguishability::cell(State p, State q) {
  const std::size_t high = std::max(p, q);
  return high * (high - 1) / 2 + std::min(p, q);
}

// A breadth-first search backwards from the pairs that differ at once.
Distinguishability::Distinguishability(const Transducer& machine, Budget& budget)
    : states_(machine.states.size()) {
  budget.hold(cell(states_, 0));
  cells_.resize(cell(states_, 0));
  std::deque<std::array<State, 2>> queue;
  for (State p = 1; p < states_; ++p) {
    for (State q = 0; q < p; ++q) {
      budget.spend(1 + machine.moves.from(p).size());
      if (machine.written_at(p) != machine.written_at(q)) {
        cells_[cell(p, q)].length = 0;  // Pairs that lead to this one differ in what their moves write.
      } else if (const Symbol symbol = first_difference(machine, p, q); symbol != kNone) {
        cells_[cell(p, q)] = {1, symbol};
        queue.push_back({p, q});
      }
    }
  }
  const MoveTable entering = machine.moves.reversed();
  for (; !queue.empty(); queue.pop_front()) {
    const auto [p, q] = queue.front();
    for (const Move& into_p : entering.from(p)) {
      budget.spend();
      for (const Move& into_q : entering.on(q, into_p.symbol)) {
        budget.spend();
        Cell& before = cells_[cell(into_p.target, into_q.target)];
        if (before.length != kNone) continue;
        before = {number(p, q) + 1, into_p.symbol};
        queue.push_back({into_p.target, into_q.target});
      }
    }
  }
}

Word Distinguishability::word(const Transducer& machine, State p, State q) const {
  Word word;
  for (std::uint32_t left = number(p, q); left > 0; --left) {
    word.push_back(cells_[cell(p, q)].first_symbol);
    p = machine.moves.target(p, word.back());
    q = machine.moves.target(q, word.back());
  }
  return word;
}

Partition Distinguishability::classes() const {
  std::vector<std::uint32_t> first_equivalent(states_, 0);
  for (State state = 0; state < states_; ++state) {
    while (number(state, first_equivalent[state]) != kNone) ++first_equivalent[state];
  }
  return Partition::by_label(first_equivalent);
}

Reversal reversal(const Transducer& machine, Budget& budget) {
  const std::uint32_t states = machine.states.size();
  Reversal result;
  result.classes = {std::vector<std::uint32_t>(states, 0), 1};
  ListIndex vectors;
  std::vector<std::uint32_t> vector(states);
  // Adds the vector of `symbol` followed by the word of the vector `rest`; either may be kNone.
  const auto add = [&](Symbol symbol, std::uint32_t rest) {
    for (State state = 0; state < states; ++state) {
      const Move* move = machine.move_on(state, symbol);
      if (move == nullptr) {
        vector[state] = symbol == kNone ? machine.written_at(state) : kNone;
      } else {
        vector[state] = rest == kNone ? machine.written_by(*move) : vectors[rest][move->target];
      }
    }
    budget.spend(states);
    if (!vectors.intern(vector).is_new) return;
    budget.hold(vectors.lists().item_count());
    if (result.words.size() < Reversal::kMostWords) {
      Word word = rest == kNone ? Word{} : result.words[rest];
      if (symbol != kNone) word.insert(word.begin(), symbol);
      result.words.push_back(std::move(word));
    }
    ListIndex blocks;
    for (State state = 0; state < states; ++state) {
      result.classes.block[state] =
          blocks.intern(std::array{result.classes.block[state], vector[state]}).index;
    }
    result.classes.count = blocks.size();
  };
  if (machine.is_moore) add(kNone, kNone);
  for (Symbol symbol = 0; symbol < machine.alphabet.size() && !machine.is_moore; ++symbol) add(symbol, kNone);
  for (std::uint32_t rest = 0; rest < vectors.size(); ++rest) {
    for (Symbol symbol = 0; symbol < machine.alphabet.size(); ++symbol) add(symbol, rest);
  }
  result.vectors = vectors.lists();
  return result;
}

}  // namespace af
