#include "libauto/core/lists.hpp"

#include <gtest/gtest.h>
#include <map>

#include "libauto/core/random.hpp"

namespace af {
namespace {

TEST(ListIndex, NumbersTuplesInTheOrderTheyAppearWithOrWithoutTheGrid) {
  Random random(3);
  for (const bool bounded : {false, true}) {
    const std::vector<std::uint32_t> bounds{7, 20, 3};
    ListIndex index;
    if (bounded) index.bound_tuples(bounds);
    std::map<std::vector<std::uint32_t>, std::uint32_t> plain;
    for (int round = 0; round < 60; ++round) {
      Lists batch;
      std::vector<std::uint32_t> expected;
      std::vector<std::uint32_t> tuple(bounds.size());
      while (batch.size() < 10) {
        for (std::size_t at = 0; at < tuple.size(); ++at)
          tuple[at] = random.chance(15) ? kNone : random.below(bounds[at]);
        batch.push_back(tuple);
        expected.push_back(plain.try_emplace(tuple, plain.size()).first->second);
      }
      std::vector<std::uint32_t> found;
      index.intern_all(batch, found);
      ASSERT_EQ(found, expected);
      ASSERT_EQ(index.find(tuple), expected.back());
      ASSERT_FALSE(index.intern(tuple).is_new);
    }
  }
}

}  // namespace
}  // namespace af
