#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/object/object.hpp"

// The one place that turns any description of a regular language into an automaton.
namespace af {

/// Whether it is a DFA, an NFA, a regex, equations, or a right- or left-linear grammar.
bool is_regular(const Object& object);

/// An automaton is kept as it is. Throws `wrong_kind`, or points at the rule in the way, unless `is_regular`.
Nfa to_nfa(Object object, Budget& budget);
/// A deterministic automaton is kept as it is; anything else is determinised, without the empty set.
Dfa to_dfa(Object object, Budget& budget);

/// "this is a Turing machine, but `needed` is needed", with the tools that do take that kind as the hint.
Error wrong_kind(Kind given, Message needed);

}  // namespace af
