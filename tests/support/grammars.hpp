#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>

#include "libauto/core/random.hpp"
#include "libauto/grammar/grammar.hpp"

// Seeded random grammars, and the plainest way to list their words, for tests to compare against.
namespace af::test {

/// A context-free grammar over a, b, … with the nonterminals S, A, B, … (at most 19), about `rules` rules for
/// each, and plenty of ε-rules, unit cycles, left recursion and useless symbols. No rule is there twice.
Grammar random_grammar(Random& random, std::uint32_t nonterminals, std::uint32_t terminals,
                       std::uint32_t rules = 3);

/// From "S>aSb|;A>a", without the `grammar` format: capitals are nonterminals, other characters terminals.
Grammar tiny_grammar(std::string_view rules);

/// The words of a context-free grammar up to a length, as the least solution of its equations.
std::set<Spelling> words_up_to(const Grammar& grammar, std::size_t max_length);
/// The same words, each with its symbols joined.
std::set<std::string> joined_words_up_to(const Grammar& grammar, std::size_t max_length);

}  // namespace af::test
