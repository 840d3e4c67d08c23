#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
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

/// An automaton for the least solution. The unknowns are its first states, and keep their names.
Nfa equations_to_nfa(const Equations& equations, Budget& budget);

/// An equation for each state and under its name, whose solution is the words accepted from that state.
/// The start state comes first; several get a new first unknown, which is their union.
Equations state_equations(const Nfa& nfa);

}  // namespace af
