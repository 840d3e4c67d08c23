#include "libauto/finite/compare.hpp"

#include <gtest/gtest.h>

#include "libauto/finite/determinize.hpp"
#include "libauto/finite/product.hpp"
#include "tests/support/automata.hpp"

namespace af {
namespace {

/// The length of a shortest word of the product of the two determinised automata.
std::optional<std::size_t> shortest_in_product(const std::vector<Dfa>& operands, ProductOp op) {
  Budget budget;
  const Dfa dfa = product(operands, {op}, budget);
  std::vector<std::size_t> depth(dfa.states.size(), dfa.states.size());
  depth[0] = 0;
  for (State state = 0; state < dfa.states.size(); ++state) {
    if (dfa.accepting[state]) return depth[state];
    for (const Move& move : dfa.moves.from(state))
      depth[move.target] = std::min(depth[move.target], depth[state] + 1);
  }
  return std::nullopt;
}

/// Returns whether the search had to go past its plain beginning.
bool expect_shortest_witnesses(const Nfa& first, const Nfa& second) {
  Budget budget;
  const std::vector<Dfa> operands{determinize(first, {}, budget), determinize(second, {}, budget)};
  const auto check = [&](const std::optional<Spelling>& word, ProductOp op, bool in_first, bool in_second) {
    EXPECT_EQ(word ? std::optional(word->size()) : std::nullopt, shortest_in_product(operands, op));
    if (!word) return;
    EXPECT_EQ(test::plainly_accepts(first, *word), in_first);
    EXPECT_EQ(test::plainly_accepts(second, *word), in_second);
  };
  CompareSteps steps;
  const std::optional<Witness> witness = find_difference(first, second, budget, &steps);
  const bool by_first = witness && witness->accepted_by == 1;
  check(witness ? std::optional(witness->word) : std::nullopt, ProductOp::kXor, by_first, !by_first);
  check(find_excess(first, second, budget), ProductOp::kDiff, true, false);
  check(find_common(first, second, budget), ProductOp::kAnd, true, true);
  return !steps.whole;
}

Nfa with_extra_edge(Nfa nfa, Edge edge) {
  std::vector<Edge> edges = nfa.moves.edges();
  edges.push_back(edge);
  nfa.moves = MoveTable(nfa.states.size(), edges);
  return nfa;
}

TEST(Compare, SmallRandomAutomata) {
  Random random(9);
  for (int round = 0; round < 300; ++round) {
    const Nfa first = test::random_nfa(random, random.between(1, 6), 2);
    const std::uint32_t states = first.states.size();
    expect_shortest_witnesses(first, test::random_nfa(random, random.between(1, 6), random.between(1, 3)));
    expect_shortest_witnesses(with_extra_edge(first, {random.below(states), 0, random.below(states)}), first);
  }
}

TEST(Compare, LongWitnessesStayShortestUnderPruning) {
  Random random(10);
  Budget budget;
  int pruned = 0;
  for (int round = 0; round < 24; ++round) {
    Nfa first = test::nth_from_end(10);
    for (int extra = 0; extra < 2; ++extra) {
      const State source = random.between(2, 10);
      first = with_extra_edge(
          first, {source, random.chance(20) ? kEpsilon : random.below(2), random.between(1, source)});
    }
    const Nfa second =
        with_extra_edge(first, {random.between(7, 10), random.below(2), random.between(1, 10)});
    pruned += expect_shortest_witnesses(first, second) ? 1 : 0;
    expect_shortest_witnesses(second, first);
    if (round % 4 == 0)
      expect_shortest_witnesses(as_nfa(determinize(first, {}, budget)),
                                as_nfa(determinize(second, {}, budget)));
  }
  EXPECT_GT(pruned, 5);
}

TEST(Compare, ExplodingAutomataAreNotDeterminised) {
  Budget budget(20'000);
  const Nfa far = test::nth_from_end(60);
  const Nfa twin = with_extra_edge(far, {0, kEpsilon, 0});
  EXPECT_FALSE(find_difference(far, twin, budget));
  EXPECT_FALSE(find_excess(far, twin, budget));
  EXPECT_EQ(find_difference(far, test::nth_from_end(61), budget).value_or(Witness()).word.size(), 60U);
  EXPECT_EQ(find_common(far, test::nth_from_end(61), budget).value_or(Spelling()).size(), 61U);
}

}  // namespace
}  // namespace af
