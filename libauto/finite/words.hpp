#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// Calls `visit` with each accepted word, until it returns false: the shorter first, then in the order of the
/// alphabet. The automaton is not determinised, and no time goes into a prefix that no word continues.
void for_each_word(const Nfa& nfa, std::optional<std::uint64_t> max_length, Budget& budget,
                   const std::function<bool(const Word&)>& visit);

}  // namespace af
