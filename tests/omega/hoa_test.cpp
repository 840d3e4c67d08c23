#include <gtest/gtest.h>

#include "libauto/omega/compare.hpp"
#include "libauto/omega/run.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af::test {
namespace {

std::string hoa_file(const std::string& body,
                     const std::string& header = R"(AP: 2 "a" "b" Acceptance: 1 Inf(0))") {
  return "HOA: v1\nStart: 0\n" + header + "\n--BODY--\n" + body + "\n--END--\n";
}

/// The valuations that satisfy a label.
std::string satisfying(const std::string& label) {
  const auto buchi = read_as<Buchi>(
      hoa_file("State: 0 [" + label + "] 0", R"(Alias: @x 0|1 AP: 2 "a" "b" Acceptance: 0 t)"));
  std::string symbols;
  for (const Move& move : buchi.moves.all()) symbols += buchi.alphabet[move.symbol] + " ";
  return symbols;
}

bool same_language(const std::string& first, const std::string& second) {
  Budget budget;
  return check_equality(read_as<Buchi>(first), read_as<Buchi>(second), std::nullopt, budget).holds == true;
}

TEST(Hoa, LabelsAreFormulas) {
  EXPECT_EQ(satisfying("t"), "!a&!b a&!b !a&b a&b ");
  EXPECT_EQ(satisfying("f"), "");
  EXPECT_EQ(satisfying("!0 & 1"), "!a&b ");
  EXPECT_EQ(satisfying("0 | !0 & 1 & f"), "a&!b a&b ");
  EXPECT_EQ(satisfying("!(0 | /* a /* nested */ comment */ 1) | 0&!!1"), "!a&!b a&b ");
  EXPECT_EQ(satisfying("@x & !((0) & 1)"), "a&!b !a&b ");
}

TEST(Hoa, EveryWayToWriteAnAutomatonMeansTheSame) {
  const std::string often_a = hoa_file("State: 0 [!0] 0 [0] 1 State: 1 {0} [!0] 0 [0] 1");
  EXPECT_TRUE(same_language(often_a, hoa_file("State: 0 0 1 0 1 State: 1 {0} 0 1 0 1")));
  EXPECT_TRUE(same_language(
      often_a, hoa_file("State: 0 0 0 1 1 State: 1 {0} 0 0 1 1", R"(AP: 2 "b" "a" Acceptance: 1 Inf(0))")));
  EXPECT_TRUE(same_language(often_a, hoa_file("State: 0 [!0] 0 [0] 0 {0}")));
  EXPECT_TRUE(same_language(often_a, hoa_file("State: [0] 0 {1} 0 1 State: [!0] 1 {0} 0 1",
                                              R"(Start: 1 AP: 1 "a" Acceptance: 2 (Inf(1)))")));
  EXPECT_FALSE(same_language(often_a, hoa_file("State: 0 [!1] 0 [1] 0 {0}")));
}

TEST(Hoa, RefusesWhatItCannotHold) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {hoa_file("", "Acceptance: 2 Inf(0) & Inf(1)"),
       "3:15: error: this acceptance condition is not Büchi's"},
      {hoa_file("", "Acceptance: 1 Fin(0)"), "not Büchi's"},
      {hoa_file("", "Acceptance: 1 Inf(!0)"), "not Büchi's"},
      {hoa_file("", "AP: 0"), "the header lacks"},
      {hoa_file("", "AP: 40 Acceptance: 0 t"), "40 propositions are too many"},
      {hoa_file("", "AP: 2 \"a\" Acceptance: 0 t"), "1 name follows"},
      {hoa_file("", "States: 4000000000 Acceptance: 0 t"), "too large"},
      {hoa_file("", "Stat: 1 Acceptance: 0 t"), "is unknown"},
      {hoa_file("State: 0 [t] 1", "States: 1 Acceptance: 0 t"), "there is no state 1"},
      {hoa_file("State: 0 [2] 0"), "there is no proposition 2"},
      {hoa_file("State: 0 [0] 0&1"), "alternating"},
      {hoa_file("State: 0 0 0"), "an edge for each of the 4 valuations"},
      {hoa_file("State: 0 [0] 0 0"), "either a state has a label"},
      {hoa_file("State: 0 State: 0"), "defined twice"},
      {hoa_file("State: 0 {1}"), "there is no acceptance set 1"},
      {hoa_file("State: 0 [(0] 0"), "expected ')', not ']'"},
      {hoa_file("State: 0 [" + std::string(20000, '(')), "nested too deeply"},
      {hoa_file("State: 0") + hoa_file("State: 0"), "there is more after"},
      {"HOA: v1 Acceptance: 0 t --BODY-- State: 0", "but the file ends"}};
  for (const auto& [text, message] : cases) {
    const std::string error = read_error(text);
    EXPECT_NE(error.find(message), std::string::npos) << message << " in " << error;
  }
}

TEST(Hoa, WithoutAStartNothingIsAccepted) {
  const std::string text = "HOA: v1 States: 0 Acceptance: 0 t --BODY-- --END--";
  EXPECT_NE(read_warnings(text).find("accepts nothing"), std::string::npos);
  EXPECT_FALSE(accepting_run(read_as<Buchi>(text)));
}

TEST(Hoa, WhatIsWrittenReadsBack) {
  Random random(4);
  for (std::uint32_t round = 0; round < 40; ++round) {
    const Nfa nfa = random_nfa(random, random.between(1, 5), 1 + round % 9, false);
    const Buchi buchi{nfa.alphabet, nfa.states, nfa.starts, nfa.accepting, nfa.moves};
    EXPECT_EQ(read_as<Buchi>(write_object(buchi, "hoa")), buchi);
  }
  for (const std::string& name : awkward_names()) {
    const Buchi buchi{{name, "other"}, {name}, {0}, {true}, MoveTable(1, {{0, 0, 0}})};
    EXPECT_EQ(read_as<Buchi>(write_object(buchi, "hoa")), buchi) << name;
  }
  const Object of_propositions =
      read_object(hoa_file("State: 0 \"s\" [0|1] 0", R"(AP: 2 "x > 1" "!y&z" Acceptance: 0 t)"));
  EXPECT_EQ(write_object(of_propositions, "hoa").find("aftools"), std::string::npos);
  EXPECT_EQ(read_object(write_object(of_propositions, "hoa")), of_propositions);
}

}  // namespace
}  // namespace af::test
