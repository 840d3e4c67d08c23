#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/object/object.hpp"

namespace af {

/// Whether an object of any kind meets a requirement; unknown where its kind has no such property, or it
/// cannot be decided. `max-states` counts the nonterminals of a grammar.
Finding check(const Object& object, const Requirement& requirement, Budget& budget);

/// Whether the property depends on the language alone, and not on how that is described.
bool is_about_language(Property property);

}  // namespace af
