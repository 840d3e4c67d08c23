#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/error.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

struct WeighedWord {
  Spelling word;
  Weight first;
  Weight second;
};

struct WeightVerdict {
  std::optional<bool> equal;
  WeighedWord witness = {};                  ///< where they differ: a shortest word that shows it
  std::uint64_t length = 0;                  ///< where it is undecided: they agree up to this length
  std::optional<Diagnostic> exhausted = {};  ///< the budget, if that is what stopped the search
  bool by_renaming = false;                  ///< the search did not end, but the automata are isomorphic
};

/// Whether every word has the same weight in both. It is decided over the naturals and rationals, in
/// polynomial time, and over the Booleans. Over the tropical semiring no algorithm can (Krob, 1992): the
/// search ends when the weights of the states only repeat themselves, at `max_length`, or without that after
/// many words. `tried` receives the first words that were examined, but for the Booleans.
WeightVerdict compare_weights(Weighted first, Weighted second, std::optional<std::uint64_t> max_length,
                              Budget& budget, std::vector<WeighedWord>* tried = nullptr);

}  // namespace af
