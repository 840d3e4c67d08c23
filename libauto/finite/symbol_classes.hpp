#pragma once

#include <cstdint>

#include "libauto/finite/moves.hpp"
#include "libauto/finite/refine.hpp"

namespace af {

/// The symbols that have the same moves from every state, which an algorithm can then treat as one.
/// Classes are numbered by their first symbols, so breadth-first order is the same over either.
class SymbolClasses {
 public:
  SymbolClasses(const MoveTable& moves, std::uint32_t symbols);

  std::uint32_t count() const { return classes_.count; }
  /// The moves on classes.
  MoveTable merge(const MoveTable& moves) const;
  /// Deterministic moves on classes, as moves on symbols again.
  MoveTable expand(const MoveTable& moves, Budget& budget) const;

 private:
  Partition classes_;
};

}  // namespace af
