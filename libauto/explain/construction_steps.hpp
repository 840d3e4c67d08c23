#pragma once

#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/finite/construction.hpp"

namespace af {

/// How `construct` made `result` of `operands`: the idea, what changes, and the automata before and after.
/// The operand of a complement is the deterministic one.
void explain_construction(Document& document, Construction construction, const std::vector<Nfa>& operands,
                          const Nfa& result);

/// The table of a one-to-one map of states, as of an isomorphism or a renaming.
void show_state_map(Document& document, Text from_heading, const Names& from, Text to_heading,
                    const Names& to);

}  // namespace af
