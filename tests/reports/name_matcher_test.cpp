#include "formats/course/name_matcher.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"

namespace af {
namespace {

std::string names_found(const std::vector<std::string>& names, std::string_view text) {
  std::vector<std::string> found;
  for (const std::uint32_t index : NameMatcher(names).find(text).names) found.push_back(names[index]);
  return joined(found, " ");
}

TEST(NameMatcher, IgnoresCaseAccentsPunctuationAndZeros) {
  for (const char* text : {"q01b", "Q1B", "student07_L01_q01_B", "q 1 (b)", "hw2-q001.b", "student07q1b",
                           "myQ1b", "q1b (2)", "q1b\xFF"}) {
    EXPECT_EQ(names_found({"q01", "q01b", "q10b"}, text), "q01b") << text;
  }
  EXPECT_EQ(names_found({"autómata"}, "AUTOMATA"), "autómata");
  EXPECT_EQ(names_found({"autómata"}, "el auto\u0301mata"), "autómata");
  EXPECT_EQ(names_found({"regex-to-dfa", "dfa-to-regex"}, "RegexToDFA"), "regex-to-dfa");
  EXPECT_EQ(names_found({"задача1"}, "Задача\u00A001"), "задача1");
}

TEST(NameMatcher, FindsTheSameWordsInAnyOrder) {
  const NameMatcher matcher({"Ana Pérez", "Luis Gil", "Gil Luis", "group 1 seat 2"});
  EXPECT_EQ(matcher.with_same_words("PEREZ, Ana"), std::vector<std::uint32_t>{0});
  EXPECT_EQ(matcher.with_same_words("Gil, Luis"), (std::vector<std::uint32_t>{1, 2}));
  for (const char* text : {"Ana", "Pérez Gil, Ana", "group 2 seat 1", ""})
    EXPECT_TRUE(matcher.with_same_words(text).empty()) << text;
}

TEST(NameMatcher, CutsNoWordOrNumber) {
  for (const char* text : {"q10", "q11", "q100", "faq1", "q", "1", "q1b", "", "_"})
    EXPECT_EQ(names_found({"q1"}, text), "") << text;
  for (const char* text : {"q1v2", "q1final", "q1_2", "q01"})
    EXPECT_EQ(names_found({"q1", "q12"}, text), "q1") << text;
  EXPECT_EQ(names_found({"q1", "q1.2", "q12"}, "q1-2"), "q1.2");
  EXPECT_EQ(names_found({"q0", "q10"}, "q00"), "q0");
}

TEST(NameMatcher, PrefersWhatStandsApartAndReportsTies) {
  EXPECT_EQ(names_found({"1", "2"}, "student02_1"), "1");
  EXPECT_EQ(names_found({"1", "2"}, "exercise2"), "2");
  EXPECT_EQ(names_found({"q1", "q2"}, "q2_and_q1"), "q1 q2");
  EXPECT_EQ(names_found({"q1", "q2"}, "q1_q1"), "q1");
  EXPECT_EQ(names_found({"dfa", "regex-to-dfa"}, "regex_to_dfa"), "regex-to-dfa");
  EXPECT_EQ(names_found({"q1", "q01"}, "q01"), "q01");
  EXPECT_EQ(names_found({"q1", "q01"}, "my q1"), "q1 q01");
}

TEST(NameMatcher, KnowsAWholeName) {
  const NameMatcher matcher({"q1"});
  EXPECT_TRUE(matcher.find("Q_01").whole);
  EXPECT_FALSE(matcher.find("q1 copy").whole);
  EXPECT_FALSE(matcher.find("q1 q1").whole);
}

TEST(NaturalOrder, ComparesNumbersByValue) {
  const std::vector<std::string> order{
      "", "1", "Q3", "q", "q01", "q1", "q1a", "q2", "q10", "q99999999999999999999999", "qa"};
  for (std::size_t one = 0; one < order.size(); ++one) {
    for (std::size_t other = 0; other < order.size(); ++other) {
      EXPECT_EQ(naturally_before(order[one], order[other]), one < other) << order[one] << " " << order[other];
    }
  }
}

}  // namespace
}  // namespace af
