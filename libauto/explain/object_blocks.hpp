#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/object/object.hpp"

namespace af {

/// Adds an object of any kind as a sheet prints it: a machine's table and diagram, or its formulas.
void show_object(Document& document, const Object& object);

}  // namespace af
