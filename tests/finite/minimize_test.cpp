#include "libauto/finite/minimize.hpp"

#include <algorithm>
#include <array>
#include <gtest/gtest.h>
#include <numeric>
#include <set>

#include "libauto/finite/hopcroft.hpp"
#include "tests/support/automata.hpp"

namespace af {
namespace {

constexpr std::array kMinimizeMethods = {MinimizeMethod::kHopcroft, MinimizeMethod::kMoore,
                                         MinimizeMethod::kTable, MinimizeMethod::kBrzozowski};

/// The distinct residuals, told apart by all words as long as the DFA is large.
std::size_t count_residuals(const Dfa& dfa) {
  const std::vector<Spelling> words = test::all_words(dfa.alphabet, dfa.states.size());
  std::set<std::vector<bool>> residuals;
  for (const Spelling& prefix : words) {
    std::vector<bool> residual;
    for (const Spelling& suffix : words) {
      Spelling word = prefix;
      word.insert(word.end(), suffix.begin(), suffix.end());
      residual.push_back(test::plainly_accepts(dfa, word));
    }
    residuals.insert(residual);
  }
  return residuals.size();
}

Partition rounds_until_stable(const MoveTable& moves, Partition partition) {
  Budget budget;
  for (std::uint32_t before = 0; before != partition.count; partition = refine_once(moves, partition, budget))
    before = partition.count;
  return partition;
}

TEST(Minimize, HasAStateForEachResidual) {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Dfa dfa = test::random_dfa(random, random.between(1, 4), 2, 75);
    EXPECT_EQ(minimize(dfa, budget).states.size(), count_residuals(dfa));
  }
}

TEST(Minimize, AllMethodsGiveOneCanonicalResultWithTheSameLanguage) {
  Random random(4);
  Budget budget;
  for (int round = 0; round < 250; ++round) {
    Dfa dfa = test::random_dfa(random, random.between(1, 9), random.between(0, 3), random.between(50, 110));
    dfa.start = random.below(dfa.states.size());
    const bool complete = random.chance(50);
    const Dfa minimal = minimize(dfa, {.complete = complete}, budget);
    std::vector<State> in_order(minimal.states.size());
    std::iota(in_order.begin(), in_order.end(), 0);
    ASSERT_EQ(breadth_first(minimal.moves, {0}), in_order);
    ASSERT_TRUE(!complete || is_complete(minimal));
    for (const Spelling& word : test::all_words(dfa.alphabet, 4))
      ASSERT_EQ(test::plainly_accepts(minimal, word), test::plainly_accepts(dfa, word));

    std::vector<std::string> symbols = dfa.alphabet.list();
    random.shuffle(symbols);
    Alphabet shuffled;
    for (const std::string& symbol : symbols) shuffled.intern(symbol);
    for (const MinimizeMethod method : kMinimizeMethods) {
      MinimizeSteps steps;
      ASSERT_EQ(minimize(with_alphabet(dfa, shuffled), {complete, method}, budget), minimal);
      ASSERT_EQ(minimize(dfa, {complete, method}, budget, &steps), minimal);
    }
  }
}

TEST(Minimize, PartialDfaOfAFiniteLanguage) {
  Budget budget;
  const Dfa dfa{test::letters(3),
                Names::numbered(5),
                0,
                {false, false, true, false, true},
                {5, {{0, 0, 1}, {1, 1, 2}, {2, 2, 3}, {3, 1, 4}}}};
  EXPECT_EQ(minimize(dfa, budget).states.size(), 6U);
  EXPECT_EQ(minimize(dfa, {.complete = false}, budget), dfa);
}

TEST(Minimize, EmptyLanguageHasOneState) {
  Random random(5);
  Budget budget;
  Dfa dfa = test::random_dfa(random, 6, 2);
  dfa.accepting.assign(6, false);
  EXPECT_EQ(minimize(dfa, budget).moves, MoveTable(1, {{0, 0, 0}, {0, 1, 0}}));
  EXPECT_EQ(minimize(dfa, {.complete = false}, budget).moves, MoveTable(1, {}));
}

TEST(Refine, EveryPathAgreesWithPlainRounds) {
  Random random(6);
  Budget budget;
  for (int round = 0; round < 400; ++round) {
    // Copies of a small machine have much to merge; one symbol makes long chains; forward moves make no
    // cycle.
    const std::uint32_t base = random.between(1, 60);
    const std::uint32_t copies = random.between(1, 4);
    const bool acyclic = random.chance(25);
    const Dfa small = test::random_dfa(random, base, random.between(1, 3), random.chance(50) ? 100 : 85);
    std::vector<Edge> edges;
    std::vector<std::uint32_t> labels;
    for (State state = 0; state < base * copies; ++state) {
      labels.push_back(state % base == 0 || random.chance(2) ? random.below(3) : 7);
      for (const Move& move : small.moves.from(state % base)) {
        const State target = move.symbol == 0 ? (state + 1) % base : move.target;
        if (!acyclic || target > state % base)
          edges.push_back({state, move.symbol, target + base * random.below(copies)});
      }
    }
    const MoveTable moves(base * copies, edges);
    const Partition initial = Partition::by_label(labels);
    const Partition expected = rounds_until_stable(moves, initial);
    ASSERT_EQ(Partition::by_label(refine(moves, initial, budget).block), expected);
    ASSERT_EQ(Partition::by_label(refine_hopcroft(moves, initial, budget).block), expected);
  }
}

TEST(Refine, LongCountersAgreeWithPlainRounds) {
  Random random(7);
  Budget budget;
  for (int round = 0; round < 12; ++round) {
    // A tail into a cycle with few marks, which may repeat with a shorter period; a second symbol resets it.
    const std::uint32_t period = random.between(60, 150);
    const std::uint32_t tail = random.below(80);
    const std::uint32_t states = tail + period * random.between(2, 3);
    const bool resets = random.chance(50);
    std::vector<Edge> edges;
    std::vector<std::uint32_t> labels;
    for (State state = 0; state < states; ++state) {
      labels.push_back(state % period == 0 ? 1 : 0);
      edges.push_back({state, 0, state + 1 == states ? tail : state + 1});
      if (resets) edges.push_back({state, 1, 0});
    }
    if (random.chance(50)) labels[random.below(states)] = 1;
    const MoveTable moves(states, edges);
    const Partition initial = Partition::by_label(labels);
    ASSERT_EQ(Partition::by_label(refine(moves, initial, budget).block), rounds_until_stable(moves, initial));
  }
}

TEST(PairTable, GivesAShortestSeparatingWord) {
  Random random(7);
  Budget budget;
  for (int round = 0; round < 40; ++round) {
    const Dfa dfa = test::random_dfa(random, 6, 2);
    const PairTable table(dfa, budget);
    const std::vector<Spelling> words = test::all_words(dfa.alphabet, 5);
    Dfa other = dfa;
    for (other.start = 1; other.start < 6; ++other.start) {
      const auto first = std::ranges::find_if(words, [&](const Spelling& word) {
        return test::plainly_accepts(dfa, word) != test::plainly_accepts(other, word);
      });
      ASSERT_EQ(table.marked(0, other.start), first != words.end());
      if (first != words.end()) {
        EXPECT_EQ(spell(table.separating_word(dfa, 0, other.start), dfa.alphabet), *first);
      }
    }
    EXPECT_EQ(table.classes(), equivalent_states(dfa, budget));
  }
}

}  // namespace
}  // namespace af
