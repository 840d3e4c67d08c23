#include "libauto/finite/words.hpp"

#include <gtest/gtest.h>
#include <map>

#include "libauto/core/error.hpp"
#include "libauto/finite/counting.hpp"
#include "libauto/finite/determinize.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

Dfa every_word_of_two_symbols() {
  return {letters(2), Names::numbered(1), 0, {true}, MoveTable(1, {{0, 0, 0}, {0, 1, 0}})};
}

TEST(Words, AreListedAndCountedAsByTryingEachWord) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    Budget budget;
    const Nfa nfa = round % 2 == 0 ? random_nfa(random, 4, 2) : as_nfa(random_dfa(random, 4, 2, 65));
    std::vector<Spelling> expected = all_words(nfa.alphabet, 6);
    std::erase_if(expected, [&](const Spelling& word) { return !plainly_accepts(nfa, word); });
    std::vector<Spelling> listed;
    for_each_word(nfa, 6, budget, [&](const Word& word) {
      listed.push_back(spell(word, nfa.alphabet));
      return true;
    });
    EXPECT_EQ(listed, expected);
    EXPECT_EQ(count_words(determinize(nfa, {}, budget), 6, false, budget).total,
              std::to_string(expected.size()));
  }
}

TEST(Words, CountsHaveNoBound) {
  Budget budget;
  const WordCounts counts = count_words(every_word_of_two_symbols(), 100, true, budget);
  EXPECT_EQ(counts.by_length.back(), "1267650600228229401496703205376");
  EXPECT_EQ(counts.total, "2535301200456458802993406410751");
  Budget little(1000, 10'000);
  EXPECT_THROW(count_words(every_word_of_two_symbols(), 1'000'000'000, false, little), Error);
}

TEST(Words, SamplesAreUniformOverWordsAndNotOverMoves) {
  // a + b(a+b)(a+b): a walk that tosses a coin in each state would draw `a` half of the time.
  const Dfa dfa{letters(2),
                Names::numbered(4),
                0,
                {false, false, false, true},
                MoveTable(4, {{0, 0, 3}, {0, 1, 1}, {1, 0, 2}, {1, 1, 2}, {2, 0, 3}, {2, 1, 3}})};
  Budget budget;
  Random random(2);
  const WordSampler sampler(dfa, 0, std::nullopt, budget);
  std::map<Word, int> drawn;
  for (int round = 0; round < 5000; ++round) ++drawn[sampler.draw(random)];
  EXPECT_EQ(drawn.size(), 5U);
  for (const auto& [word, times] : drawn) {
    EXPECT_TRUE(plainly_accepts(dfa, spell(word, dfa.alphabet)));
    EXPECT_NEAR(times, 1000, 110);
  }
  EXPECT_TRUE(WordSampler(dfa, 2, 2, budget).empty());
}

TEST(Words, LongSamplesAreRandomAtBothEnds) {
  Budget budget;
  Random random(3);
  const WordSampler sampler(every_word_of_two_symbols(), 200, 200, budget);
  std::vector<int> ones(200);
  for (int round = 0; round < 100; ++round) {
    const Word word = sampler.draw(random);
    for (std::size_t at = 0; at < ones.size(); ++at) ones[at] += static_cast<int>(word.at(at));
  }
  for (const int count : ones) EXPECT_NEAR(count, 50, 22);
}

}  // namespace
}  // namespace af::test
