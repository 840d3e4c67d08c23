#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "libauto/explain/diagram.hpp"

// What a layout in columns will be like, before Graphviz is asked for it.
namespace af {

/// Each node's place in a breadth-first search from the starts, and then from whatever is left.
std::vector<std::uint32_t> search_order(const Diagram& diagram);
/// How many columns the arrows cross in all, when each runs forward in that order. `dot`'s time grows with
/// it.
std::size_t total_span(const Diagram& diagram);

}  // namespace af
