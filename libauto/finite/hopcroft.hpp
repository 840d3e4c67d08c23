#pragma once

#include "libauto/finite/refine.hpp"

namespace af {

/// `refine` by Hopcroft's algorithm alone. It costs little more than a check when `initial` is nearly stable.
Partition refine_hopcroft(const MoveTable& moves, Partition initial, Budget& budget);

/// Refines `partition` as `refine` does, and returns how many times `refine_once` would have split something.
/// O(m log n), however many that is.
std::uint32_t refine_in_rounds(const MoveTable& moves, Partition& partition, Budget& budget);

}  // namespace af
