#include "libauto/weighted/support.hpp"

#include <algorithm>
#include <tuple>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"

namespace af {

Support support_of(const Weighted& automaton) {
  const Weight zero = zero_of(automaton.semiring);
  Support support{{automaton.alphabet, automaton.states, {}, {}, {}}, {}};
  std::vector<const WeightedMove*> moves;
  moves.reserve(automaton.moves.size());
  for (const WeightedMove& move : automaton.moves) moves.push_back(&move);
  const auto place = [](const WeightedMove* move) {
    return std::tie(move->source, move->read, move->target);
  };
  std::sort(moves.begin(), moves.end(),
            [&](const WeightedMove* a, const WeightedMove* b) { return place(a) < place(b); });
  auto next = moves.begin();
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (automaton.start[state] != zero) support.graph.starts.push_back(state);
    support.graph.accepting.push_back(automaton.accept[state] != zero);
    while (next != moves.end() && (*next)->source == state) {
      const WeightedMove* move = *next++;
      Weight weight = move->weight;
      for (; next != moves.end() && place(*next) == place(move); ++next) {
        weight = add_weights(automaton.semiring, weight, (*next)->weight);
      }
      if (weight == zero) continue;
      support.graph.moves.add(move->read, move->target);
      support.weights.push_back(std::move(weight));
    }
    support.graph.moves.end_row();
  }
  return support;
}

Nfa path_language(const Weighted& automaton) {
  Nfa graph = support_of(automaton).graph;
  if (graph.starts.empty()) return {automaton.alphabet, Names::numbered(1), {0}, {false}, MoveTable(1, {})};
  return graph;
}

bool may_cancel(const Weighted& automaton) {
  const auto negative = [](const Weight& weight) { return weight.starts_with('-'); };
  return automaton.semiring == Semiring::kRational &&
         (std::any_of(automaton.start.begin(), automaton.start.end(), negative) ||
          std::any_of(automaton.accept.begin(), automaton.accept.end(), negative) ||
          std::any_of(automaton.moves.begin(), automaton.moves.end(),
                      [&](const WeightedMove& move) { return negative(move.weight); })) &&
         !is_deterministic(support_of(automaton).graph);
}

Weighted with_alphabet(Weighted automaton, const Alphabet& alphabet) {
  const std::vector<Symbol> renamed = translation(automaton.alphabet, alphabet);
  for (WeightedMove& move : automaton.moves) move.read = renamed[move.read];
  automaton.alphabet = alphabet;
  return automaton;
}

void make_compatible(Weighted& first, Weighted& second) {
  if (first.semiring != second.semiring) {
    const auto is_numeric = [](Semiring k) { return k == Semiring::kNatural || k == Semiring::kRational; };
    if (!is_numeric(first.semiring) || !is_numeric(second.semiring)) {
      throw Error(tr("the automata have different semirings: '{}' and '{}'", semiring_name(first.semiring),
                     semiring_name(second.semiring)));
    }
    first.semiring = second.semiring = Semiring::kRational;
  }
  first.alphabet = merged(first.alphabet, second.alphabet);
  second = with_alphabet(std::move(second), first.alphabet);
}

Nfa labelled_graph(const Weighted& automaton) {
  const Support support = support_of(automaton);
  Nfa graph{{}, automaton.states, support.graph.starts, support.graph.accepting, {}};
  // A weight has neither of the two separators.
  for (State state = 0; state < automaton.states.size(); ++state) {
    graph.moves.add(graph.alphabet.intern(automaton.start[state] + "," + automaton.accept[state]), state);
    for (const Move& move : support.graph.moves.from(state)) {
      graph.moves.add(graph.alphabet.intern(support.weight_of(move) + ":" + automaton.alphabet[move.symbol]),
                      move.target);
    }
    graph.moves.sort_and_end_row();
  }
  return graph;
}

}  // namespace af
