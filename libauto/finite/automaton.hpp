#pragma once

#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/finite/moves.hpp"

namespace af {

/// A finite automaton with any moves, ε included. It has a state and a start state at least.
struct Nfa {
  Alphabet alphabet;
  Names states;
  std::vector<State> starts;  ///< sorted
  std::vector<bool> accepting;
  MoveTable moves;
  bool operator==(const Nfa&) const = default;
};

/// At most one move for each state and symbol, and none on ε. A missing move rejects.
struct Dfa {
  Alphabet alphabet;
  Names states;
  State start = 0;
  std::vector<bool> accepting;
  MoveTable moves;
  bool operator==(const Dfa&) const = default;
};

Nfa as_nfa(Dfa dfa);
/// The same states and moves, of an automaton that `is_deterministic`.
Dfa as_dfa(Nfa nfa);

bool is_deterministic(const Nfa& nfa);
bool has_epsilon_moves(const MoveTable& moves);
bool is_complete(const Dfa& dfa);

/// The moves with each symbol s replaced by `renamed[s]`; ε stays.
MoveTable with_symbols(const MoveTable& moves, const std::vector<Symbol>& renamed);
/// The same automaton over `alphabet`, which has all its symbols, in any order.
Nfa with_alphabet(Nfa nfa, const Alphabet& alphabet);
Dfa with_alphabet(Dfa dfa, const Alphabet& alphabet);

/// The states that `starts` lead to, in breadth-first order.
std::vector<State> breadth_first(const MoveTable& moves, const std::vector<State>& starts);
/// For each state, whether `starts` lead to it.
std::vector<bool> reachable(const MoveTable& moves, const std::vector<State>& starts);
/// For each state, whether it leads to an accepting one.
std::vector<bool> productive(const MoveTable& moves, const std::vector<bool>& accepting);
/// The indices that are true.
std::vector<State> members(const std::vector<bool>& set);

}  // namespace af
