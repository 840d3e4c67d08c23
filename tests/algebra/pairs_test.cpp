#include <gtest/gtest.h>

#include "tests/support/formats.hpp"

namespace af {
namespace {

Relation relation_in(const std::string& text) { return test::read_as<Relation>(text); }

TEST(PairsFormat, IsReadAsPeopleTypeIt) {
  const Relation chain{{"1", "2", "3"}, {{0, 1}, {1, 2}}};
  for (const std::string text :
       {"R = {(1, 2), (2, 3)}", "{(1,2),(2,3),(1,2)}", "(1, 2), (2, 3)", "(1,2)\n(2,3)\n",
        "R={(1,2),\n (2,3)}.", "$$R_1 = \\{(1, 2), (2, 3)\\}$$", "kind: relation\nR = {(1, 2), (2, 3)}",
        "Exercise 2\nLet A = {1, …, 3} and R = {(2, 3), (1, 2)}.\nIs it transitive?",
        "R = {(2, 3), (1, 2)} ⊆ S × S\nS = {1, 2, 3}"}) {
    EXPECT_EQ(relation_in(text), chain) << text;
  }
}

TEST(PairsFormat, RelatesTwoSets) {
  const Relation expected{{"1", "2", "x", "y"}, {{0, 3}}, {0, 1}, {2, 3}};
  EXPECT_EQ(relation_in("A = {1, 2}, B = {x, y}\nf = {(1, y)}"), expected);
  EXPECT_EQ(relation_in("B = {x, y}\nA = {1, 2}\n$f = \\{(1, y)\\} \\subset A \\times B$"), expected);
}

TEST(PairsFormat, TakesSetsAsElements) {
  EXPECT_EQ(relation_in("R = {({0}, {0,1}), ({0, 1}, \"a, b\")}").elements, (Names{"{0}", "{0,1}", "a, b"}));
}

TEST(PairsFormat, PointsAtMistakes) {
  for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
           {"R = {(1, 2), (3)}", "1:14: error: a pair is expected here"},
           {"R = {(1, 2), (3, 4)", "1:5: error: this set is not closed"},
           {"A = {1, 2}\nR = {(1, 3)}", "2:10: error: '3' is not in 'A'"},
           {"R = {(1, 2)}\nS = {(2, 1)}", "2:5: error: this is a second relation"},
           {"A = {1}\nR = {(1, 1)} ⊆ A × B", "error: there is no set 'B'"}}) {
    EXPECT_NE(test::read_error(text).find(expected), std::string::npos) << test::read_error(text);
  }
}

TEST(PairsFormat, LeavesMachinesWithPairsAlone) {
  EXPECT_EQ(kind_of(read_object("start: p\nstack_start: Z\nδ(p, a, Z) = {(p, AZ)}")), Kind::kPda);
  EXPECT_EQ(kind_of(read_object("F = {(p,q)}\nδ a\n-> (p,q) (p,q)")), Kind::kDfa);
  EXPECT_EQ(kind_of(read_object("(a,b)*")), Kind::kRegex);
}

}  // namespace
}  // namespace af
