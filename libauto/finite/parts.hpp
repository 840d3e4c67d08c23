#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

// Adding, dropping and renaming states. The language stays, and so does determinism.
namespace af {

/// The states that lie on a path from a start state to an accepting one.
std::vector<bool> useful_states(const Nfa& nfa);

/// Only the states in `kept`, with their names. If no start state is among them, the first one stays alone.
Nfa restricted(const Nfa& nfa, const std::vector<bool>& kept);
Nfa accessible_part(const Nfa& nfa);
Nfa coaccessible_part(const Nfa& nfa);
Nfa trim(const Nfa& nfa);

/// With a dead state, the last, that takes every missing move; unchanged if none is missing.
Nfa completed(Nfa nfa, Budget& budget);
Dfa completed(Dfa dfa, Budget& budget);

/// Adds `count` states, named by the first free ones of q0, q1, …, and returns the first of them.
State add_numbered_states(Names& states, std::uint32_t count);

/// The states in breadth-first order, then the unreachable ones.
std::vector<State> naming_order(const Nfa& nfa);
/// The same automaton with its states in `naming_order`, and named afresh.
Nfa renamed(const Nfa& nfa, const Naming& naming);

}  // namespace af
