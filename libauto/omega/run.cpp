#include "libauto/omega/run.hpp"

#include <array>

#include "libauto/core/lists.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/paths.hpp"
#include "libauto/finite/run.hpp"

namespace af {

Nfa graph_of(Buchi buchi) {
  return {std::move(buchi.alphabet), std::move(buchi.states), std::move(buchi.starts),
          std::move(buchi.accepting), std::move(buchi.moves)};
}

std::vector<bool> recurrent_states(const Buchi& buchi) {
  const Components components = strong_components(buchi.moves);
  std::vector<bool> recurrent = buchi.accepting;
  for (State state = 0; state < recurrent.size(); ++state) {
    if (!components.cyclic[components.of[state]]) recurrent[state] = false;
  }
  return recurrent;
}

std::vector<bool> live_states(const Buchi& buchi) {
  std::vector<bool> live = productive(buchi.moves, recurrent_states(buchi));
  const std::vector<bool> reached = reachable(buchi.moves, buchi.starts);
  for (State state = 0; state < live.size(); ++state) live[state] = live[state] && reached[state];
  return live;
}

std::optional<LassoRun> run_through(const Buchi& buchi, const std::vector<bool>& targets) {
  const auto stem = shortest_path(buchi.moves, buchi.starts, targets);
  if (!stem) return std::nullopt;
  State knot = stem->empty() ? kNone : stem->back().target;
  for (const State start : buchi.starts) {
    if (knot == kNone && targets[start]) knot = start;
  }
  const auto loop = shortest_path(buchi.moves, knot, knot, true);
  if (!loop) return std::nullopt;
  return LassoRun{*stem, *loop};
}

std::optional<LassoRun> accepting_run(const Buchi& buchi) {
  return run_through(buchi, recurrent_states(buchi));
}

// The runs on the word are those of an automaton whose states are pairs of a state and a place in the word.
std::optional<LassoRun> accepting_run(const Buchi& buchi, const Lasso& word, Budget& budget) {
  if (word.period.empty()) return std::nullopt;
  Word symbols = encode_loosely(word.prefix, buchi.alphabet);
  const auto period_begins = static_cast<std::uint32_t>(symbols.size());
  for (const Symbol symbol : encode_loosely(word.period, buchi.alphabet)) symbols.push_back(symbol);

  Buchi runs;
  ListIndex pairs;
  for (const State start : buchi.starts) runs.starts.push_back(pairs.intern(std::array{start, 0U}).index);
  for (State pair = 0; pair < pairs.size(); ++pair) {
    const State state = pairs[pair][0];
    const std::uint32_t place = pairs[pair][1];
    const std::uint32_t next = place + 1 == symbols.size() ? period_begins : place + 1;
    runs.accepting.push_back(buchi.accepting[state]);
    for (const Move& move : buchi.moves.on(state, symbols[place])) {
      budget.spend();
      runs.moves.add(move.symbol, pairs.intern(std::array{move.target, next}).index);
    }
    runs.moves.sort_and_end_row();
    budget.hold(pairs.size());
  }
  std::optional<LassoRun> run = accepting_run(runs);
  if (!run) return std::nullopt;
  for (std::vector<Edge>* path : {&run->stem, &run->loop}) {
    for (Edge& edge : *path) edge = {pairs[edge.source][0], edge.symbol, pairs[edge.target][0]};
  }
  return run;
}

Lasso word_of(const LassoRun& run, const Alphabet& alphabet) {
  return shortest_form({spell(word_of(run.stem), alphabet), spell(word_of(run.loop), alphabet)});
}

}  // namespace af
