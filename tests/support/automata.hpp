#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "libauto/core/random.hpp"
#include "libauto/finite/automaton.hpp"

// Seeded random automata, and the plainest way to run one, for tests to compare against.
namespace af::test {

/// a, b, c, …
Alphabet letters(std::uint32_t count);
/// Each move is there with the chance `percent_present`.
Dfa random_dfa(Random& random, std::uint32_t states, std::uint32_t symbols,
               std::uint32_t percent_present = 100);
/// About 1.3 moves for each state and symbol, sometimes several start states, and ε-moves if asked.
Nfa random_nfa(Random& random, std::uint32_t states, std::uint32_t symbols, bool epsilon_moves = true);

/// (a+b)*a(a+b)^(n-1), whose DFA has 2^n states.
Nfa nth_from_end(std::uint32_t n);

/// Every word up to a length: the shorter first, and then in the alphabet's order.
std::vector<Spelling> all_words(const Alphabet& alphabet, std::size_t max_length);
/// By a search through configurations that shares no code with the library's algorithms.
bool plainly_accepts(const Nfa& nfa, const Spelling& word);
bool plainly_accepts(const Dfa& dfa, const Spelling& word);

}  // namespace af::test
