#pragma once

#include <string>
#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/turing/notation.hpp"

namespace af {

/// A run as a chain of configurations, and why it ends as it does. `trace` holds the first of them.
void explain_turing_run(Document& document, const TmRunner& runner, const TmPrinter& printer,
                        const Word& input, const std::vector<std::string>& trace, const TmRun& run);

}  // namespace af
