#include "libauto/finite/components.hpp"

#include <algorithm>

namespace af {

Components strong_components(const MoveTable& moves) {
  struct Frame {
    State state;
    std::uint32_t number;
    std::uint32_t next_move;
  };
  const std::uint32_t states = moves.state_count();
  Components parts{std::vector<std::uint32_t>(states, kNone), 0, {}};
  // The lowest visit number that a state is known to reach: 0 before its visit, kNone once it has its part.
  std::vector<std::uint32_t> low(states, 0);
  std::vector<State> open;
  std::vector<Frame> path;
  std::uint32_t visited = 0;

  const auto enter = [&](State state) {
    low[state] = ++visited;
    open.push_back(state);
    path.push_back({state, visited, 0});
  };
  const auto close_part = [&](State root) {
    const auto row = moves.from(root);
    parts.cyclic.push_back(open.back() != root || std::any_of(row.begin(), row.end(), [&](Move move) {
                             return move.target == root;
                           }));
    while (parts.of[root] == kNone) {
      parts.of[open.back()] = parts.count;
      low[open.back()] = kNone;
      open.pop_back();
    }
    ++parts.count;
  };

  for (State root = 0; root < states; ++root) {
    if (low[root] == 0) enter(root);
    while (!path.empty()) {
      Frame& frame = path.back();
      const auto row = moves.from(frame.state);
      if (frame.next_move == row.size()) {
        if (low[frame.state] == frame.number) close_part(frame.state);
        path.pop_back();
      } else if (const State target = row[frame.next_move].target; low[target] == 0) {
        enter(target);
      } else {
        low[frame.state] = std::min(low[frame.state], low[target]);
        ++frame.next_move;
      }
    }
  }
  return parts;
}

std::vector<State> sink_states(const MoveTable& moves) {
  std::vector<State> sinks;
  for (State state = 0; state < moves.state_count(); ++state) {
    const auto row = moves.from(state);
    if (std::all_of(row.begin(), row.end(), [&](Move move) { return move.target == state; })) {
      sinks.push_back(state);
    }
  }
  return sinks;
}

}  // namespace af
