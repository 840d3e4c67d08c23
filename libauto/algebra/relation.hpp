#pragma once

#include <cstdint>
#include <vector>

#include "libauto/algebra/structures.hpp"
#include "libauto/core/budget.hpp"
#include "libauto/finite/moves.hpp"

// Making relations from relations.
namespace af {

/// The sets that the first and the second of a pair come from.
std::vector<std::uint32_t> domain_of(const Relation& relation);
std::vector<std::uint32_t> codomain_of(const Relation& relation);
inline bool is_on_one_set(const Relation& relation) { return domain_of(relation) == codomain_of(relation); }
/// A move on symbol 0 for each pair.
MoveTable graph_of(const Relation& relation);

struct Closure {
  bool reflexive = false;
  bool symmetric = false;
  bool transitive = false;
};
/// The least relation with those properties that contains `relation`. Throws unless that `is_on_one_set`.
Relation closure(Relation relation, Closure properties, Budget& budget);

Relation inverse(Relation relation);

/// The pairs (x, z) with some y such that `first` has (x, y) and `second` has (y, z); written second ∘ first.
Relation compose(const Relation& first, const Relation& second, Budget& budget);

/// The classes of an equivalence, by their first elements.
std::vector<std::vector<std::uint32_t>> equivalence_classes(const Relation& equivalence);

/// Of a partial order, in which (a, b) means a ≤ b.
struct Extremes {
  std::vector<std::uint32_t> minimal;  ///< if there is one only, it is the least
  std::vector<std::uint32_t> maximal;
};
Extremes extremes(const Relation& order);
/// The pairs a < b of a partial order with nothing between them: the lines of its Hasse diagram.
Relation covers(const Relation& order, Budget& budget);

}  // namespace af
