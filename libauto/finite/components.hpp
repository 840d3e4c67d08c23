#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/finite/moves.hpp"

namespace af {

/// The strongly connected parts of a graph. A move never leads to a part with a higher number,
/// so counting up visits every part after all those that it leads to.
struct Components {
  std::vector<std::uint32_t> of;  ///< the part of each state
  std::uint32_t count = 0;
  std::vector<bool> cyclic;  ///< for each part, whether a move stays inside it

  /// The states of each part, in order.
  Lists members() const { return Lists::grouped(of, count); }
};

/// Tarjan's algorithm, without recursion, in linear time. The symbols of the moves play no part.
Components strong_components(const MoveTable& moves);

/// The states that no move leaves for another state.
std::vector<State> sink_states(const MoveTable& moves);

}  // namespace af
