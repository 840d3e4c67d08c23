#include "libauto/finite/determinize.hpp"

#include <algorithm>
#include <gtest/gtest.h>
#include <map>
#include <set>

#include "libauto/core/error.hpp"
#include "tests/support/automata.hpp"

namespace af {
namespace {

/// The construction as a textbook has it, on standard containers.
Dfa textbook_subsets(const Nfa& nfa, bool complete, std::vector<std::set<State>>& sets) {
  const auto closed = [&](std::set<State> set) {
    for (std::size_t before = 0; before != set.size();) {
      before = set.size();
      for (const State state : std::set(set)) {
        for (const Move& move : nfa.moves.on(state, kEpsilon)) set.insert(move.target);
      }
    }
    return set;
  };
  sets = {closed({nfa.starts.begin(), nfa.starts.end()})};
  std::map<std::set<State>, State> numbers{{sets[0], 0}};
  Dfa dfa{nfa.alphabet, {}, 0, {}, {}};
  for (std::size_t next = 0; next < sets.size(); ++next) {
    dfa.accepting.push_back(
        std::ranges::any_of(sets[next], [&](State state) { return nfa.accepting[state]; }));
    for (Symbol symbol = 0; symbol < nfa.alphabet.size(); ++symbol) {
      std::set<State> reached;
      for (const State state : sets[next]) {
        for (const Move& move : nfa.moves.on(state, symbol)) reached.insert(move.target);
      }
      if (reached.empty() && !complete) continue;
      const auto [entry, is_new] = numbers.emplace(closed(reached), sets.size());
      if (is_new) sets.push_back(entry->first);
      dfa.moves.add(symbol, entry->second);
    }
    dfa.moves.end_row();
  }
  dfa.states = Names::numbered(sets.size());
  return dfa;
}

void expect_textbook_subsets(const Nfa& nfa, bool complete) {
  Budget budget;
  Lists subsets;
  std::vector<std::set<State>> expected;
  ASSERT_EQ(determinize(nfa, {.complete = complete}, budget, &subsets),
            textbook_subsets(nfa, complete, expected));
  ASSERT_EQ(subsets.size(), expected.size());
  for (State state = 0; state < subsets.size(); ++state)
    ASSERT_TRUE(std::ranges::equal(subsets[state], expected[state]));
}

TEST(Determinize, AgreesWithTheTextbookOnSmallAutomata) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    expect_textbook_subsets(test::random_nfa(random, random.between(1, 9), random.between(0, 3)),
                            random.chance(50));
  }
}

TEST(Determinize, BitSetsAndSymbolClassesChangeNothing) {
  Random random(2);
  for (const std::uint32_t distance : {8U, 11U, 11U}) {
    // Spread over several words, with c behaving as a, d as nothing else, and an ε-move.
    const std::uint32_t stride = random.between(3, 9);
    Nfa nfa = test::nth_from_end(distance);
    std::vector<Edge> edges{{stride, kEpsilon, 1}, {1, 3, 2}};
    for (const Edge& edge : nfa.moves.edges()) {
      edges.push_back({edge.source * stride, edge.symbol, edge.target * stride});
      if (edge.symbol == 0) edges.push_back({edge.source * stride, 2, edge.target * stride});
    }
    const std::uint32_t states = distance * stride + 1;
    nfa = {test::letters(4), Names::numbered(states), {0}, std::vector<bool>(states), {states, edges}};
    nfa.accepting.back() = true;
    expect_textbook_subsets(nfa, stride % 2 == 0);
  }
}

TEST(Determinize, PowerSetHasEverySubset) {
  Budget budget;
  const Nfa nfa = test::nth_from_end(2);
  const Dfa dfa = determinize(nfa, {.all_subsets = true, .naming = Naming::parse("sets")}, budget);
  EXPECT_EQ(dfa.states, (Names{"{q0}", "{q0,q1}", "{q0,q1,q2}", "{q0,q2}", "∅", "{q1}", "{q2}", "{q1,q2}"}));
  EXPECT_TRUE(is_complete(dfa));
  EXPECT_EQ(determinize(nfa, {.complete = false, .all_subsets = true}, budget).states.size(), 7U);
}

TEST(Determinize, SetsWithTheSameSpellingGetDifferentNames) {
  Budget budget;
  const Nfa nfa{{"x"}, {"a,b", "a", "b"}, {0}, {false, false, true}, {3, {{0, 0, 1}, {0, 0, 2}}}};
  EXPECT_EQ(determinize(nfa, {.naming = Naming::parse("sets")}, budget).states,
            (Names{"{a,b}", "{a,b}'", "∅"}));
}

TEST(Determinize, StopsAtTheBudget) {
  Budget budget(5000);
  EXPECT_THROW(determinize(test::nth_from_end(40), {}, budget), Error);
  EXPECT_THROW(determinize(test::nth_from_end(70), {.all_subsets = true}, budget), Error);
}

}  // namespace
}  // namespace af
