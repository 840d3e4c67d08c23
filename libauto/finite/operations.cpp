#include "libauto/finite/operations.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "libauto/core/lists.hpp"
#include "libauto/finite/closure.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/parts.hpp"

namespace af {
namespace {

/// Adds an ε-move from each of `sources` to each of `targets`, and a row for any state that lacks one.
void link_by_epsilon(Nfa& nfa, const std::vector<State>& sources, const std::vector<State>& targets) {
  std::vector<Edge> edges = nfa.moves.edges();
  for (const State source : sources) {
    for (const State target : targets) edges.push_back({source, kEpsilon, target});
  }
  nfa.moves = MoveTable(nfa.states.size(), edges);
}

/// Makes a new state the only start, with ε-moves to `targets`.
Nfa started_from(Nfa nfa, const std::vector<State>& targets) {
  const State start = add_numbered_states(nfa.states, 1);
  nfa.accepting.push_back(false);
  link_by_epsilon(nfa, {start}, targets);
  nfa.starts = {start};
  return nfa;
}

/// Both automata as one, with the start and accepting states of both.
Nfa side_by_side(const Nfa& first, const Nfa& second) {
  Nfa both = with_alphabet(first, merged(first.alphabet, second.alphabet));
  const State offset = first.states.size();
  const std::vector<std::string> names = second.states.list();
  if (std::any_of(names.begin(), names.end(),
                  [&](const auto& name) { return first.states.contains(name); })) {
    add_numbered_states(both.states, second.states.size());
  } else {
    for (const std::string& name : names) both.states.intern(name);
  }
  const MoveTable moves = with_symbols(second.moves, translation(second.alphabet, both.alphabet));
  for (State state = 0; state < moves.state_count(); ++state) {
    for (const Move& move : moves.from(state)) both.moves.add(move.symbol, move.target + offset);
    both.moves.end_row();
  }
  for (const State start : second.starts) both.starts.push_back(start + offset);
  both.accepting.insert(both.accepting.end(), second.accepting.begin(), second.accepting.end());
  return both;
}

/// The states of `nfa` that some word of `guide` leads to. The two have one alphabet.
std::vector<bool> reached_along(const Nfa& nfa, const Nfa& guide, Budget& budget) {
  ListIndex pairs;
  const auto visit = [&](State state, State guide_state) {
    budget.spend();
    pairs.intern(std::array{state, guide_state});
    budget.hold(pairs.size());
  };
  for (const State start : nfa.starts) {
    for (const State guide_start : guide.starts) visit(start, guide_start);
  }
  std::vector<bool> reached(nfa.states.size());
  for (std::uint32_t at = 0; at < pairs.size(); ++at) {
    const State state = pairs[at][0];
    const State guide_state = pairs[at][1];
    if (guide.accepting[guide_state]) reached[state] = true;
    for (const Move& other : guide.moves.on(guide_state, kEpsilon)) visit(state, other.target);
    for (const Move& move : nfa.moves.from(state)) {
      if (move.symbol == kEpsilon) {
        visit(move.target, guide_state);
        continue;
      }
      for (const Move& other : guide.moves.on(guide_state, move.symbol)) visit(move.target, other.target);
    }
  }
  return reached;
}

/// The moves turned round, and start and accepting states swapped; it may be left without a start.
Nfa mirrored(Nfa nfa) {
  const std::vector<State> starts = std::exchange(nfa.starts, members(nfa.accepting));
  nfa.accepting.assign(nfa.states.size(), false);
  for (const State start : starts) nfa.accepting[start] = true;
  nfa.moves = nfa.moves.reversed();
  return nfa;
}

}  // namespace

Dfa complement(Dfa dfa, Budget& budget) {
  dfa = completed(std::move(dfa), budget);
  dfa.accepting.flip();
  return dfa;
}

Nfa union_of(const Nfa& first, const Nfa& second) {
  Nfa both = side_by_side(first, second);
  const std::vector<State> starts = both.starts;
  return started_from(std::move(both), starts);
}

Nfa concatenation(const Nfa& first, const Nfa& second) {
  Nfa both = side_by_side(first, second);
  link_by_epsilon(both, members(first.accepting),
                  {both.starts.begin() + first.starts.size(), both.starts.end()});
  both.starts = first.starts;
  std::fill_n(both.accepting.begin(), first.states.size(), false);
  return both;
}

Nfa star(Nfa nfa) {
  const std::vector<State> starts = nfa.starts;
  nfa = started_from(std::move(nfa), starts);
  link_by_epsilon(nfa, members(nfa.accepting), nfa.starts);
  nfa.accepting.assign(nfa.states.size(), false);
  nfa.accepting.back() = true;
  return nfa;
}

Nfa plus(Nfa nfa) {
  link_by_epsilon(nfa, members(nfa.accepting), nfa.starts);
  return nfa;
}

Nfa reversal(Nfa nfa) {
  const std::vector<State> accepting = members(nfa.accepting);
  return started_from(mirrored(std::move(nfa)), accepting);
}

// States on one ε-cycle get the same row, and a row includes those of the states one ε-move on. So the rows
// are built from the far end, and a long chain is not walked again from each of its states.
Nfa without_epsilon(const Nfa& nfa, Budget& budget) {
  std::vector<Edge> silent = nfa.moves.edges();
  std::erase_if(silent, [](const Edge& edge) { return edge.symbol != kEpsilon; });
  const Components cycles = strong_components(MoveTable(nfa.states.size(), silent));
  const Lists members_of = cycles.members();
  SetStepper stepper(nfa.moves);
  MoveTable rows;
  std::vector<bool> accepts(cycles.count);
  std::vector<State> targets;
  std::vector<Move> row;
  for (std::uint32_t part = 0; part < cycles.count; ++part) {
    row.clear();
    for (const State state : members_of[part]) {
      accepts[part] = accepts[part] || nfa.accepting[state];
      for (const Move& move : nfa.moves.from(state)) {
        const std::size_t before = row.size();
        if (move.symbol != kEpsilon) {
          targets.assign(1, move.target);
          stepper.close(targets);
          for (const State target : targets) row.push_back({move.symbol, target});
        } else if (const std::uint32_t next = cycles.of[move.target]; next != part) {
          accepts[part] = accepts[part] || accepts[next];
          row.insert(row.end(), rows.from(next).begin(), rows.from(next).end());
        }
        budget.spend(1 + (row.size() - before) * sizeof(Move));
      }
    }
    for (const Move& move : row) rows.add(move.symbol, move.target);
    rows.sort_and_end_row();
  }
  Nfa result{nfa.alphabet, nfa.states, nfa.starts, {}, {}};
  for (const std::uint32_t part : cycles.of) {
    budget.spend(rows.from(part).size() * sizeof(Move));
    for (const Move& move : rows.from(part)) result.moves.add(move.symbol, move.target);
    result.moves.end_row();
    result.accepting.push_back(accepts[part]);
  }
  return result;
}

Nfa with_self_loops(Nfa nfa, const Alphabet& symbols, Budget& budget) {
  const Symbol first_new = nfa.alphabet.size();
  nfa.alphabet = merged(nfa.alphabet, symbols);
  budget.spend(std::uint64_t{nfa.states.size()} * (nfa.alphabet.size() - first_new) * sizeof(Edge));
  std::vector<Edge> edges = nfa.moves.edges();
  for (State state = 0; state < nfa.states.size(); ++state) {
    for (Symbol symbol = first_new; symbol < nfa.alphabet.size(); ++symbol)
      edges.push_back({state, symbol, state});
  }
  nfa.moves = MoveTable(nfa.states.size(), edges);
  return nfa;
}

Nfa prefixes(Nfa nfa) {
  nfa.accepting = productive(nfa.moves, nfa.accepting);
  return nfa;
}

Nfa suffixes(Nfa nfa) {
  const std::vector<State> targets = members(reachable(nfa.moves, nfa.starts));
  return started_from(std::move(nfa), targets);
}

Nfa right_quotient(Nfa nfa, const Nfa& divisor, Budget& budget) {
  nfa.alphabet = merged(nfa.alphabet, divisor.alphabet);
  nfa.accepting = reached_along(mirrored(nfa), mirrored(with_alphabet(divisor, nfa.alphabet)), budget);
  return nfa;
}

Nfa left_quotient(Nfa nfa, const Nfa& divisor, Budget& budget) {
  nfa.alphabet = merged(nfa.alphabet, divisor.alphabet);
  const std::vector<State> targets =
      members(reached_along(nfa, with_alphabet(divisor, nfa.alphabet), budget));
  return started_from(std::move(nfa), targets);
}

}  // namespace af
