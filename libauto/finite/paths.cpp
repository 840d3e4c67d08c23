#include "libauto/finite/paths.hpp"

#include <algorithm>

namespace af {

std::optional<std::vector<Edge>> shortest_path(const MoveTable& moves, const std::vector<State>& sources,
                                               const std::vector<bool>& targets, bool nonempty) {
  std::vector<Edge> entry(moves.state_count(), {kNone, kNone, kNone});
  std::vector<State> queue = sources;
  for (const State source : sources) {
    if (targets[source] && !nonempty) return std::vector<Edge>{};
    entry[source].target = source;
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Move& move : moves.from(queue[next])) {
      const Edge edge{queue[next], move.symbol, move.target};
      if (targets[move.target]) {
        std::vector<Edge> path{edge};
        while (entry[path.back().source].source != kNone) path.push_back(entry[path.back().source]);
        std::reverse(path.begin(), path.end());
        return path;
      }
      if (entry[move.target].target != kNone) continue;
      entry[move.target] = edge;
      queue.push_back(move.target);
    }
  }
  return std::nullopt;
}

std::optional<std::vector<Edge>> shortest_path(const MoveTable& moves, State source, State target,
                                               bool nonempty) {
  std::vector<bool> targets(moves.state_count());
  targets[target] = true;
  return shortest_path(moves, std::vector<State>{source}, targets, nonempty);
}

Word word_of(const std::vector<Edge>& path) {
  Word word;
  for (const Edge& edge : path) {
    if (edge.symbol != kEpsilon) word.push_back(edge.symbol);
  }
  return word;
}

}  // namespace af
