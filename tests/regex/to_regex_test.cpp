#include "libauto/regex/to_regex.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "formats/regex/expression.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/regex/print.hpp"
#include "libauto/regex/thompson.hpp"
#include "tests/regex/expressions.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af {
namespace {

std::string simplified(const std::string& text) {
  Budget budget;
  return regex_text(to_regex(test::read_as<Equations>("<X> = " + text), {}, budget));
}

std::string from_minimal_dfa(const std::string& text, ToRegexMethod method = ToRegexMethod::kElimination) {
  Budget budget;
  return regex_text(to_regex(as_nfa(minimize(to_dfa(read_object(text), budget), budget)), {method}, budget));
}

TEST(ToRegex, KeepsTheLanguageOfRandomAutomata) {
  Random random(2);
  for (int round = 0; round < 60; ++round) {
    const Nfa nfa = round % 2 == 0 ? test::random_nfa(random, random.between(1, 4), 2)
                                   : as_nfa(test::random_dfa(random, random.between(1, 7), 2, 85));
    Budget budget;
    for (const ToRegexMethod method :
         {ToRegexMethod::kElimination, ToRegexMethod::kArden, ToRegexMethod::kKleene}) {
      const Regex regex = to_regex(nfa, {method}, budget);
      ASSERT_FALSE(find_difference(nfa, thompson(regex, budget), budget)) << show_regex(regex);
      ToRegexSteps steps;
      if (round % 5 == 0) {
        ASSERT_EQ(to_regex(nfa, {method}, budget, &steps), regex);
      }
    }
    ASSERT_FALSE(find_difference(nfa, equations_to_nfa(state_equations(nfa), budget), budget));
  }
}

TEST(ToRegex, IdentitiesKeepTheLanguage) {
  Random random(3);
  for (int round = 0; round < 1000; ++round) {
    const Regex regex = test::random_regex(random, test::letters(random.between(1, 2)), random.between(2, 9));
    Budget budget;
    const Regex result = to_regex(Equations{regex.alphabet, {"X"}, {{{regex.nodes, kNone}}}}, {}, budget);
    ASSERT_FALSE(find_difference(thompson(regex, budget), thompson(result, budget), budget))
        << show_regex(regex) << " became " << show_regex(result);
  }
}

TEST(ToRegex, AppliesTheUsualIdentities) {
  EXPECT_EQ(simplified("ε + aa*"), "a*");
  EXPECT_EQ(simplified("(a*b*)*"), "(a+b)*");
  EXPECT_EQ(simplified("a*(ba*)*"), "(a+b)*");
  EXPECT_EQ(simplified("(ε+a)a*(ε+a)"), "a*");
  EXPECT_EQ(simplified("(a+aa)*"), "a*");
  EXPECT_EQ(simplified("abc + abd"), "ab(c+d)");
  EXPECT_EQ(simplified("b + aa*b"), "a*b");
  EXPECT_EQ(simplified("∅a + ∅*"), "ε");
  EXPECT_EQ(simplified("ε + a(bca)*bc"), "(abc)*");
  EXPECT_EQ(simplified("d(a + b + (a+b)cc*)"), "d(a+b)c*");
}

TEST(ToRegex, WritesWhatATeacherWould) {
  for (const std::string text : {"(a+b)*abb", "a*", "ε", "∅", "(ab)*", "a*b*", "(0+1)*01", "a(a+b)*"}) {
    EXPECT_EQ(from_minimal_dfa(text), text);
  }
  for (const ToRegexMethod method : {ToRegexMethod::kArden, ToRegexMethod::kKleene}) {
    const std::string text = from_minimal_dfa("(a+b)*abb", method);
    EXPECT_LE(std::count(text.begin(), text.end(), 'a') + std::count(text.begin(), text.end(), 'b'), 12)
        << text;
  }
}

TEST(ToRegex, SolvesEquations) {
  Budget budget;
  const auto equations =
      test::read_as<Equations>("x_1 = ε + 1.x_1 + 0.x_2\nx_2 = 1.x_2 + 0.x_3\nx_3 = 0.x_1 + 1.x_3\n");
  EXPECT_EQ(regex_text(to_regex(equations, {ToRegexMethod::kArden, {"x3", "x2"}}, budget)), "(1+01*01*0)*");
}

TEST(ToRegex, AnExplosionMeetsTheBudget) {
  Random random(4);
  Budget budget(5'000);
  EXPECT_THROW(to_regex(as_nfa(test::random_dfa(random, 100, 2)), {}, budget), Error);
}

}  // namespace
}  // namespace af
