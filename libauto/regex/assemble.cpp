#include "libauto/regex/assemble.hpp"

namespace af::regex {

Nfa in_breadth_first_order(Sketch sketch, State start, const std::vector<State>& accepting,
                           const Alphabet& alphabet, std::vector<State>& renumbered) {
  renumbered.assign(sketch.states, kNone);
  State next = 0;
  for (const State state : breadth_first(MoveTable(sketch.states, sketch.edges), {start})) {
    renumbered[state] = next++;
  }
  for (State& number : renumbered) {
    if (number == kNone) number = next++;
  }
  for (Edge& edge : sketch.edges) edge = {renumbered[edge.source], edge.symbol, renumbered[edge.target]};

  Nfa nfa{alphabet,
          Names::numbered(sketch.states),
          {0},
          std::vector<bool>(sketch.states),
          MoveTable(sketch.states, sketch.edges)};
  for (const State state : accepting) nfa.accepting[renumbered[state]] = true;
  return nfa;
}

}  // namespace af::regex
