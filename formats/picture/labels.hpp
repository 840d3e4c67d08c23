#pragma once

#include <string>
#include <vector>

#include "libauto/explain/diagram.hpp"

// The lines of a label in a picture: printable, wrapped, and ended by … if they would crowd out the rest.
namespace af {

std::vector<std::string> label_lines(const Diagram::Node& node);
std::vector<std::string> label_lines(const Diagram& diagram, const Diagram::Arrow& arrow);

}  // namespace af
