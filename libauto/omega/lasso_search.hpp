#pragma once

#include "libauto/omega/compare.hpp"

namespace af::omega {

/// Looks for a word u(v)^ω that only `first` accepts or, with `both_ways`, only one of them does.
/// The automata have one alphabet.
BuchiVerdict search_lassos(const Buchi& first, const Buchi& second, bool both_ways,
                           std::optional<std::uint64_t> max_length, Budget& budget);

}  // namespace af::omega
