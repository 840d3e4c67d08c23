#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// Whether a grammar has a property; a "no" names the rule, the symbol or the word that shows it.
/// `no-epsilon`, `cnf` and `gnf` allow S → ε for a start S that is on no right side. Unknown are the
/// properties of automata, `ll1` (which libauto/parsing decides), and what is undecidable for the grammar's
/// type.
Finding check(const Grammar& grammar, Property property, Budget& budget);

}  // namespace af
