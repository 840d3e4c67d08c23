#pragma once

#include "libauto/grammar/grammar.hpp"
#include "libauto/pushdown/pda.hpp"

namespace af {

/// The automaton that follows a leftmost derivation on its stack, in linear time. It has a move for each
/// rule, in order, and then one for each terminal in use. To accept by empty stack it needs one state; by
/// final state it has three, and a move before and one after those. Throws unless the grammar is
/// context-free.
Pda grammar_to_pda(const Grammar& grammar, AcceptBy accept_by, const Naming& naming = {});

}  // namespace af
