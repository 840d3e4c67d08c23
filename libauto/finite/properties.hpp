#pragma once

#include <optional>
#include <utility>

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// Whether a finite automaton has a property, and if not, why. The properties of grammars, and `max-states`,
/// which needs its limit, are unknown.
Finding check(const Nfa& nfa, Property property, Budget& budget);

/// Whether it accepts only finitely many words, in linear time.
bool has_finite_language(const Nfa& nfa);
/// A shortest word over its alphabet that it rejects, if there is one.
std::optional<Word> shortest_rejected_word(const Nfa& nfa, Budget& budget);
/// The first state and symbol without a move, if there are any.
std::optional<std::pair<State, Symbol>> first_missing_move(const Nfa& nfa);

}  // namespace af
