#pragma once

#include <cstdint>
#include <optional>

#include "libauto/core/budget.hpp"
#include "libauto/core/error.hpp"
#include "libauto/omega/buchi.hpp"
#include "libauto/omega/lasso.hpp"

namespace af {

/// The outcome of comparing two Büchi automata. They are read over a shared alphabet.
struct BuchiVerdict {
  enum class Method {
    kProduct,     ///< the emptiness of an intersection, with a complement for an inclusion
    kSimulation,  ///< one automaton can answer each move of the other
    kSearch,      ///< trying words u(v)^ω
  };
  std::optional<bool> holds;
  Method method = Method::kProduct;  ///< the last of these that was needed
  Lasso witness = {};                ///< where it does not hold
  int accepted_by = 1;
  std::uint64_t length = 0;  ///< where it is undecided: no u and v up to this length are a witness
  std::optional<Diagnostic> exhausted = {};  ///< the budget, if that is what stopped the search
};

/// Whether the second accepts all that the first does. It is always decided if the second is deterministic;
/// otherwise the search goes on until it has tried all words that the automata can tell apart, up to
/// `max_length`, or to the end of the budget.
BuchiVerdict check_inclusion(Buchi first, Buchi second, std::optional<std::uint64_t> max_length,
                             Budget& budget);
/// Both inclusions.
BuchiVerdict check_equality(Buchi first, Buchi second, std::optional<std::uint64_t> max_length,
                            Budget& budget);
/// Always decided.
BuchiVerdict check_disjointness(Buchi first, Buchi second, Budget& budget);

}  // namespace af
