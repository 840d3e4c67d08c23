#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/omega/buchi.hpp"

namespace af {

/// `trim` means that an accepting run goes through every state. `minimal` is unknown of a deterministic
/// automaton, and `finite` of any that is not empty.
Finding check(const Buchi& buchi, Property property, Budget& budget);

}  // namespace af
