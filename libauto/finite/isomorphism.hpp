#pragma once

#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// The state of `second` for each state of `first`, if the two differ only in the names of their states.
/// Unreachable states count; symbols are matched by name, and those that no move uses do not count.
std::optional<std::vector<State>> find_isomorphism(const Nfa& first, const Nfa& second, Budget& budget);

}  // namespace af
