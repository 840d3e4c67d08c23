#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/explain/document.hpp"
#include "libauto/transducer/machines.hpp"

// Each function converts, adds its worked solution to `document`, and returns the result.
namespace af {

Mealy explain_to_mealy(Document& document, const Moore& moore);
Moore explain_to_moore(Document& document, const Mealy& mealy, const Naming& naming, Budget& budget);

}  // namespace af
