#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/finite/run.hpp"

// Worked answers to questions about one finite automaton. Each adds a heading of level 1.
namespace af {

/// The useful states, and how they settle whether the language is empty or finite.
void explain_useful_states(Document& document, const Nfa& nfa);

/// `run` is an accepting run of `nfa`, and `loop` its first loop.
void explain_pumping(Document& document, const Nfa& nfa, const Path& run, const Pumping& loop);

/// The recurrence that counts the words, and its first values.
void explain_counting(Document& document, const Dfa& dfa, std::optional<std::uint64_t> max_length,
                      Budget& budget);

/// An accepting run for each of `words`, which are the first of `all_words` that were listed.
void explain_listed_words(Document& document, const Nfa& nfa, const std::vector<Word>& words,
                          std::size_t all_words, Budget& budget);

}  // namespace af
