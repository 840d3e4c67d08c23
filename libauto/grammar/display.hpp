#pragma once

#include <span>
#include <string>
#include <vector>

#include "libauto/grammar/grammar.hpp"

// Forms and rules as text for messages and steps. Text that must read back is the `grammar` format's job.
namespace af {

std::string symbol_name(const Grammar& grammar, GrammarSymbol symbol);
/// "a S b", or "ε".
std::string show_form(const Grammar& grammar, std::span<const GrammarSymbol> form);
/// "S → a S b".
std::string show_rule(const Grammar& grammar, const Rule& rule);
/// For a message: in quotes, and shortened if it is long.
std::string quote_rule(const Grammar& grammar, const Rule& rule);
/// "{A, B}", or "∅"; a very large set ends in "…".
std::string show_nonterminals(const Grammar& grammar, std::span<const std::uint32_t> nonterminals);

/// The rules cut into runs with one left side, each of which is written as one line.
std::vector<std::span<const Rule>> rule_runs(std::span<const Rule> rules);
/// A line for each run: "S → a S b | ε".
std::vector<std::string> show_rules(const Grammar& grammar);

}  // namespace af
