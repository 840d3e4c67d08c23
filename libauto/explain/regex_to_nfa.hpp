#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/regex/derivatives.hpp"
#include "libauto/regex/glushkov.hpp"
#include "libauto/regex/thompson.hpp"

// From an expression to an automaton, as a worked solution. `result` gives the states their names.
namespace af {

void explain_thompson(Document& document, const Regex& regex, const ThompsonSteps& steps, const Nfa& result);
void explain_glushkov(Document& document, const Regex& regex, const GlushkovSteps& steps, const Nfa& result);
void explain_derivatives(Document& document, const Regex& regex, const DerivativeSteps& steps,
                         const Nfa& result);

}  // namespace af
