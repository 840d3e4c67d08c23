#pragma once

#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/explain/document.hpp"
#include "libauto/finite/refine.hpp"

// The parts of a minimisation that are the same for DFAs, Mealy and Moore machines. Each adds a heading of
// level 2.
namespace af {

void explain_unreachable(Document& document, const Names& states, const std::vector<State>& unreachable);

/// Each partition, where its states go, and the reason for each split. The last two of `rounds` are equal.
/// `first_partition` is the sentence that says what the first one tells apart, and `first_index` its number.
void explain_partitions(Document& document, const Names& states, const Alphabet& alphabet,
                        const MoveTable& moves, const std::vector<Partition>& rounds,
                        const Text& first_partition, std::size_t first_index = 0);

}  // namespace af
