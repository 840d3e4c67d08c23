#pragma once

#include <optional>
#include <vector>

#include "libauto/algebra/structures.hpp"
#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// What words do to the states of an automaton. x * y is the word x followed by the word y.
struct TransitionMonoid {
  Operation operation;  ///< its elements in the order of their words, the identity first
  Lists actions;  ///< for each element, the pairs of a state and one that it leads to, sorted, in one list
  std::vector<Move> came_from;  ///< for each element, the last symbol of its word and the element before

  /// The first shortest word of an element.
  Word word(std::uint32_t element) const;
};

/// The elements are named by `naming` or, without one, by their words (`ε`, `a`, `ab`) unless those are long.
/// The table counts as many states in the budget as it has cells.
TransitionMonoid transition_monoid(const Nfa& nfa, const std::optional<Naming>& naming, Budget& budget);

}  // namespace af
