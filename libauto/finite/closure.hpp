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

 private:
  const MoveTable& moves_;
  std::vector<bool> seen_;
};

}  // namespace af
