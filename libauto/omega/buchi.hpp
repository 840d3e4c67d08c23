#pragma once

#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/finite/moves.hpp"

namespace af {

/// Accepts the infinite words that have a run through accepting states infinitely often. It has no ε-moves.
struct Buchi {
  Alphabet alphabet;
  Names states;
  std::vector<State> starts;  ///< sorted
  std::vector<bool> accepting;
  MoveTable moves;
  bool operator==(const Buchi&) const = default;
};

}  // namespace af
