#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/pushdown/pda.hpp"

namespace af {

/// Two different moves that can both be made in some configuration: from one state, reading the same symbol
/// or one of them none, and one popping the beginning of what the other pops. Nothing for a deterministic
/// automaton.
std::optional<std::pair<std::uint32_t, std::uint32_t>> conflicting_moves(const Pda& pda);

/// Decides `deterministic`, `no-epsilon`, `empty`, `finite` and `context-free`; the rest is unknown.
Finding check(const Pda& pda, Property property, Budget& budget);

}  // namespace af
