#pragma once

#include <vector>

#include "formats/picture/layout.hpp"

// Given the nodes' places, chooses for each arrow one of the few shapes that people write by hand in TikZ (a
// bend, a loop on some side) and a place for its label, so that as little as possible overlaps.
namespace af::routing {

struct Box {
  Point centre;
  Point half;  ///< half the width and half the height
};

/// One of eight directions: each of `x` and `y` is -1, 0 or 1, and `y` grows downwards.
struct Side {
  int x = 0;
  int y = -1;
};

struct Route {
  int bend = 0;       ///< degrees to the left
  int label_at = 50;  ///< percent of the way
  Side side;          ///< where the label lies, and a loop too
  int gap = 0;        ///< further points between the line and a label above or below it
  Box label = {};
  std::vector<Point> path = {};
};

/// A route for each arrow. `label_sizes` are half sizes, as in a `Box`. Linear in the arrows' total length.
std::vector<Route> route_arrows(const Diagram& diagram, const std::vector<Box>& nodes,
                                const std::vector<Point>& label_sizes);

}  // namespace af::routing
