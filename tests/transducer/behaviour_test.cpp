#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "libauto/transducer/compare.hpp"
#include "libauto/transducer/convert.hpp"
#include "libauto/transducer/reduce.hpp"
#include "libauto/transducer/run.hpp"
#include "libauto/transducer/structure.hpp"
#include "tests/transducer/machines.hpp"

namespace af::test {
namespace {

const std::vector<Spelling>& short_inputs() {
  static const std::vector<Spelling> kInputs = all_words(letters(2), 5);
  return kInputs;
}

/// The length of a shortest input that tells two states apart, or kNone.
template <class Machine>
std::uint32_t plain_distance(const Machine& first, State p, const Machine& second, State q) {
  for (const Spelling& input : short_inputs()) {
    if (plain_output(first, p, input) != plain_output(second, q, input)) return input.size();
  }
  return kNone;
}

TEST(Transducer, RunsAsTheDefinitionSays) {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const Mealy mealy = random_mealy(random, 5);
    const Moore moore = random_moore(random, 5);
    const auto text = [](const std::optional<Spelling>& word) {
      return word ? std::optional(joined(*word, "")) : std::nullopt;
    };
    for (const Spelling& input : short_inputs()) {
      ASSERT_EQ(text(output_of(mealy, input)), plain_output(mealy, mealy.start, input));
      ASSERT_EQ(text(output_of(moore, input)), plain_output(moore, moore.start, input));
    }
  }
}

TEST(Transducer, ThePeriodicOutputBeginsWithEveryFiniteOne) {
  Random random(2);
  Budget budget;
  for (int round = 0; round < 300; ++round) {
    const Moore moore = random_moore(random, 5);
    const Lasso input{short_inputs()[random.below(15)], short_inputs()[random.between(1, 14)]};
    Spelling unrolled = input.prefix;
    for (int times = 0; times < 12; ++times)
      unrolled.insert(unrolled.end(), input.period.begin(), input.period.end());
    const auto expected = plain_output(moore, moore.start, unrolled);
    const Transduction run = transduce(moore, input, budget);
    ASSERT_EQ(run.stuck_on.has_value(), !expected);
    if (!expected) continue;
    std::string output = joined(run.output.prefix, "");
    while (!run.output.period.empty() && output.size() < expected->size())
      output += joined(run.output.period, "");
    EXPECT_EQ(run.output.period.empty() ? output : output.substr(0, expected->size()), *expected);
  }
}

TEST(Transducer, ConversionsChangeOnlyTheFirstOutput) {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 40; ++round) {
    const Moore moore = random_moore(random, 5);
    const Mealy mealy = random_mealy(random, 5);
    for (const auto& [with_first, without] :
         {std::pair(moore, to_mealy(moore)), std::pair(to_moore(mealy, {}, budget), mealy)}) {
      const std::string first = plain_output(with_first, with_first.start, {}).value_or("?");
      for (const Spelling& input : short_inputs()) {
        const auto rest = plain_output(without, without.start, input);
        ASSERT_EQ(plain_output(with_first, with_first.start, input),
                  rest ? std::optional(first + *rest) : std::nullopt);
      }
      EXPECT_FALSE(find_difference(with_first, without, budget));
    }
  }
}

template <class Machine>
void expect_right_reduction(const Machine& machine) {
  Budget budget;
  const Machine reduced = reduce(machine, {}, budget);
  EXPECT_EQ(plain_distance(machine, machine.start, reduced, reduced.start), kNone);
  for (State p = 0; p < reduced.states.size(); ++p) {
    for (State q = 0; q < p; ++q) EXPECT_NE(plain_distance(reduced, p, reduced, q), kNone);
  }
  for (const auto method : {MinimizeMethod::kMoore, MinimizeMethod::kTable, MinimizeMethod::kBrzozowski}) {
    EXPECT_EQ(reduce(machine, {.method = method}, budget), reduced);
  }
  ReduceSteps steps;
  EXPECT_EQ(reduce(machine, {}, budget, &steps), reduced);
  EXPECT_EQ(reduce(reduced, {}, budget), reduced);
  EXPECT_EQ(check(reduced, Property::kMinimal, budget).holds, true);
  EXPECT_EQ(check(machine, Property::kMinimal, budget).holds, reduced.states.size() == machine.states.size());
}

TEST(Transducer, EveryMethodGivesTheOneReducedMachine) {
  Random random(4);
  for (int round = 0; round < 120; ++round) {
    expect_right_reduction(random_mealy(random, 6));
    expect_right_reduction(random_moore(random, 6));
  }
}

TEST(Transducer, ReductionIgnoresTheOrderOfSymbolsAndUnusedOutputs) {
  Budget budget;
  const Mealy first{
      {"b", "a"}, {"1", "0", "2"}, {"s", "t"}, 1, MoveTable(2, {{0, 0, 0}, {0, 1, 1}, {1, 0, 0}}), {0, 1, 1}};
  const Mealy second{{"a", "b"}, {"0", "1"}, {"u", "v"}, 0, MoveTable(2, {{0, 1, 1}, {1, 0, 0}, {1, 1, 1}}),
                     {0, 0, 1}};
  EXPECT_EQ(reduce(first, {}, budget), reduce(second, {}, budget));
}

template <class Machine>
void expect_right_numbers(const Machine& machine) {
  Budget budget;
  const Distinguishability pairs(machine, budget);
  std::uint32_t largest = 0;
  for (State p = 0; p < machine.states.size(); ++p) {
    for (State q = 0; q < p; ++q) {
      const std::uint32_t distance = plain_distance(machine, p, machine, q);
      largest = std::max(largest, distance);
      ASSERT_EQ(pairs.number(p, q), distance);
      if (distance == kNone) continue;
      const Spelling input = spell(pairs.word(machine, p, q), machine.alphabet);
      EXPECT_EQ(input.size(), distance);
      EXPECT_NE(plain_output(machine, p, input), plain_output(machine, q, input));
    }
  }
  EXPECT_EQ(complexity(machine, budget), largest);
}

TEST(Transducer, DistinguishabilityNumbersAreShortestLengths) {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    expect_right_numbers(random_mealy(random, 5));
    expect_right_numbers(random_moore(random, 5));
  }
}

template <class Machine>
void expect_complexity_of_the_table(const Machine& machine) {
  Budget budget;
  const Distinguishability pairs(machine, budget);
  std::uint32_t largest = 0;
  for (State p = 0; p < machine.states.size(); ++p) {
    for (State q = 0; q < p; ++q) largest = std::max(largest, pairs.number(p, q));
  }
  EXPECT_EQ(complexity(machine, budget), largest);
}

TEST(Transducer, TheComplexityIsTheLargestNumberOfTheTable) {
  Random random(9);
  Budget budget;
  for (int round = 0; round < 150; ++round) {
    expect_complexity_of_the_table(reduce(random_mealy(random, 40), {}, budget));
    expect_complexity_of_the_table(reduce(random_moore(random, 40), {}, budget));
  }
}

TEST(Transducer, TheComplexityOfALongCycleTakesLittleWork) {
  constexpr State kStates = 20'000;
  Moore cycle{{"a"}, {"x", "y"}, Names::numbered(kStates), 0, {}, std::vector<Symbol>(kStates)};
  cycle.output[0] = 1;
  for (State state = 0; state < kStates; ++state) {
    cycle.moves.add(0, (state + 1) % kStates);
    cycle.moves.end_row();
  }
  Budget budget(kStates, 20 * std::uint64_t{kStates});
  EXPECT_EQ(complexity(cycle, budget), kStates - 2);
}

template <class Machine>
void expect_shortest_difference(const Machine& first, const Machine& second) {
  Budget budget;
  const auto difference = find_difference(first, second, budget);
  EXPECT_EQ(difference ? difference->input.size() : kNone,
            plain_distance(first, first.start, second, second.start));
  if (difference) {
    EXPECT_NE(difference->first, difference->second);
  }
}

TEST(Transducer, ADifferenceIsAShortestOne) {
  Random random(6);
  for (int round = 0; round < 400; ++round) {
    const Mealy mealy = random_mealy(random, 3);
    const Moore moore = random_moore(random, 3);
    expect_shortest_difference(mealy, random_mealy(random, 3));
    expect_shortest_difference(moore, random_moore(random, 3));
  }
}

TEST(Transducer, IsomorphismKeepsTheOutputs) {
  Budget budget;
  const MoveTable swap(2, {{0, 0, 1}, {1, 0, 0}});
  const Moore first{{"a"}, {"x", "y"}, {"p", "q"}, 0, swap, {0, 1}};
  const Moore renumbered{{"a"}, {"y", "x"}, {"r", "s"}, 1, swap, {0, 1}};
  const Moore exchanged{{"a"}, {"x", "y"}, {"p", "q"}, 0, swap, {1, 0}};
  EXPECT_EQ(find_isomorphism(labelled_graph(first), labelled_graph(renumbered), budget),
            (std::vector<State>{1, 0}));
  EXPECT_FALSE(find_isomorphism(labelled_graph(first), labelled_graph(exchanged), budget));
  using Renaming = std::vector<std::pair<std::string, std::string>>;
  EXPECT_EQ(output_renaming(first, exchanged), (Renaming{{"x", "y"}, {"y", "x"}}));
  EXPECT_FALSE(output_renaming(first, Moore{{"a"}, {"x"}, {"p", "q"}, 0, swap, {0, 0}}));
}

TEST(Transducer, FindsTransientStatesSinksAndSubmachines) {
  const MoveTable moves(
      5, {{0, 0, 1}, {0, 1, 3}, {1, 0, 2}, {1, 1, 2}, {2, 0, 1}, {3, 0, 3}, {3, 1, 3}, {4, 0, 4}});
  const MachineStructure structure =
      structure_of(Moore{letters(2), {"x"}, Names::numbered(5), 0, moves, {0, 0, 0, 0, 0}});
  EXPECT_EQ(structure.unreachable, std::vector<State>{4});
  EXPECT_EQ(structure.transient, std::vector<State>{0});
  EXPECT_EQ(structure.sinks, std::vector<State>{3});
  EXPECT_EQ(structure.disconnected, std::pair(1U, 0U));
  EXPECT_EQ(structure.submachines, (std::vector<std::vector<State>>{{0, 1, 2, 3}, {1, 2}, {3}, {4}}));
}

}  // namespace
}  // namespace af::test
