#pragma once

#include <string_view>

#include "libauto/explain/diagram.hpp"
#include "libauto/object/object.hpp"

// State diagrams: node i is state i, and one arrow holds all the moves between a pair of states.
namespace af {

/// Whether it is a machine or a relation. Draw a regex, a regular grammar or equations through `to_nfa`.
bool has_diagram(const Object& object);

/// Throws unless `has_diagram`. `epsilon` names the empty word; by default ε, unless that is a symbol.
Diagram diagram_of(const Object& object, std::string_view epsilon = {});
Diagram diagram_of(const Dfa& dfa);
Diagram diagram_of(const Nfa& nfa, std::string_view epsilon = {});

}  // namespace af
