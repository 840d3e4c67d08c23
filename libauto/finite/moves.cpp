#include "libauto/finite/moves.hpp"

#include <algorithm>
#include <numeric>

namespace af {

MoveTable::MoveTable(std::size_t states, const std::vector<Edge>& edges)
    : first_(states + 1, 0), moves_(edges.size()) {
  for (const Edge& edge : edges) ++first_[edge.source];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    moves_[--first_[edge->source]] = {edge->symbol, edge->target};
  }
  auto kept = moves_.begin();
  for (std::size_t state = 0; state < states; ++state) {
    const auto begin = moves_.begin() + first_[state];
    auto end = moves_.begin() + first_[state + 1];
    std::sort(begin, end);
    end = std::unique(begin, end);
    first_[state] = static_cast<std::uint32_t>(kept - moves_.begin());
    kept = kept == begin ? end : std::copy(begin, end, kept);
  }
  moves_.erase(kept, moves_.end());
  first_.back() = static_cast<std::uint32_t>(moves_.size());
}

std::span<const Move> MoveTable::on(State state, Symbol symbol) const {
  const auto row = from(state);
  const auto begin =
      std::partition_point(row.begin(), row.end(), [&](Move move) { return move.symbol < symbol; });
  return {begin, std::find_if(begin, row.end(), [&](Move move) { return move.symbol != symbol; })};
}

std::vector<Edge> MoveTable::edges() const {
  std::vector<Edge> edges;
  edges.reserve(size());
  for (State state = 0; state < state_count(); ++state) {
    for (const Move& move : from(state)) edges.push_back({state, move.symbol, move.target});
  }
  return edges;
}

MoveTable MoveTable::reversed() const {
  std::vector<Edge> turned = edges();
  for (Edge& edge : turned) std::swap(edge.source, edge.target);
  return {state_count(), turned};
}

void MoveTable::reserve(std::size_t states, std::size_t moves) {
  first_.reserve(states + 1);
  moves_.reserve(moves);
}

void MoveTable::sort_and_end_row() {
  const auto begin = moves_.begin() + first_.back();
  if (!std::is_sorted(begin, moves_.end())) std::sort(begin, moves_.end());
  moves_.erase(std::unique(begin, moves_.end()), moves_.end());
  end_row();
}

void MoveTable::renumber_targets(const std::vector<State>& renumbered) {
  for (Move& move : moves_) move.target = renumbered[move.target];
  for (State state = 0; state < state_count(); ++state) {
    const auto begin = moves_.begin() + first_[state];
    const auto end = moves_.begin() + first_[state + 1];
    if (!std::is_sorted(begin, end)) std::sort(begin, end);
  }
}

}  // namespace af
