#pragma once

#include <string>

#include "libauto/core/budget.hpp"
#include "libauto/parsing/dotted.hpp"

namespace af {

struct TreeCount {
  bool infinite = false;
  std::string digits = "0";  ///< of a finite count
  bool operator==(const TreeCount&) const = default;
};

/// The exact number of parse trees of a word, with one multiplication for each step of Earley's parser.
TreeCount count_trees(const DottedGrammar& grammar, const Word& word, Budget& budget);

}  // namespace af
