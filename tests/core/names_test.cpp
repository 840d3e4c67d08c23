#include "libauto/core/names.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "libauto/core/random.hpp"

namespace af {
namespace {

TEST(Names, BehavesAsAListOfDistinctStrings) {
  Random random(1);
  const std::vector<std::string> prefixes{"q", "q", "q", "", "q0", "q1", "x"};
  for (int round = 0; round < 200; ++round) {
    Names names;
    std::vector<std::string> expected;
    for (int added = 0; added < 40; ++added) {
      const std::size_t number = random.chance(60) ? expected.size() : random.below(12);
      const std::string name = prefixes[random.below(prefixes.size())] + std::to_string(number);
      const auto index = static_cast<std::size_t>(std::ranges::find(expected, name) - expected.begin());
      ASSERT_EQ(names.find(name), index == expected.size() ? kNone : index);
      ASSERT_EQ(names.intern(name), index);
      if (index == expected.size()) expected.push_back(name);
    }
    ASSERT_EQ(names.list(), expected);
  }
}

TEST(Names, BatchesGiveWhatSingleLookUpsGive) {
  Random random(2);
  for (const std::string first : {"q0", "start"}) {
    std::vector<std::string> words{first};
    while (words.size() < 600) words.push_back("q" + std::to_string(random.below(500)));
    const std::vector<std::string_view> views(words.begin(), words.end());
    Names batched;
    Names single;
    for (std::size_t at = 0; at < 300; at += 100) batched.intern_all(std::span(views).subspan(at, 100));
    for (std::size_t at = 0; at < 300; ++at) single.intern(words[at]);
    ASSERT_EQ(batched, single);
    std::vector<std::uint32_t> found;
    batched.find_all(views, found);
    for (std::size_t at = 0; at < words.size(); ++at) ASSERT_EQ(found.at(at), single.find(words[at]));
  }
}

TEST(Names, FreshNamesNeverCollide) {
  Names names{"A", "A''"};
  EXPECT_EQ(names[names.add_fresh("A")], "A'");
  EXPECT_EQ(names[names.add_fresh("A")], "A_3");
  for (std::uint32_t added = 4; added < 3000; ++added) ASSERT_EQ(names.add_fresh("A"), added);
}

TEST(Names, LettersGoOnPastZ) {
  const Names names = Naming::parse("letters").make(703);
  EXPECT_EQ(names.select({0, 25, 26, 701, 702}), (Names{"A", "Z", "AA", "ZZ", "AAA"}));
}

TEST(Names, SuggestsOnlyWhatIsNear) {
  const Names names{"q0", "q1", "transitions"};
  EXPECT_EQ(nearest_name("q_1", names), "q1");
  EXPECT_EQ(nearest_name("trnasitions", names), "transitions");
  EXPECT_EQ(nearest_name("colour", names), "");
}

TEST(Random, IsTheSameOnEveryPlatform) {
  // The first outputs of the reference SplitMix64 for the seed 1234567.
  Random random(1234567);
  EXPECT_EQ(random.next(), 6457827717110365317ULL);
  EXPECT_EQ(random.next(), 3203168211198807973ULL);
}

}  // namespace
}  // namespace af
