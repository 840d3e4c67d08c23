#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/omega/buchi.hpp"

// Alphabets whose symbols are the valuations of some propositions, named as conjunctions: `a&!b`.
// In symbol number v, proposition number p is true if bit p of v is set.
namespace af {

inline constexpr std::size_t kMostPropositions = 16;

/// `propositions` are sorted, and have no `&`, no blank and no leading `!`. Of none, the one symbol is
/// `true`.
Alphabet valuations(const std::vector<std::string>& propositions);
/// The propositions of an alphabet that has exactly their valuations, in any order.
std::optional<std::vector<std::string>> propositions_of(const Alphabet& alphabet);

/// Gives both automata the union of their alphabets; or, if both alphabets are valuations, those of the
/// union of the propositions, where neither automaton minds the other's.
void share_alphabet(Buchi& first, Buchi& second, Budget& budget);

}  // namespace af
