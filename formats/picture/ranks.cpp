#include "formats/picture/ranks.hpp"

#include <algorithm>

#include "libauto/core/ids.hpp"

namespace af {

std::vector<std::uint32_t> search_order(const Diagram& diagram) {
  std::vector<std::size_t> roots;
  for (std::size_t node = 0; node < diagram.nodes.size(); ++node) {
    if (diagram.nodes[node].start) roots.push_back(node);
  }
  std::vector<std::vector<std::uint32_t>> targets(diagram.nodes.size());
  for (const Diagram::Arrow& arrow : diagram.arrows) targets[arrow.source].push_back(arrow.target);
  for (std::size_t node = 0; node < targets.size(); ++node) roots.push_back(node);
  std::vector<std::uint32_t> place(targets.size(), kNone);
  std::vector<std::size_t> queue;
  const auto meet = [&](std::size_t node) {
    if (place[node] != kNone) return;
    place[node] = static_cast<std::uint32_t>(queue.size());
    queue.push_back(node);
  };
  std::size_t next = 0;
  for (const std::size_t root : roots) {
    for (meet(root); next < queue.size(); ++next) {
      for (const std::uint32_t target : targets[queue[next]]) meet(target);
    }
  }
  return place;
}

std::size_t total_span(const Diagram& diagram) {
  const std::vector<std::uint32_t> place = search_order(diagram);
  std::vector<std::pair<std::uint32_t, std::uint32_t>> forward;
  for (const Diagram::Arrow& arrow : diagram.arrows) {
    if (arrow.source != arrow.target)
      forward.emplace_back(std::minmax(place[arrow.source], place[arrow.target]));
  }
  std::sort(forward.begin(), forward.end());
  std::vector<std::size_t> column(place.size());
  for (const auto& [from, to] : forward) column[to] = std::max(column[to], column[from] + 1);
  std::size_t span = 0;
  for (const auto& [from, to] : forward) span += column[to] - column[from];
  return span;
}

}  // namespace af
