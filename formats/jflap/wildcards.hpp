#pragma once

#include <vector>

#include "libauto/turing/machine.hpp"

namespace af::jflap {

/// A move as JFLAP writes it. Where it reads the machine's `other`, it reads `~`, or `!x` for x = `except`.
struct WildMove {
  TmMove move;
  Symbol except = kNone;
};

/// The moves, with each that reads `other` standing also for the same move on the named symbols.
/// Throws if JFLAP's two wildcards cannot say that.
std::vector<WildMove> with_wildcards(const TuringMachine& machine);

}  // namespace af::jflap
