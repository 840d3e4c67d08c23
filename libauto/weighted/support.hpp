#pragma once

#include <vector>

#include "libauto/finite/automaton.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// The starts, moves and accepting states whose weight is not zero, with parallel moves added up.
struct Support {
  Nfa graph;
  std::vector<Weight> weights;  ///< beside `graph.moves.all()`

  const Weight& weight_of(const Move& move) const { return weights[graph.moves.index_of(move)]; }
};
Support support_of(const Weighted& automaton);
/// The words that have a path. Unlike a support's graph, it always has a start state.
Nfa path_language(const Weighted& automaton);

/// Whether weights that are not zero may add up to zero. If not, the words whose weight is not zero are the
/// language of the support.
bool may_cancel(const Weighted& automaton);

/// The same automaton over `alphabet`, which has all its symbols.
Weighted with_alphabet(Weighted automaton, const Alphabet& alphabet);

/// Gives both the union of their alphabets, and one semiring: a natural automaton beside a rational one
/// becomes rational. Throws on any other two semirings.
void make_compatible(Weighted& first, Weighted& second);

/// An automaton with the same states, and the weights in its labels, such that two automata over one semiring
/// are isomorphic exactly when these are.
Nfa labelled_graph(const Weighted& automaton);

}  // namespace af
