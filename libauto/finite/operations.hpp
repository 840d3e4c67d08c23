#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

// The textbook constructions on regular languages. The operands' states keep their indices and names, and a
// new state comes last. With two operands, the alphabet is the union of theirs, and the states of the second
// follow those of the first, with new names if the two have a name in common.
namespace af {

/// Completes the DFA, and swaps accepting and rejecting states.
Dfa complement(Dfa dfa, Budget& budget);

/// A new start state with ε-moves to the old ones.
Nfa union_of(const Nfa& first, const Nfa& second);
/// ε-moves from the accepting states of `first` to the start of `second`.
Nfa concatenation(const Nfa& first, const Nfa& second);
/// A new state, which starts and alone accepts, with ε-moves to the old start and from the old accepting
/// states.
Nfa star(Nfa nfa);
/// ε-moves from the accepting states to the start.
Nfa plus(Nfa nfa);
/// The moves turned round, and a new start state with ε-moves to the old accepting states.
Nfa reversal(Nfa nfa);

/// δ'(q, σ) = C(δ(C(q), σ)), where C is the ε-closure; q accepts if C(q) has an accepting state.
Nfa without_epsilon(const Nfa& nfa, Budget& budget);

/// Adds those of `symbols` that the alphabet lacks, each as a loop on every state: they are ignored.
Nfa with_self_loops(Nfa nfa, const Alphabet& symbols, Budget& budget);

/// The beginnings of the words: every state that leads to an accepting one accepts.
Nfa prefixes(Nfa nfa);
/// The endings of the words: a new start state with ε-moves to every reachable state.
Nfa suffixes(Nfa nfa);
/// The words x with xy in `nfa` for some y in `divisor`. Only the accepting states change.
Nfa right_quotient(Nfa nfa, const Nfa& divisor, Budget& budget);
/// The words y with xy in `nfa` for some x in `divisor`: a new start state, with ε-moves to where such x
/// lead.
Nfa left_quotient(Nfa nfa, const Nfa& divisor, Budget& budget);

}  // namespace af
