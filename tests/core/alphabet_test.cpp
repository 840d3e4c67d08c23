#include "libauto/core/alphabet.hpp"

#include <gtest/gtest.h>

#include "libauto/core/error.hpp"

namespace af {
namespace {

TEST(SplitWord, TakesTheOnlySplit) {
  EXPECT_EQ(split_word("abc", {"ab", "a", "bc"}), (Spelling{"a", "bc"}));
  EXPECT_EQ(split_word("if x", {"if", "x"}), (Spelling{"if", "x"}));
  EXPECT_EQ(split_word("n\u0303a", {"ñ", "a"}), (Spelling{"ñ", "a"}));
}

TEST(SplitWord, RefusesTwoSplits) {
  EXPECT_THROW(split_word("ab", {"a", "b", "ab"}), Error);
  EXPECT_EQ(split_word("ab ", {"a", "b", "ab"}), Spelling{"ab"});
}

TEST(SplitWord, KnowsTheEmptyWordUnlessItIsAWord) {
  for (const char* typed : {"", "ε", "λ", "eps", "''"}) EXPECT_EQ(split_word(typed, {"a"}), Spelling{});
  EXPECT_EQ(split_word("eps", {"e", "p", "s"}), (Spelling{"e", "p", "s"}));
  EXPECT_EQ(split_word("ε", {"ε"}), Spelling{"ε"});
}

TEST(SplitWord, KeepsAStrangeCharacter) { EXPECT_EQ(split_word("aéa", {"a"}), (Spelling{"a", "é", "a"})); }

TEST(ShowWord, HasBlanksOnlyForLongSymbols) {
  EXPECT_EQ(show_word(Spelling{"a", "é"}), "aé");
  EXPECT_EQ(show_word(Spelling{"a", "b"}, {"a", "b", "id"}), "a b");
  EXPECT_EQ(show_word(Spelling{}), "ε");
}

TEST(Alphabet, SortsByCodePoint) {
  EXPECT_EQ(sorted({"é", "b", "B", "10", "2"}), (Alphabet{"10", "2", "B", "b", "é"}));
}

}  // namespace
}  // namespace af
