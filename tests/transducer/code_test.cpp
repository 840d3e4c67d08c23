#include "libauto/transducer/code.hpp"

#include <gtest/gtest.h>

#include "libauto/transducer/compare.hpp"
#include "libauto/transducer/reduce.hpp"
#include "tests/support/formats.hpp"
#include "tests/transducer/machines.hpp"

namespace af::test {
namespace {

const char* const kSixStates =
    "i   β   ϑ   μ   φ\n"
    "1   -   -   1   -\n"
    "2   1   1   2   -\n"
    "3   1   2   1   -\n"
    "4   2   1   3   -\n"
    "5   2   2   2   -\n"
    "6   3   2   4   -\n"
    "7   3   1   -   4\n"
    "8   4   1   -   2\n"
    "9   4   2   -   1\n"
    "10  5   1   -   3\n"
    "11  5   2   -   5\n"
    "12  6   1   -   6\n"
    "13  6   2   -   1\n";

std::string six_states_with(const std::string& row) {
  std::string text = kSixStates;
  return text.replace(text.find("\n" + row.substr(0, 3)) + 1, row.size(), row);
}

TEST(Code, SurvivesTheRoundTrip) {
  const auto moore = read_as<Moore>(kSixStates);
  EXPECT_EQ(plain_output(moore, moore.start, {"x2", "x1", "x1", "x2", "x1"}), "y1y1y3y2y2y1");
  EXPECT_EQ(write_object(read_object(write_object(moore, "yaml")), "code"), kSixStates);
  EXPECT_EQ(read_warnings(kSixStates), "");
}

TEST(Code, NamesTheBrokenCondition) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"2   2   1   2   -", "3:5: error: condition (i) fails: β(2) must be 1"},
      {"5   1   2   2   -", "condition (i)(a) fails: β(5) = 1 must be at least β(4) = 2"},
      {"4   4   1   3   -", "condition (i)(a) fails"},
      {"5   2   1   2   -", "by (c) ϑ(5) = 1 must be greater than ϑ(4) = 1"},
      {"1   -   -   2   -", "condition (ii) fails: μ(1) = 2"},
      {"4   2   1   4   -", "condition (ii) fails: μ(4) = 4"},
      {"8   4   2   -   2",
       "condition (iii) fails: row 8 has (β, ϑ) = (4, 2), but the least pair not yet used is (4, 1)"},
      {"7   3   1   -   6", "8:17: error: condition (iv) fails: φ(7) = 6"},
      {"9   4   2   -   7", "φ(9) must be between 1 and 6"},
      {"9   4   2   1   1", "μ(9) must be left empty"},
      {"9   4   -   -   1", "ϑ(9) is missing"},
      {"9   4   2   -    ", "five cells"},
      {"9   4   2   0   1", "counts from 1"}};
  for (const auto& [row, message] : cases) {
    const std::string error = read_error(six_states_with(row));
    EXPECT_NE(error.find(message), std::string::npos) << error;
  }
  EXPECT_NE(read_error(std::string(kSixStates) + "14 6 2 - 1\n").find("every pair (β, ϑ) is in use"),
            std::string::npos);
  EXPECT_NE(read_error(std::string("n = 2, r = 4\n") + kSixStates).find("the table has r = 5"),
            std::string::npos);
}

TEST(Code, ReadsTablesAsTheyArePasted) {
  const Object expected = read_object("i β ϑ μ φ\n1 - - 1 -\n2 1 1 2 -\n3 2 1 - 1\n");
  for (const char* text :
       {"$i$\t$\\beta(i)$\t$\\vartheta(i)$\t$\\mu(i)$\t$\\varphi(i)$"
        "\n1\t—\t—\t1\t—\n2\t1\t1\t2\t—\n3\t2\t1\t—\t1\n",
        "| i | beta | theta | mu | phi |\n|---|---|---|---|---|\n| 1 | | | 1 | |\n| 2 | 1 | 1 | 2 | |\n| 3 | "
        "2 | 1 | | 1 |\n",
        "i,β,θ,µ,ϕ\n1,,,1,\n2,1,1,2,\n3,2,1,,1\n",
        "\\begin{tabular}{ccccc}\n$i$ & $\\beta$ & $\\vartheta$ & $\\mu$ & $\\varphi$ \\\\ \\hline\n1 & & & "
        "1 & \\\\\n2 & 1 & 1 & 2 & \\\\\n3 & 2 & 1 & & 1\n\\end{tabular}\n"}) {
    ASSERT_EQ(read_error(text), "") << text;
    EXPECT_EQ(read_object(text), expected) << text;
  }
}

TEST(Code, APrecodeIsAPartialMachine) {
  std::string text = kSixStates;
  text.resize(text.find("12  6"));
  EXPECT_NE(read_warnings(text).find("a precode but not a code"), std::string::npos);
  const auto moore = read_as<Moore>(text);
  EXPECT_EQ(moore.moves.size(), 10U);
  EXPECT_EQ(read_warnings(write_object(moore, "code")), "");
  EXPECT_EQ(read_as<Moore>(write_object(moore, "code")), moore);
}

TEST(Code, EveryCompleteMachineHasOneWithoutFaults) {
  Random random(7);
  Budget budget;
  int partial_refused = 0;
  for (int round = 0; round < 200; ++round) {
    Moore moore = random_moore(random, 7);
    std::replace(moore.output.begin(), moore.output.end(), kEpsilon, 0U);
    moore = part(moore, members(reachable(moore.moves, {moore.start})));
    try {
      EXPECT_FALSE(find_fault(encode(moore).code));
      const auto back = read_as<Moore>(write_object(moore, "code"));
      EXPECT_FALSE(find_difference(moore, back, budget));
      EXPECT_EQ(sorted(back.states), sorted(moore.states));
    } catch (const Error& error) {
      EXPECT_LT(moore.moves.size(), 2 * moore.states.size()) << error.what();
      ++partial_refused;
    }
  }
  EXPECT_GT(partial_refused, 0);
}

TEST(Code, KeepsAwkwardNames) {
  for (const std::string& name : awkward_names()) {
    const Moore moore{{name}, {name, "unused"}, {name}, 0, MoveTable(1, {{0, 0, 0}}), {0}};
    const std::string text = write_object(moore, "code");
    ASSERT_EQ(read_error(text), "") << text;
    EXPECT_EQ(read_as<Moore>(text), moore) << text;
  }
}

}  // namespace
}  // namespace af::test
