#include "libauto/grammar/properties.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"
#include "tests/support/grammars.hpp"

namespace af::test {
namespace {

/// "yes", "unknown", or the reason for a no.
std::string verdict_on(std::string_view rules, Property property) {
  Budget budget;
  const Finding finding = check(tiny_grammar(rules), property, budget);
  if (!finding.holds) return "unknown";
  return finding.holds == true ? "yes" : finding.reason;
}

TEST(GrammarProperties, ChomskyTypes) {
  EXPECT_EQ(chomsky_type(tiny_grammar("S>abS|A;A>")), 3);
  EXPECT_EQ(chomsky_type(tiny_grammar("S>Sab|b")), 3);
  EXPECT_EQ(chomsky_type(tiny_grammar("S>aS|Sb|")), 2);
  EXPECT_EQ(chomsky_type(tiny_grammar("S>A|;A>aAB|ab;bB>bb")), 1);
  EXPECT_EQ(chomsky_type(tiny_grammar("S>aSB|;aB>ab")), 0);
  EXPECT_EQ(chomsky_type(tiny_grammar("S>aB;aB>b")), 0);
}

TEST(GrammarProperties, NormalFormsAllowOnlyTheStartsEpsilonRule) {
  EXPECT_EQ(verdict_on("S>AA|;A>a", Property::kCnf), "yes");
  EXPECT_EQ(verdict_on("S>aA|;A>a", Property::kGnf), "yes");
  EXPECT_EQ(verdict_on("S>SS|a|", Property::kCnf),
            "'S → ε' is allowed only if the start symbol is on no right side");
  EXPECT_EQ(verdict_on("S>aA;A>", Property::kGnf), "'A → ε' is an ε-rule");
  EXPECT_EQ(verdict_on("S>aS|a", Property::kCnf),
            "the right side of 'S → a S' is neither two nonterminals nor one terminal");
  EXPECT_EQ(verdict_on("S>aSb|a", Property::kGnf),
            "the right side of 'S → a S b' is not a terminal followed by nonterminals only");
  EXPECT_EQ(verdict_on("S>AB;AB>BA", Property::kCnf), "the left side of 'A B → B A' is not one nonterminal");
}

TEST(GrammarProperties, EachNoNamesItsCause) {
  EXPECT_EQ(verdict_on("S>a|A;A>b", Property::kNoUnits), "'S → A' is a unit rule");
  EXPECT_EQ(verdict_on("S>a|Sa", Property::kRightLinear), "'S → S a' is not right-linear");
  EXPECT_EQ(verdict_on("S>a|aS", Property::kLeftLinear), "'S → a S' is not left-linear");
  EXPECT_EQ(verdict_on("S>a|A;A>aA", Property::kReduced), "'A' derives no word");
  EXPECT_EQ(verdict_on("S>a;A>a", Property::kReduced), "'A' cannot be reached from the start symbol");
  EXPECT_EQ(verdict_on("S>ab|c|aS", Property::kLeftFactored),
            "'S → a b' and 'S → a S' begin with the same symbol");
  EXPECT_EQ(verdict_on("S>aS|b", Property::kEmpty), "a word can be derived through 'S → a S'");
  EXPECT_EQ(verdict_on("S>aS|bA|;A>", Property::kUniversal), "the word 'ba' cannot be derived");
}

TEST(GrammarProperties, LeftRecursionMayBeIndirectOrHidden) {
  EXPECT_EQ(verdict_on("S>Aa|b;A>Sc", Property::kNoLeftRecursion), "'S' is left-recursive through 'S → A a'");
  EXPECT_EQ(verdict_on("S>ASb|b;A>a|", Property::kNoLeftRecursion),
            "'S' is left-recursive through 'S → A S b'");
  EXPECT_EQ(verdict_on("S>ASb|b;A>a", Property::kNoLeftRecursion), "yes");
}

TEST(GrammarProperties, UndecidableOnesAreUnknown) {
  EXPECT_EQ(verdict_on("S>aS|bS|", Property::kUniversal), "yes");
  EXPECT_EQ(verdict_on("S>aSb|", Property::kUniversal), "unknown");
  EXPECT_EQ(verdict_on("S>aB;aB>ab", Property::kEmpty), "unknown");
  EXPECT_EQ(verdict_on("S>a", Property::kComplete), "unknown");
}

// With three nonterminals and right sides of two symbols, a finite language has no word longer than 8.
TEST(GrammarProperties, EmptinessAndFinitenessAgreeWithTheWords) {
  Random random(11);
  for (int round = 0; round < 300; ++round) {
    Grammar grammar = random_grammar(random, 3, 1);
    std::erase_if(grammar.rules, [](const Rule& rule) { return rule.right.size() > 2; });
    SCOPED_TRACE(joined(show_rules(grammar), "; "));
    const std::set<std::string> words = joined_words_up_to(grammar, 17);
    Budget budget;
    EXPECT_EQ(check(grammar, Property::kEmpty, budget).holds, words.empty());
    EXPECT_EQ(check(grammar, Property::kFinite, budget).holds, words.empty() || words.rbegin()->size() <= 8);
    EXPECT_EQ(nullable(grammar)[grammar.start], words.contains(""));
  }
}

}  // namespace
}  // namespace af::test
