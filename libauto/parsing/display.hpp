#pragma once

#include <functional>
#include <string>

#include "libauto/explain/diagram.hpp"
#include "libauto/parsing/tree.hpp"

namespace af {

/// Calls `visit` with the start symbol and the form after each step, until it returns false.
void for_each_form(const Grammar& grammar, const Derivation& derivation,
                   const std::function<bool(const Form&)>& visit);

/// A leaf ε stands for an empty right side.
Diagram tree_diagram(const Grammar& grammar, const ParseTree& tree);

/// Where `word` went wrong and what was expected there, once `chart` has parsed and rejected it.
std::string describe_rejection(const Grammar& grammar, const Chart& chart, const Spelling& word);

}  // namespace af
