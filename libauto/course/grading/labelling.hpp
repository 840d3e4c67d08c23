#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "libauto/course/exercise.hpp"

namespace af::grading {

/// Which words to label.
struct Sampling {
  std::size_t short_words = 0;  ///< all words of as many lengths as have no more than this together
  std::size_t others = 0;       ///< of each sort: the next accepted, longer ones, and near misses of both
  std::optional<std::uint64_t> max_length = {};  ///< in place of `short_words`
};

/// Seeded words with what the solution of a `prepared` exercise does with them. Of a machine with output,
/// only inputs for which it has one, unless the tests have words to reject as well.
LabelledWords labelled_by_solution(const Exercise& exercise, const Sampling& sampling, Budget& budget);

}  // namespace af::grading
