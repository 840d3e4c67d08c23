#pragma once

#include "libauto/object/language_compare.hpp"

namespace af::language {

/// Works on the sides of `result` that are needed and still open: first on their words in order, and then on
/// longer ones drawn at random.
void search_for_witnesses(const Language& first, const Language& second, const ComparisonOptions& options,
                          LanguageComparison& result, Budget& budget);

}  // namespace af::language
