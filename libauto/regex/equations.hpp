#pragma once

#include <vector>

#include "libauto/regex/regex.hpp"

namespace af {

/// Right-linear equations between languages, X = αY + βZ + γ. The language is that of the first unknown.
struct Equations {
  struct Term {
    std::vector<Regex::Node> coefficient;  ///< an expression over `alphabet`
    std::uint32_t unknown = kNone;         ///< kNone in a constant term
    bool operator==(const Term&) const = default;
  };

  Alphabet alphabet;
  Names unknowns;
  std::vector<std::vector<Term>> right_sides;  ///< one for each unknown
  bool operator==(const Equations&) const = default;
};

}  // namespace af
