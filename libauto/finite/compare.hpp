#pragma once

#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

// Comparisons of regular languages, on the fly and over the union of the alphabets.
// A witness is a shortest one, and the same on every run.
namespace af {

struct Witness {
  Spelling word;
  int accepted_by = 1;  ///< 1 or 2: the operand that accepts it
};

/// The pairs of state sets that a comparison visited, in order.
struct CompareSteps {
  std::vector<Spelling> words;  ///< the word that leads to each pair
  Lists first;                  ///< its states in the first automaton
  Lists second;
  bool whole = true;  ///< if not, these are the first few hundred, and a faster search went on from there
};

/// A word in exactly one of the languages, or nothing if they are equal.
std::optional<Witness> find_difference(const Nfa& first, const Nfa& second, Budget& budget,
                                       CompareSteps* steps = nullptr);
/// A word that `first` accepts and `second` does not, or nothing if the first is a subset.
std::optional<Spelling> find_excess(const Nfa& first, const Nfa& second, Budget& budget,
                                    CompareSteps* steps = nullptr);
/// A word that both accept, or nothing if they are disjoint.
std::optional<Spelling> find_common(const Nfa& first, const Nfa& second, Budget& budget,
                                    CompareSteps* steps = nullptr);

}  // namespace af
