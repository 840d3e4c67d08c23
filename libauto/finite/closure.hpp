#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "libauto/finite/moves.hpp"

namespace af {

/// Steps sets of states through an NFA's moves, in time linear in the moves followed.
/// Its results are sorted and closed under ε-moves. The table must outlive it.
class SetStepper {
 public:
  explicit SetStepper(const MoveTable& moves);

  std::vector<State> closure(std::span<const State> states);
  /// The closure of what `states`, already closed, reach on `symbol`.
  std::vector<State> step(std::span<const State> states, Symbol symbol);
  /// `closure` in place, for loops that keep their vector; `states` may have repeats.
  void close(std::vector<State>& states);

  /// Calls `visit(symbol, set)` with the `step` on each symbol that has a move, in order.
  /// Returns how many moves that took.
  template <class Visit>
  std::size_t step_all(std::span<const State> states, Visit visit) {
    std::size_t work = gather(states);
    for (const Symbol symbol : symbols_) {
      std::vector<State>& reached = targets_[symbol];
      close(reached);
      work += reached.size();
      visit(symbol, reached);
      reached.clear();
    }
    return work;
  }

 private:
  std::size_t gather(std::span<const State> states);

  std::vector<Symbol> symbols_;
  std::vector<std::vector<State>> targets_;  ///< by symbol
  const MoveTable& moves_;
  std::vector<bool> seen_;
};

}  // namespace af
