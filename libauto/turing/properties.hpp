#pragma once

#include "libauto/core/property.hpp"
#include "libauto/turing/machine.hpp"

namespace af {

/// `deterministic`, `complete` (a move on every symbol, in every state that does not stop), `trim` and
/// `no-epsilon` are read off the moves. A property of the language is unknown, unless no accepting state can
/// be reached.
Finding check(const TuringMachine& machine, Property property);

}  // namespace af
