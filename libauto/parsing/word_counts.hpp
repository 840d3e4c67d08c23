#pragma once

#include <cstdint>
#include <optional>

#include "libauto/finite/counting.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// The number of words of each length up to `max_length`, without listing them, in O(size × max_length²)
/// multiplications. Nothing unless a parser's table proves the context-free grammar unambiguous.
std::optional<WordCounts> count_words_by_trees(const Grammar& grammar, std::uint64_t max_length,
                                               Budget& budget);

}  // namespace af
