#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace af {

/// A graph to draw, with no layout yet. Labels are plain text; the writers escape them.
struct Diagram {
  enum class Style {
    kMachine,  ///< circles, left to right
    kTree,     ///< bare labels from the top down; node 0 is the root, and children keep their edges' order
    kHasse,    ///< bare labels from the bottom up, without arrowheads
  };
  struct Node {
    std::string label;
    std::string note = {};  ///< a second line: a Moore output, a weight, a leaf's verdict
    bool start = false;
    bool accepting = false;
    bool highlighted = false;
  };
  struct Arrow {
    std::uint32_t source = 0;
    std::uint32_t target = 0;
    std::vector<std::string> labels = {};
    bool highlighted = false;
  };

  Style style = Style::kMachine;
  bool stacked_labels = false;  ///< a line for each label of an arrow, instead of commas between them
  std::vector<Node> nodes;
  std::vector<Arrow> arrows;
};

}  // namespace af
