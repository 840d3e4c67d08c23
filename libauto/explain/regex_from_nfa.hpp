#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/regex/to_regex.hpp"

namespace af {

/// From an automaton or equations to an expression: each state removed, each use of Arden's lemma, or each
/// round of Kleene's construction.
void explain_to_regex(Document& document, const ToRegexSteps& steps);

}  // namespace af
