#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// The properties of the states and moves whose weight is not zero, and of the words whose weight is not.
/// `universal` may be unknown where weights cancel, and `minimal` is unknown of a deterministic automaton.
Finding check(const Weighted& automaton, Property property, Budget& budget);

/// Calls `visit` with each word whose weight is not zero, until it returns false: the shorter first, then in
/// the order of the alphabet.
void for_each_word(const Weighted& automaton, std::optional<std::uint64_t> max_length, Budget& budget,
                   const std::function<bool(const Word&, const Weight&)>& visit);

}  // namespace af
