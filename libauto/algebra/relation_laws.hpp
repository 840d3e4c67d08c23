#pragma once

#include <vector>

#include "libauto/algebra/law.hpp"
#include "libauto/algebra/structures.hpp"
#include "libauto/core/budget.hpp"

namespace af {

/// reflexive, irreflexive, symmetric, antisymmetric, transitive, equivalence, partial-order and total-order,
/// which apply to a relation on one set; partial-function and function; and injective, surjective and
/// bijective, which apply to a partial function.
std::vector<Law> laws_of(const Relation& relation, Budget& budget);

}  // namespace af
