#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/moves.hpp"

// Partition refinement, for every deterministic machine: DFAs, Mealy and Moore machines differ only in the
// first partition. Two states stay together if they have moves on the same symbols into the same blocks,
// so a missing move is unlike every move.
namespace af {

/// The block of each state. Blocks are numbered from 0 to `count` - 1, and none is empty.
struct Partition {
  std::vector<std::uint32_t> block;
  std::uint32_t count = 0;

  /// A block for each distinct label, numbered in the order of their first states.
  static Partition by_label(const std::vector<std::uint32_t>& labels);
  static Partition by_label(const std::vector<bool>& labels);
  bool operator==(const Partition&) const = default;
};

/// The coarsest stable refinement of `initial`, in O(m log n). The order of its blocks means nothing.
Partition refine(const MoveTable& moves, Partition initial, Budget& budget);

/// One round of Moore's method: from Q/Ek to Q/Ek+1, with blocks in the order of their first states.
Partition refine_once(const MoveTable& moves, const Partition& partition, Budget& budget);

}  // namespace af
