#pragma once

#include <cstdint>
#include <vector>

#include "libauto/course/grading/table.hpp"

// The share of words that an answer gets right, counted so that ignoring the input earns nothing.
namespace af::grading {

/// What the solution does with the words of one length.
struct Length {
  /// The words without the commonest outcome: for a language, the fewer of those in it and outside it.
  double minority = 0;
  std::uint32_t commonest = 0;
};

/// Each length loses its `wrong` words over its minority, and 1 at most. What there is to lose is what the
/// best constant answer loses, so every constant answer gets 0. Only the lengths in `wrong` count.
double word_share(const std::vector<Length>& lengths, const std::vector<double>& wrong);

/// For the lengths that count, as parts of all words of each length. A Mealy machine's begin at 1.
std::vector<Length> lengths_of(const Table& solution);
/// In the same unit, the words of the first `count` of those lengths on which the outcomes differ.
std::vector<double> wrong_words(const Table& answer, const Table& solution, const Pairs& pairs,
                                std::size_t count);

}  // namespace af::grading
