#pragma once

#include <vector>

#include "libauto/explain/diagram.hpp"

namespace af {

/// In points (1/72 inch) from the top left corner; y grows downwards. A small state is 36 points wide.
struct Point {
  double x = 0;
  double y = 0;
};

/// The centre of each node, as Graphviz places it. Without Graphviz, or past the size that it draws, the
/// nodes lie on a circle, and those of a tree in rows.
std::vector<Point> lay_out(const Diagram& diagram);

}  // namespace af
