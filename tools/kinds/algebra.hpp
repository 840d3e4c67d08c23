#pragma once

#include <vector>

#include "libauto/algebra/law.hpp"
#include "tools/kinds/commands.hpp"

namespace af::cli {

/// The laws of a relation or an operation.
std::vector<Law> algebra_laws(const Loaded& loaded, Budget& budget);
Fact law_fact(const Law& law);
/// Its elements and `laws`, then what those give it: classes, extreme elements, an identity, inverses.
std::vector<Fact> algebra_facts(const Object& object, const std::vector<Law>& laws, Budget& budget);

}  // namespace af::cli
