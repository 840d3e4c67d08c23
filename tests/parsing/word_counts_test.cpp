#include "libauto/parsing/word_counts.hpp"

#include <gtest/gtest.h>

#include "tests/support/grammars.hpp"

namespace af {
namespace {

TEST(WordCounts, AreThoseOfTheWordsListed) {
  constexpr std::size_t kLength = 5;
  Random random(8);
  int counted = 0;
  for (int round = 0; round < 400; ++round) {
    const Grammar grammar = test::random_grammar(random, 1 + round % 3, 2, 2);
    Budget budget;
    const std::optional<WordCounts> counts = count_words_by_trees(grammar, kLength, budget);
    if (!counts) continue;
    std::vector<int> listed(kLength + 1);
    for (const Spelling& word : test::words_up_to(grammar, kLength)) ++listed[word.size()];
    for (std::size_t length = 0; length <= kLength; ++length)
      ASSERT_EQ(counts->by_length[length], std::to_string(listed[length])) << round;
    counted += listed[kLength] + listed[kLength - 1] > 0 ? 1 : 0;
  }
  EXPECT_GE(counted, 20);
}

TEST(WordCounts, BalancedBracketsGiveCatalansNumbers) {
  Budget budget;
  const WordCounts counts =
      count_words_by_trees(test::tiny_grammar("S>aSbS|"), 100, budget).value_or(WordCounts());
  EXPECT_EQ(counts.by_length.at(100), "1978261657756160653623774456");
  EXPECT_FALSE(count_words_by_trees(test::tiny_grammar("S>SS|a"), 3, budget));
}

}  // namespace
}  // namespace af
