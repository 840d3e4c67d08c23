#pragma once

#include <string>
#include <utility>
#include <vector>

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

struct DotOptions {
  bool for_picture = false;  ///< wrap and shorten long labels
  bool records = false;      ///< nodes are records `label|note`, as LearnLib and AALpy have Moore states
  std::vector<std::pair<std::string, std::string>> attributes = {};  ///< further ones, of the graph
};

/// Node i is called `si`, and each start has an arrow from an invisible `__start0`, `__start1`, …
void write_dot(const Diagram& diagram, const DotOptions& options, Sink& out);

}  // namespace af
