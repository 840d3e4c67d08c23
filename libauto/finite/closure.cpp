#include "libauto/finite/closure.hpp"

#include <algorithm>

namespace af {

SetStepper::SetStepper(const MoveTable& moves) : moves_(moves), seen_(moves.state_count()) {}

void SetStepper::close(std::vector<State>& states) {
  // In a nearly deterministic automaton, most sets are one state without an ε-move.
  if (states.size() == 1) {
    const auto row = moves_.from(states[0]);
    if (row.empty() || row.back().symbol != kEpsilon) return;
  }
  std::size_t kept = 0;
  for (const State state : states) {
    if (!seen_[state]) states[kept++] = state;
    seen_[state] = true;
  }
  states.resize(kept);
  for (std::size_t next = 0; next < states.size(); ++next) {
    const auto row = moves_.from(states[next]);
    for (auto move = row.rbegin(); move != row.rend() && move->symbol == kEpsilon; ++move) {
      if (!seen_[move->target]) states.push_back(move->target);
      seen_[move->target] = true;
    }
  }
  for (const State state : states) seen_[state] = false;
  std::sort(states.begin(), states.end());
}

std::size_t SetStepper::gather(std::span<const State> states) {
  symbols_.clear();
  std::size_t work = states.size();
  for (const State state : states) {
    for (const Move& move : moves_.from(state)) {
      if (move.symbol == kEpsilon) break;
      if (move.symbol >= targets_.size()) targets_.resize(move.symbol + 1);
      if (targets_[move.symbol].empty()) symbols_.push_back(move.symbol);
      targets_[move.symbol].push_back(move.target);
      ++work;
    }
  }
  if (!std::is_sorted(symbols_.begin(), symbols_.end())) std::sort(symbols_.begin(), symbols_.end());
  return work;
}

std::vector<State> SetStepper::closure(std::span<const State> states) {
  std::vector<State> closed(states.begin(), states.end());
  close(closed);
  return closed;
}

std::vector<State> SetStepper::step(std::span<const State> states, Symbol symbol) {
  std::vector<State> reached;
  for (const State state : states) {
    for (const Move& move : moves_.on(state, symbol)) reached.push_back(move.target);
  }
  close(reached);
  return reached;
}

}  // namespace af
