#include "libauto/algebra/relation.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "libauto/core/alphabet.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"

namespace af {
namespace {

std::vector<std::uint32_t> subset_or_all(const std::vector<std::uint32_t>& subset, const Names& elements) {
  if (!subset.empty()) return subset;
  std::vector<std::uint32_t> all(elements.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

void sort_pairs(Relation& relation) {
  std::sort(relation.pairs.begin(), relation.pairs.end());
  relation.pairs.erase(std::unique(relation.pairs.begin(), relation.pairs.end()), relation.pairs.end());
}

/// A search from each element: O(elements × pairs).
void close_transitively(Relation& relation, Budget& budget) {
  const MoveTable graph = graph_of(relation);
  std::vector<std::uint32_t> last_source(relation.elements.size(), kNone);
  relation.pairs.clear();
  for (std::uint32_t source = 0; source < relation.elements.size(); ++source) {
    const auto follow = [&](std::uint32_t element) {
      budget.spend(1 + graph.from(element).size());
      for (const Move& move : graph.from(element)) {
        if (std::exchange(last_source[move.target], source) != source)
          relation.pairs.emplace_back(source, move.target);
      }
    };
    std::size_t next = relation.pairs.size();
    for (follow(source); next < relation.pairs.size(); ++next) follow(relation.pairs[next].second);
    budget.hold(relation.pairs.size());
  }
}

}  // namespace

std::vector<std::uint32_t> domain_of(const Relation& relation) {
  return subset_or_all(relation.domain, relation.elements);
}
std::vector<std::uint32_t> codomain_of(const Relation& relation) {
  return subset_or_all(relation.codomain, relation.elements);
}

MoveTable graph_of(const Relation& relation) {
  std::vector<Edge> edges;
  edges.reserve(relation.pairs.size());
  for (const auto& [from, to] : relation.pairs) edges.push_back({from, 0, to});
  return {relation.elements.size(), edges};
}

Relation closure(Relation relation, Closure properties, Budget& budget) {
  if (!is_on_one_set(relation)) throw Error(tr("a relation between two different sets has no closures"));
  if (properties.symmetric) {
    const Relation mirrored = inverse(relation);
    relation.pairs.insert(relation.pairs.end(), mirrored.pairs.begin(), mirrored.pairs.end());
  }
  if (properties.transitive) close_transitively(relation, budget);
  if (properties.reflexive) {
    for (const std::uint32_t element : domain_of(relation)) relation.pairs.emplace_back(element, element);
  }
  sort_pairs(relation);
  return relation;
}

Relation inverse(Relation relation) {
  for (auto& [from, to] : relation.pairs) std::swap(from, to);
  std::swap(relation.domain, relation.codomain);
  sort_pairs(relation);
  return relation;
}

Relation compose(const Relation& first, const Relation& second, Budget& budget) {
  Relation result;
  if (is_on_one_set(first) && is_on_one_set(second)) {
    result.elements = merged(first.elements, second.elements);
  } else {
    for (const std::uint32_t x : domain_of(first))
      result.domain.push_back(result.elements.intern(first.elements[x]));
    for (const std::uint32_t z : codomain_of(second))
      result.codomain.push_back(result.elements.intern(second.elements[z]));
    std::sort(result.codomain.begin(), result.codomain.end());
    if (result.domain.size() == result.elements.size()) result.domain.clear();
    if (result.codomain.size() == result.elements.size()) result.codomain.clear();
  }
  const std::vector<std::uint32_t> sources = translation(first.elements, result.elements);
  const std::vector<std::uint32_t> middles = translation(first.elements, second.elements);
  const std::vector<std::uint32_t> targets = translation(second.elements, result.elements);
  const MoveTable onward = graph_of(second);
  std::vector<std::uint32_t> last_source(second.elements.size(), kNone);
  for (const auto& [x, y] : first.pairs) {
    if (middles[y] == kNone) continue;
    budget.spend(1 + onward.from(middles[y]).size());
    for (const Move& move : onward.from(middles[y])) {
      if (std::exchange(last_source[move.target], x) != x)
        result.pairs.emplace_back(sources[x], targets[move.target]);
    }
    budget.hold(result.pairs.size());
  }
  sort_pairs(result);
  return result;
}

std::vector<std::vector<std::uint32_t>> equivalence_classes(const Relation& equivalence) {
  const MoveTable graph = graph_of(equivalence);
  std::vector<std::vector<std::uint32_t>> classes;
  for (const std::uint32_t element : domain_of(equivalence)) {
    if (graph.target(element, 0) != element) continue;
    classes.emplace_back();
    for (const Move& move : graph.from(element)) classes.back().push_back(move.target);
  }
  return classes;
}

Extremes extremes(const Relation& order) {
  std::vector<bool> has_lower(order.elements.size());
  std::vector<bool> has_higher(order.elements.size());
  for (const auto& [low, high] : order.pairs) {
    if (low != high) has_higher[low] = has_lower[high] = true;
  }
  Extremes found;
  for (const std::uint32_t element : domain_of(order)) {
    if (!has_lower[element]) found.minimal.push_back(element);
    if (!has_higher[element]) found.maximal.push_back(element);
  }
  return found;
}

Relation covers(const Relation& order, Budget& budget) {
  Relation strict = order;
  std::erase_if(strict.pairs, [](const auto& pair) { return pair.first == pair.second; });
  const MoveTable above = graph_of(strict);
  std::vector<std::uint32_t> far_above(order.elements.size(), kNone);
  strict.pairs.clear();
  for (std::uint32_t low = 0; low < order.elements.size(); ++low) {
    for (const Move& middle : above.from(low)) {
      if (far_above[middle.target] == low) continue;
      budget.spend(above.from(middle.target).size());
      for (const Move& high : above.from(middle.target)) far_above[high.target] = low;
    }
    for (const Move& high : above.from(low)) {
      if (far_above[high.target] != low) strict.pairs.emplace_back(low, high.target);
    }
  }
  return strict;
}

}  // namespace af
