#pragma once

#include "libauto/pushdown/pda.hpp"

namespace af {

/// An automaton for the same language that accepts in that way; `pda` itself if it already does.
/// It gets a new symbol for the bottom of the stack, and up to two new states.
Pda with_acceptance(const Pda& pda, AcceptBy accept_by);

/// An automaton for the same language that accepts by empty stack, starts with a symbol on it, and pops
/// exactly one symbol in each move, as the books define it; `pda` itself if it is one.
Pda with_single_pops(const Pda& pda);

}  // namespace af
