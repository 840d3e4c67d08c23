#pragma once

#include "libauto/finite/refine.hpp"

namespace af {

/// `refine` by Hopcroft's algorithm alone. It costs little more than a check when `initial` is nearly stable.
Partition refine_hopcroft(const MoveTable& moves, Partition initial, Budget& budget);

}  // namespace af
