#pragma once

#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/finite/closure.hpp"

// Running a finite automaton on a word. A symbol that is kNone, from outside the alphabet, has no move.
namespace af {

/// Runs one NFA, which must outlive it, on many words.
class Runner {
 public:
  explicit Runner(const Nfa& nfa) : nfa_(nfa), stepper_(nfa.moves), start_(stepper_.closure(nfa.starts)) {}

  bool accepts(const Word& word);
  /// The set of states before the first symbol and after each one, up to the first empty set.
  std::vector<std::vector<State>> trace(const Word& word, Budget& budget);

 private:
  const Nfa& nfa_;
  SetStepper stepper_;
  std::vector<State> start_;
};

bool accepts(const Dfa& dfa, const Word& word);
bool accepts(const Nfa& nfa, const Word& word);

/// The word with kNone for each symbol that is outside the alphabet.
Word encode_loosely(const Spelling& spelling, const Alphabet& alphabet);

/// A walk along moves, ε-moves included.
struct Path {
  State start = 0;
  std::vector<Move> moves;

  State end() const { return moves.empty() ? start : moves.back().target; }
  Word word() const;
};

/// An accepting run on `word` with the fewest moves, if there is one.
std::optional<Path> accepting_run(const Nfa& nfa, const Word& word, Budget& budget);

/// The paths from the start states that read the shortest words.
class ShortestPaths {
 public:
  explicit ShortestPaths(const Nfa& nfa);
  /// The reachable states, the nearest first.
  const std::vector<State>& order() const { return order_; }
  /// The path to a reachable state.
  Path to(State state) const;

 private:
  std::vector<State> order_;
  std::vector<Move> back_;  ///< for each state, the symbol that led to it and the state before
};

/// A shortest accepted word, unless the language is empty.
std::optional<Word> shortest_word(const Nfa& nfa);

/// word = u v w, where v is not empty and leads from `state` back to it, so that every u vⁱ w is accepted.
struct Pumping {
  Word u, v, w;
  State state = 0;
};
/// The first loop of an accepting run, so that |uv| is at most the number of states; nothing if it has none.
std::optional<Pumping> first_loop(const Path& run);

}  // namespace af
