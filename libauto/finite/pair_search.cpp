#include "libauto/finite/pair_search.hpp"

#include <algorithm>
#include <array>
#include <boost/pending/disjoint_sets.hpp>
#include <utility>

namespace af {

SideBySide::SideBySide(const Nfa& first, const Nfa& second) : offset(first.states.size()) {
  nfa.alphabet = sorted(merged(first.alphabet, second.alphabet));
  nfa.states = Names::numbered(offset + second.states.size());
  nfa.moves.reserve(nfa.states.size(), first.moves.size() + second.moves.size());
  for (const Nfa* part : {&first, &second}) {
    const State shift = nfa.moves.state_count();
    const std::vector<Symbol> renamed = translation(part->alphabet, nfa.alphabet);
    for (const State start : part->starts) nfa.starts.push_back(start + shift);
    nfa.accepting.insert(nfa.accepting.end(), part->accepting.begin(), part->accepting.end());
    for (State state = 0; state < part->states.size(); ++state) {
      for (const Move& move : part->moves.from(state)) {
        nfa.moves.add(move.symbol == kEpsilon ? kEpsilon : renamed[move.symbol], move.target + shift);
      }
      nfa.moves.sort_and_end_row();
    }
  }
}

Word WordTrail::word(std::uint32_t node) const {
  Word word;
  for (; node != kNone; node = steps_[node].target) {
    if (steps_[node].symbol != kEpsilon) word.push_back(steps_[node].symbol);
  }
  std::reverse(word.begin(), word.end());
  return word;
}

std::optional<Witness> difference_by_merging(const SideBySide& both, Budget& budget) {
  const Nfa& nfa = both.nfa;
  const State dead = nfa.states.size();
  const auto accepts = [&](State state) { return state != dead && nfa.accepting[state]; };
  const auto row_of = [&](State state) {
    return state == dead ? std::span<const Move>() : nfa.moves.from(state);
  };
  const auto first_symbol = [](std::span<const Move> row) {
    return row.empty() ? kNone : row.front().symbol;
  };
  const auto take = [&](std::span<const Move>& row, Symbol symbol) {
    if (first_symbol(row) != symbol) return dead;
    return std::exchange(row, row.subspan(1)).front().target;
  };

  boost::disjoint_sets_with_storage<> classes(dead + std::size_t{1});
  std::vector<std::array<State, 2>> pairs;
  WordTrail trail;
  const auto meet = [&](State p, State q, std::uint32_t parent, Symbol symbol) {
    if (classes.find_set(p) == classes.find_set(q)) return;
    classes.union_set(p, q);
    pairs.push_back({p, q});
    trail.add(parent, symbol);
  };
  meet(nfa.starts.front(), nfa.starts.back(), kNone, kEpsilon);
  for (std::uint32_t next = 0; next < pairs.size(); ++next) {
    const auto [p, q] = pairs[next];
    if (accepts(p) != accepts(q)) return Witness{spell(trail.word(next), nfa.alphabet), accepts(p) ? 1 : 2};
    auto one = row_of(p);
    auto other = row_of(q);
    budget.spend(one.size() + other.size());
    while (!one.empty() || !other.empty()) {
      const Symbol symbol = std::min(first_symbol(one), first_symbol(other));
      meet(take(one, symbol), take(other, symbol), next, symbol);
    }
  }
  return std::nullopt;
}

std::optional<Witness> common_word_by_states(const SideBySide& both, Budget& budget) {
  const Nfa& nfa = both.nfa;
  ListIndex pairs;
  WordTrail trail;
  const auto add = [&](State p, State q, std::uint32_t parent, Symbol symbol) {
    budget.spend();
    if (pairs.intern(std::array{p, q}).is_new) trail.add(parent, symbol);
    budget.hold(pairs.size());
  };
  // What ε-moves reach joins the queue at once, which keeps it in the order of the words' lengths.
  const auto meet = [&](State first, State second, std::uint32_t parent, Symbol symbol) {
    std::uint32_t open = pairs.size();
    for (add(first, second, parent, symbol); open < pairs.size(); ++open) {
      const State p = pairs[open][0];
      const State q = pairs[open][1];
      for (const Move& move : nfa.moves.on(p, kEpsilon)) add(move.target, q, open, kEpsilon);
      for (const Move& move : nfa.moves.on(q, kEpsilon)) add(p, move.target, open, kEpsilon);
    }
  };
  const auto second_starts = std::ranges::lower_bound(nfa.starts, both.offset);
  for (auto p = nfa.starts.begin(); p != second_starts; ++p) {
    for (auto q = second_starts; q != nfa.starts.end(); ++q) meet(*p, *q, kNone, kEpsilon);
  }
  for (std::uint32_t next = 0; next < pairs.size(); ++next) {
    const State p = pairs[next][0];
    const State q = pairs[next][1];
    if (nfa.accepting[p] && nfa.accepting[q]) return Witness{spell(trail.word(next), nfa.alphabet)};
    for (const Move& one : nfa.moves.from(p)) {
      if (one.symbol == kEpsilon) break;
      for (const Move& other : nfa.moves.on(q, one.symbol)) meet(one.target, other.target, next, one.symbol);
    }
  }
  return std::nullopt;
}

}  // namespace af
