#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "libauto/grammar/grammar.hpp"

// The names and the numbering of a grammar's symbols.
namespace af {

/// A', A'', and from there on A_3, A_4, …
std::string primed(const std::string& name, std::uint32_t times);
/// T_a, T_id, T_plus.
std::string name_for_terminal(const std::string& terminal);
/// Adds a nonterminal named `wish` or, if any symbol has that name, the first free `primed` one.
std::uint32_t add_nonterminal(Grammar& grammar, const std::string& wish);

/// Numbers the nonterminals as a reader meets them: the start, the left sides, the rest.
/// Those that no rule mentions go.
Grammar with_nonterminals_in_order(Grammar grammar);
/// Keeps only the terminals that are marked or that a rule has.
Grammar without_other_terminals(Grammar grammar, const std::vector<bool>& marked);
/// Whether they have the same symbols, start and rules, by name. A repeated rule counts once, where it is
/// first.
bool same_but_for_numbering(const Grammar& first, const Grammar& second);

}  // namespace af
