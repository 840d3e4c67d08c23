#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/finite/automaton.hpp"

// What the worked solutions for finite automata share.
namespace af::finite_text {

/// Past so many lines, a list of moves or pairs is cut short.
inline constexpr std::size_t kMostLines = 2 * Document::kMostRows;

/// `a, b, c` for the items 0 to `count` - 1; only the first `most` and `…` if there are more.
std::string listed(std::size_t count, const std::function<std::string(std::size_t)>& item,
                   std::size_t most = Document::kMostRows);
/// `{A, B}` or `∅`, cut short likewise.
std::string set_of(std::span<const State> states, const Names& names);
/// The name that the empty word goes by over this alphabet, or the word, cut short likewise.
std::string word_of(const Spelling& word, const Alphabet& alphabet);

/// `C-ε`, with the name that the empty word goes by over this alphabet.
std::string closure_operator(const Alphabet& alphabet);

/// The table and the diagram, with single states in the cells if it is deterministic.
void show_automaton(Document& document, const Nfa& nfa);

/// A DFA whose states stand for something: subsets, tuples, classes.
struct Construction {
  const Dfa& result;
  std::string meaning_heading;
  std::function<std::string(State)> meaning;
};

/// Whether the state's name already says what it stands for, as with `--names sets`.
bool is_named_by_meaning(const Construction& construction, State state);
/// `q1 = {A, B}`.
std::string defined(const Construction& construction, State state);

/// Takes each state in turn and gives a line for each symbol. `working` is that line up to what the move
/// leads to; the target's name, and whether it is new, are added.
void show_moves(Document& document, const Construction& construction,
                const std::function<std::string(State, Symbol)>& working);
/// The table with a column for the meanings, and the diagram.
void show_result(Document& document, const Construction& construction);

}  // namespace af::finite_text
