#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/finite/pair_table.hpp"

namespace af {

/// The pairs of a complete DFA in the order they are marked, then the triangular table with the word that
/// separates each. Adds a heading of level 2.
void explain_pair_table(Document& document, const Dfa& dfa, const PairTable& pairs);

}  // namespace af
