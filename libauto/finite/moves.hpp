#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "libauto/core/ids.hpp"

namespace af {

struct Move {
  Symbol symbol;
  State target;
  auto operator<=>(const Move&) const = default;
};

struct Edge {
  State source;
  Symbol symbol;
  State target;
  auto operator<=>(const Edge&) const = default;
};

/// The moves of a machine in one array, a row per state. A row is sorted by symbol (ε last), then target,
/// and has no move twice. It costs its moves, not states × symbols.
class MoveTable {
 public:
  MoveTable() = default;
  /// From edges in any order, repeats allowed.
  MoveTable(std::size_t states, const std::vector<Edge>& edges);

  std::uint32_t state_count() const { return static_cast<std::uint32_t>(first_.size() - 1); }
  std::size_t size() const { return moves_.size(); }
  std::span<const Move> all() const { return moves_; }
  /// In a large unit of compilation GCC stops inlining even this, which every inner loop calls.
  [[gnu::always_inline]] std::span<const Move> from(State state) const {
    return {moves_.data() + first_[state], first_[state + 1] - first_[state]};
  }
  std::span<const Move> on(State state, Symbol symbol) const;
  /// The first target on `symbol`, or kNone.
  State target(State state, Symbol symbol) const {
    const auto row = from(state);
    if (symbol < row.size() && row[symbol].symbol == symbol &&
        (symbol == 0 || row[symbol - 1].symbol != symbol)) {
      return row[symbol].target;
    }
    const auto found = on(state, symbol);
    return found.empty() ? kNone : found.front().target;
  }
  /// Where a move of this table lies in `all()`, for arrays that run beside it.
  std::size_t index_of(const Move& move) const { return static_cast<std::size_t>(&move - moves_.data()); }
  /// For a loop now at `queue[at]`: asks the processor for the rows that it is about to need.
  void prefetch_queue(std::span<const State> queue, std::size_t at) const {
    constexpr std::size_t kAhead = 8;
    if (at + 2 * kAhead >= queue.size()) return;
    __builtin_prefetch(&first_[queue[at + 2 * kAhead]]);
    __builtin_prefetch(moves_.data() + first_[queue[at + kAhead]]);
  }
  std::vector<Edge> edges() const;
  /// Every move turned round.
  MoveTable reversed() const;

  /// Building row by row: add the moves of the next state, then end its row.
  void reserve(std::size_t states, std::size_t moves);
  void add(Symbol symbol, State target) { moves_.push_back({symbol, target}); }
  /// The moves were added in order.
  void end_row() { first_.push_back(static_cast<std::uint32_t>(moves_.size())); }
  /// The moves were added in any order, repeats allowed.
  void sort_and_end_row();
  /// Replaces each target t by `renumbered[t]`, and sorts the rows that need it.
  void renumber_targets(const std::vector<State>& renumbered);

  bool operator==(const MoveTable&) const = default;

 private:
  std::vector<std::uint32_t> first_{0};
  std::vector<Move> moves_;
};

}  // namespace af
