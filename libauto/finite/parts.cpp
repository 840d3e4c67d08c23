#include "libauto/finite/parts.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace af {
namespace {

/// The automaton on the states of `order`, numbered as they come there.
Nfa on_states(const Nfa& nfa, const std::vector<State>& order, Names names) {
  std::vector<State> index(nfa.states.size(), kNone);
  for (State at = 0; at < order.size(); ++at) index[order[at]] = at;
  Nfa result{nfa.alphabet, std::move(names), {}, {}, {}};
  for (const State start : nfa.starts) {
    if (index[start] != kNone) result.starts.push_back(index[start]);
  }
  std::sort(result.starts.begin(), result.starts.end());
  for (const State state : order) {
    result.accepting.push_back(nfa.accepting[state]);
    for (const Move& move : nfa.moves.from(state)) {
      if (index[move.target] != kNone) result.moves.add(move.symbol, index[move.target]);
    }
    result.moves.sort_and_end_row();
  }
  return result;
}

}  // namespace

std::vector<bool> useful_states(const Nfa& nfa) {
  std::vector<bool> useful = reachable(nfa.moves, nfa.starts);
  const std::vector<bool> leads_on = productive(nfa.moves, nfa.accepting);
  for (State state = 0; state < useful.size(); ++state) useful[state] = useful[state] && leads_on[state];
  return useful;
}

Nfa restricted(const Nfa& nfa, const std::vector<bool>& kept) {
  if (std::none_of(nfa.starts.begin(), nfa.starts.end(), [&](State start) { return kept[start]; })) {
    return {nfa.alphabet, nfa.states.select({nfa.starts.front()}), {0}, {false}, MoveTable(1, {})};
  }
  const std::vector<State> order = members(kept);
  return on_states(nfa, order, nfa.states.select(order));
}

Nfa accessible_part(const Nfa& nfa) { return restricted(nfa, reachable(nfa.moves, nfa.starts)); }
Nfa coaccessible_part(const Nfa& nfa) { return restricted(nfa, productive(nfa.moves, nfa.accepting)); }
Nfa trim(const Nfa& nfa) { return restricted(nfa, useful_states(nfa)); }

Nfa completed(Nfa nfa, Budget& budget) {
  const State dead = nfa.states.size();
  const Symbol symbols = nfa.alphabet.size();
  budget.spend(std::uint64_t{dead} * symbols * sizeof(Move));
  MoveTable moves;
  bool needs_dead = false;
  for (State state = 0; state < dead; ++state) {
    Symbol next = 0;
    const auto fill_up_to = [&](Symbol end) {
      for (; next < end; ++next) {
        moves.add(next, dead);
        needs_dead = true;
      }
    };
    for (const Move& move : nfa.moves.from(state)) {
      fill_up_to(std::min(move.symbol, symbols));
      moves.add(move.symbol, move.target);
      next = std::min(move.symbol, symbols) + 1;
    }
    fill_up_to(symbols);
    moves.end_row();
  }
  if (!needs_dead) return nfa;
  for (Symbol symbol = 0; symbol < symbols; ++symbol) moves.add(symbol, dead);
  moves.end_row();
  add_numbered_states(nfa.states, 1);
  nfa.accepting.push_back(false);
  nfa.moves = std::move(moves);
  return nfa;
}

Dfa completed(Dfa dfa, Budget& budget) { return as_dfa(completed(as_nfa(std::move(dfa)), budget)); }

State add_numbered_states(Names& states, std::uint32_t count) {
  const State first = states.size();
  std::uint64_t number = states.prefix() == "q" ? states.numbered_count() : 0;
  while (states.size() < first + count) states.intern("q" + std::to_string(number++));
  return first;
}

std::vector<State> naming_order(const Nfa& nfa) {
  std::vector<State> order = breadth_first(nfa.moves, nfa.starts);
  std::vector<bool> left(nfa.states.size(), true);
  for (const State state : order) left[state] = false;
  for (const State state : members(left)) order.push_back(state);
  return order;
}

Nfa renamed(const Nfa& nfa, const Naming& naming) {
  return on_states(nfa, naming_order(nfa), naming.make(nfa.states.size()));
}

}  // namespace af
