#pragma once

#include <cstddef>
#include <string>

#include "libauto/core/budget.hpp"
#include "libauto/explain/diagram.hpp"
#include "libauto/finite/run.hpp"

// Runs of a finite automaton, as people read them.
namespace af {

/// The tree of the configurations (state, input left) on `word`, its accepting branches highlighted.
/// A branch ends where an ε-cycle brings a configuration back. Where the whole tree would be too large
/// to read, each configuration is unfolded only the first time.
Diagram configuration_tree(const Nfa& nfa, const Spelling& word, Budget& budget);

/// `q0 ─a→ q1 ─ε→ q2`; the middle of a long one is left out.
std::string show_path(const Path& path, const Names& states, const Alphabet& alphabet);
/// `{q0, q1}`, or `∅`; past `most` members, an ellipsis.
std::string show_members(const std::vector<std::uint32_t>& members, const Names& names,
                         std::size_t most = 40);

}  // namespace af
