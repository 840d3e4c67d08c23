#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/transducer/machines.hpp"

namespace af {

/// An input and the two outputs for it; an output is missing where the machine stops before the end.
struct OutputDifference {
  Spelling input;
  std::optional<Spelling> first;
  std::optional<Spelling> second;
};

/// A pair of states that a comparison reached.
struct StatePair {
  State first = 0;
  State second = 0;
  std::uint32_t parent = kNone;  ///< the pair that it was reached from
  Symbol symbol = kNone;         ///< on this symbol of the first machine
};

/// A shortest input on which the machines write different words, or only one stops; nothing if there is none.
/// Between a Mealy and a Moore machine, the output of the Moore machine's start state does not count.
/// `pairs` receives the pairs of states whose moves were compared. Nearly linear (Hopcroft and Karp, 1971).
std::optional<OutputDifference> find_difference(const Transducer& first, const Transducer& second,
                                                Budget& budget, std::vector<StatePair>* pairs = nullptr);
/// The input that leads to one of those pairs.
Word input_to(const std::vector<StatePair>& pairs, std::uint32_t index);

/// An automaton with the machine's states, and its outputs in the labels, such that two machines of one kind
/// are isomorphic exactly when their automata are.
Nfa labelled_graph(const Transducer& machine);

/// For machines of one kind, all of whose states are reachable: the pairs of outputs to exchange so that the
/// first becomes isomorphic to the second, if there are such.
std::optional<std::vector<std::pair<std::string, std::string>>> output_renaming(const Transducer& first,
                                                                                const Transducer& second);

}  // namespace af
