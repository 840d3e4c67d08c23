#pragma once

#include <span>

#include "libauto/explain/document.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// Adds the rules of a grammar, a line for each left side, cut short if they are many.
void explain_rules(Document& document, const Grammar& grammar);
/// Adds some `rules` over the symbols of `grammar`. Those that are not among `plain` get the style `marked`.
void explain_rules(Document& document, const Grammar& grammar, std::span<const Rule> rules,
                   std::span<const Rule> plain, Text::Style marked);

}  // namespace af
