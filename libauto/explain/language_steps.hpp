#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/object/language_compare.hpp"

namespace af {

/// What `compare_languages` proved or tried, and each object's own run on the witness.
void explain_comparison(Document& document, const Language& first, const Language& second,
                        LanguageRelation relation, const LanguageComparison& comparison, Budget& budget);

}  // namespace af
