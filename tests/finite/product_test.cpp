#include "libauto/finite/product.hpp"

#include <gtest/gtest.h>

#include "tests/support/automata.hpp"

namespace af {
namespace {

TEST(Product, AcceptsWhatItsOperationSays) {
  Random random(8);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    std::vector<Dfa> operands(random.between(2, 3));
    for (Dfa& operand : operands) {
      operand = test::random_dfa(random, random.between(1, 4), 2, 80);
      if (random.chance(40)) operand.alphabet = {"c", "a"};
    }
    for (const ProductOp op : {ProductOp::kAnd, ProductOp::kOr, ProductOp::kDiff, ProductOp::kXor}) {
      const Dfa result = product(operands, {op, random.chance(30)}, budget);
      for (const Spelling& word : test::all_words(test::letters(3), 4)) {
        bool expected = test::plainly_accepts(operands[0], word);
        for (std::size_t at = 1; at < operands.size(); ++at) {
          const bool accepts = test::plainly_accepts(operands[at], word);
          if (op == ProductOp::kAnd) expected = expected && accepts;
          if (op == ProductOp::kOr) expected = expected || accepts;
          if (op == ProductOp::kDiff) expected = expected && !accepts;
          if (op == ProductOp::kXor) expected = expected != accepts;
        }
        ASSERT_EQ(test::plainly_accepts(result, word), expected);
      }
    }
  }
}

TEST(Product, AllPairsComeAfterTheReachableOnes) {
  Budget budget;
  const Dfa parity{{"a"}, {"e", "o"}, 0, {true, false}, {2, {{0, 0, 1}, {1, 0, 0}}}};
  const Dfa all = product({parity, parity}, {ProductOp::kAnd, true, Naming::parse("sets")}, budget);
  EXPECT_EQ(all.states, (Names{"(e,e)", "(o,o)", "(e,o)", "(o,e)"}));
}

}  // namespace
}  // namespace af
