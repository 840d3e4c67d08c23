#include "libauto/finite/automaton.hpp"

#include <algorithm>
#include <numeric>

namespace af {
namespace {

template <class Automaton>
Automaton moved_to_alphabet(Automaton automaton, const Alphabet& alphabet) {
  const std::vector<Symbol> renamed = translation(automaton.alphabet, alphabet);
  for (Symbol symbol = 0; symbol < renamed.size(); ++symbol) {
    if (renamed[symbol] == symbol) continue;
    automaton.moves = with_symbols(automaton.moves, renamed);
    break;
  }
  automaton.alphabet = alphabet;
  return automaton;
}

}  // namespace

Nfa as_nfa(Dfa dfa) {
  return {std::move(dfa.alphabet),
          std::move(dfa.states),
          {dfa.start},
          std::move(dfa.accepting),
          std::move(dfa.moves)};
}

Dfa as_dfa(Nfa nfa) {
  return {std::move(nfa.alphabet), std::move(nfa.states), nfa.starts.front(), std::move(nfa.accepting),
          std::move(nfa.moves)};
}

bool is_deterministic(const Nfa& nfa) {
  if (nfa.starts.size() != 1) return false;
  for (State state = 0; state < nfa.moves.state_count(); ++state) {
    Symbol previous = kNone;
    for (const Move& move : nfa.moves.from(state)) {
      if (move.symbol == previous || move.symbol == kEpsilon) return false;
      previous = move.symbol;
    }
  }
  return true;
}

bool has_epsilon_moves(const MoveTable& moves) {
  return std::ranges::any_of(moves.all(), [](Move move) { return move.symbol == kEpsilon; });
}

bool is_complete(const Dfa& dfa) {
  return dfa.moves.size() == std::size_t{dfa.states.size()} * dfa.alphabet.size();
}

MoveTable with_symbols(const MoveTable& moves, const std::vector<Symbol>& renamed) {
  MoveTable result;
  result.reserve(moves.state_count(), moves.size());
  for (State state = 0; state < moves.state_count(); ++state) {
    for (const Move& move : moves.from(state)) {
      result.add(move.symbol == kEpsilon ? kEpsilon : renamed[move.symbol], move.target);
    }
    result.sort_and_end_row();
  }
  return result;
}

Nfa with_alphabet(Nfa nfa, const Alphabet& alphabet) { return moved_to_alphabet(std::move(nfa), alphabet); }
Dfa with_alphabet(Dfa dfa, const Alphabet& alphabet) { return moved_to_alphabet(std::move(dfa), alphabet); }

std::vector<State> breadth_first(const MoveTable& moves, const std::vector<State>& starts) {
  std::vector<bool> seen(moves.state_count());
  std::vector<State> order;
  order.reserve(moves.state_count());
  const auto visit = [&](State state) {
    if (seen[state]) return;
    seen[state] = true;
    order.push_back(state);
  };
  for (const State start : starts) visit(start);
  for (std::size_t next = 0; next < order.size(); ++next) {
    moves.prefetch_queue(order, next);
    for (const Move& move : moves.from(order[next])) visit(move.target);
  }
  return order;
}

std::vector<bool> reachable(const MoveTable& moves, const std::vector<State>& starts) {
  std::vector<bool> seen(moves.state_count());
  for (const State state : breadth_first(moves, starts)) seen[state] = true;
  return seen;
}

std::vector<bool> productive(const MoveTable& moves, const std::vector<bool>& accepting) {
  // Sweeps read the table in order, which is far faster than turning it round, and a few settle most
  // automata.
  constexpr int kMostSweeps = 4;
  std::vector<bool> leads = accepting;
  for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
    bool changed = false;
    bool all = true;
    for (State state = moves.state_count(); state-- > 0;) {
      if (leads[state]) continue;
      if (std::ranges::any_of(moves.from(state), [&](Move move) { return leads[move.target]; })) {
        leads[state] = changed = true;
      } else {
        all = false;
      }
    }
    if (all || !changed) return leads;
  }
  std::vector<Edge> backwards;
  for (State state = 0; state < moves.state_count(); ++state) {
    if (leads[state]) continue;
    for (const Move& move : moves.from(state)) backwards.push_back({move.target, 0, state});
  }
  return reachable(MoveTable(moves.state_count(), backwards), members(leads));
}

std::vector<State> members(const std::vector<bool>& set) {
  std::vector<State> indices;
  for (State index = 0; index < set.size(); ++index) {
    if (set[index]) indices.push_back(index);
  }
  return indices;
}

}  // namespace af
