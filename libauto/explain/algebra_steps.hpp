#pragma once

#include "libauto/algebra/monoid.hpp"
#include "libauto/algebra/relation.hpp"
#include "libauto/explain/document.hpp"

namespace af {

/// The diagram of the `covers` of a partial order.
Diagram hasse_diagram(const Relation& covers);

/// Closes a relation, says which pairs each property brings in, and returns the result.
Relation explain_closure(Document& document, Relation relation, Closure properties, Budget& budget);

/// Composes two relations, shows the element that links each pair, and returns the result.
Relation explain_composition(Document& document, const Relation& first, const Relation& second,
                             Budget& budget);

/// Shows which pairs of a partial order follow from others, and returns the rest.
Relation explain_covers(Document& document, const Relation& order, Budget& budget);

/// What each element of the monoid of `nfa` does to its states.
void explain_monoid(Document& document, const Nfa& nfa, const TransitionMonoid& monoid);

}  // namespace af
