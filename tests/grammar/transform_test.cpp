#include "libauto/grammar/transform.hpp"

#include <functional>
#include <gtest/gtest.h>
#include <string>

#include "libauto/core/text.hpp"
#include "libauto/grammar/dependencies.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/grammar/rewriter.hpp"
#include "tests/support/grammars.hpp"

namespace af::test {
namespace {

using Transform = std::function<Grammar(Grammar, Budget&, Stages*)>;

Transform without_left_recursion(Tails tails) {
  return [=](Grammar grammar, Budget& budget, Stages* steps) {
    return remove_left_recursion(std::move(grammar), tails, budget, steps);
  };
}

Grammar applied(const Transform& transform, const Grammar& grammar) {
  Budget budget;
  return transform(grammar, budget, nullptr);
}

std::string text_of(const Grammar& grammar) { return joined(show_rules(grammar), "; "); }

std::string result_of(const Transform& transform, std::string_view rules) {
  return text_of(applied(transform, tiny_grammar(rules)));
}

void expect_properties(const Grammar& grammar, const std::vector<Property>& properties) {
  Budget budget;
  for (const Property property : properties) {
    const Finding finding = check(grammar, property, budget);
    EXPECT_EQ(finding.holds, true) << finding.reason;
  }
}

void expect_on_random_grammars(const Transform& transform, const std::vector<Property>& properties,
                               bool keeps_empty_word = true) {
  Random random(7);
  for (int round = 0; round < 120; ++round) {
    const Grammar grammar = random_grammar(random, random.between(1, 5), 2);
    SCOPED_TRACE(text_of(grammar));
    const Grammar result = applied(transform, grammar);
    std::set<Spelling> words = words_up_to(grammar, result.rules.size() > 100 ? 2 : 4);
    if (!keeps_empty_word) words.erase(Spelling());
    ASSERT_EQ(words_up_to(result, result.rules.size() > 100 ? 2 : 4), words) << text_of(result);
    expect_properties(result, properties);

    Budget budget;
    Stages stages;
    EXPECT_EQ(transform(grammar, budget, &stages), result);
  }
}

TEST(RandomGrammars, Reduce) { expect_on_random_grammars(reduce, {Property::kReduced}); }
TEST(RandomGrammars, NoEpsilon) { expect_on_random_grammars(remove_epsilon_rules, {Property::kNoEpsilon}); }
TEST(RandomGrammars, DropEpsilon) {
  expect_on_random_grammars(drop_empty_word, {Property::kNoEpsilon}, false);
}
TEST(RandomGrammars, NoUnits) { expect_on_random_grammars(remove_unit_rules, {Property::kNoUnits}); }
TEST(RandomGrammars, LeftFactor) { expect_on_random_grammars(left_factor, {Property::kLeftFactored}); }
TEST(RandomGrammars, Cnf) { expect_on_random_grammars(to_cnf, {Property::kCnf, Property::kReduced}); }
TEST(RandomGrammars, Gnf) { expect_on_random_grammars(to_gnf, {Property::kGnf, Property::kReduced}); }

TEST(RandomGrammars, NoLeftRecursion) {
  for (const Tails tails : {Tails::kWithoutEpsilon, Tails::kWithEpsilon}) {
    expect_on_random_grammars(without_left_recursion(tails), {Property::kNoLeftRecursion});
  }
}

// Small grammars seldom get as far as the polynomial method, so it is called directly.
TEST(RandomGrammars, LeftCorners) {
  for (const bool by_component : {false, true}) {
    const auto transform = [=](Grammar grammar, Budget& budget, Stages* steps) {
      rewriting::Rewriter rewriter(std::move(grammar), budget, steps);
      remove_epsilon(rewriter, true);
      remove_units(rewriter);
      turn_left_corners(rewriter, by_component ? left_corners(rewriter.grammar()).component
                                               : std::vector<std::uint32_t>(rewriter.count(), 0));
      return std::move(rewriter).finish();
    };
    expect_on_random_grammars(transform, {Property::kNoLeftRecursion, Property::kNoEpsilon});
  }
}

// Unused nonterminals make a grammar count as large.
TEST(RandomGrammars, UnitsInALargeGrammar) {
  const auto transform = [](Grammar grammar, Budget& budget, Stages* steps) {
    for (int number = 0; number < 100; ++number) grammar.nonterminals.intern('N' + std::to_string(number));
    return remove_unit_rules(std::move(grammar), budget, steps);
  };
  expect_on_random_grammars(transform, {Property::kNoUnits});
}

TEST(Textbook, UselessSymbolsGoInTheRightOrder) {
  EXPECT_EQ(result_of(reduce, "S>AB|a;B>b;C>c"), "S → a");
  EXPECT_EQ(result_of(reduce, "S>Aa|B|D;B>b;A>aA|bA|B;C>abd"), "S → A a | B; B → b; A → a A | b A | B");
}

TEST(Textbook, EpsilonRules) {
  EXPECT_EQ(result_of(remove_epsilon_rules, "S>aA;A>aA|"), "S → a A | a; A → a A | a");
  EXPECT_EQ(result_of(remove_epsilon_rules, "S>aSb|"), "S0 → S | ε; S → a S b | a b");
  EXPECT_EQ(result_of(remove_epsilon_rules, "S>aA;A>"), "S → a");
  const Grammar result = applied(remove_epsilon_rules, tiny_grammar("S>AA|B;A>a|;B>b"));
  EXPECT_EQ(joined_words_up_to(result, 5), (std::set<std::string>{"", "a", "aa", "b"}));
}

TEST(Textbook, UnitRules) {
  EXPECT_EQ(result_of(remove_unit_rules, "S>A|Aa;A>B;B>C|b;C>D|ab;D>b"),
            "S → A a | b | a b; A → b | a b; B → b | a b; C → a b | b; D → b");
}

TEST(Textbook, ChomskyForm) {
  EXPECT_EQ(result_of(to_cnf, "A>abBaC;B>b;C>c"),
            "A → T_a Z1; B → b; C → c; T_a → a; T_b → b; Z1 → T_b Z2; Z2 → B Z3; Z3 → T_a C");
  EXPECT_EQ(result_of(to_cnf, "S>AB|aBC|SBS;A>aA|C;B>bbB|b;C>cC|"),
            "S → A B | T_a Z1 | S Z2 | T_a B | T_b Z3 | b; A → T_a A | a | T_c C | c; B → T_b Z3 | b; "
            "C → T_c C | c; T_a → a; T_b → b; T_c → c; Z1 → B C; Z2 → B S; Z3 → T_b B");
  EXPECT_TRUE(joined_words_up_to(applied(to_cnf, tiny_grammar("S>aSbS|")), 0).contains(""));
}

TEST(Textbook, GreibachForm) {
  EXPECT_EQ(result_of(to_gnf, "S>AA|a;A>AA|b"),
            "S → b A | b A' A | a; A → b | b A'; A' → b | b A' | b A' A'");
}

TEST(Textbook, LeftRecursion) {
  EXPECT_EQ(result_of(without_left_recursion(Tails::kWithoutEpsilon), "S>Sa|b"),
            "S → b | b S'; S' → a | a S'");
  EXPECT_EQ(result_of(without_left_recursion(Tails::kWithEpsilon), "S>Aa|b;A>Ac|Sd|"),
            "S → A a | b; A → b d A' | A'; A' → c A' | a d A' | ε");
  EXPECT_EQ(result_of(without_left_recursion(Tails::kWithoutEpsilon), "S>Sa|Sb"), "");
  EXPECT_EQ(result_of(without_left_recursion(Tails::kWithoutEpsilon), "S>aS|A;A>"), "S → a S | A; A → ε");
}

TEST(Textbook, LeftFactoring) {
  EXPECT_EQ(result_of(left_factor, "S>iEtS|iEtSeS|a;E>b"), "S → i E t S S' | a; S' → ε | e S; E → b");
  EXPECT_EQ(result_of(left_factor, "S>abc|abd|ae"), "S → a S'; S' → b S'' | e; S'' → c | d");
}

TEST(NewNames, CollideWithNoSymbol) {
  Grammar grammar = tiny_grammar("S>aSbS|");
  for (const char* name : {"S0", "Z1"}) grammar.alphabet.intern(name);
  grammar.nonterminals.intern("T_a");
  EXPECT_EQ(applied(to_cnf, grammar).nonterminals.list(),
            (std::vector<std::string>{"S0'", "S", "T_a'", "T_b", "Z2", "Z3", "Z4"}));
}

/// N0 … N`count - 1` over a and b, with the right sides that `rights` gives each.
Grammar numbered_grammar(std::uint32_t count, const std::function<std::vector<Form>(std::uint32_t)>& rights) {
  Grammar grammar{.alphabet = {"a", "b"}, .nonterminals = Names::numbered(count, "N")};
  for (std::uint32_t head = 0; head < count; ++head) {
    for (const Form& right : rights(head))
      grammar.rules.push_back({{GrammarSymbol::nonterminal(head)}, right});
  }
  return grammar;
}

constexpr GrammarSymbol kLetterA{true, 0};
constexpr GrammarSymbol kLetterB{true, 1};

TEST(Polynomial, ARuleOfFortyNullableSymbols) {
  const Grammar grammar = numbered_grammar(41, [](std::uint32_t head) -> std::vector<Form> {
    if (head > 0) return {{head % 20 == 0 ? kLetterB : kLetterA}, {}};
    Form all;
    for (std::uint32_t index = 1; index <= 40; ++index) all.push_back({false, index});
    return {all};
  });
  const Grammar result = applied(to_cnf, grammar);
  EXPECT_LT(result.rules.size(), 400U);
  EXPECT_EQ(words_up_to(result, 4), words_up_to(grammar, 4));
  expect_properties(result, {Property::kCnf});
}

TEST(Polynomial, WhereSubstitutionDoublesAtEachLevel) {
  const Grammar grammar = numbered_grammar(40, [](std::uint32_t head) -> std::vector<Form> {
    const GrammarSymbol next{false, (head + 1) % 40};
    return {{next, kLetterA}, {next, kLetterB}, {head % 2 == 0 ? kLetterA : kLetterB}};
  });
  const Grammar greibach = applied(to_gnf, grammar);
  const Grammar turned = applied(without_left_recursion(Tails::kWithoutEpsilon), grammar);
  expect_properties(greibach, {Property::kGnf});
  expect_properties(turned, {Property::kNoLeftRecursion});
  for (const Grammar* result : {&greibach, &turned}) {
    EXPECT_LT(result->rules.size(), 200U);
    EXPECT_EQ(words_up_to(*result, 3), words_up_to(grammar, 3));
  }
}

TEST(Polynomial, ALongCycleOfUnitRulesTakesLinearWork) {
  constexpr std::uint32_t kCount = 5000;
  const Grammar grammar = numbered_grammar(kCount, [](std::uint32_t head) -> std::vector<Form> {
    return {{{false, (head + 1) % kCount}}, {kLetterA, {false, head}}, {kLetterB}};
  });
  Budget budget(Budget::kDefaultStates, 40 * kCount);
  EXPECT_EQ(text_of(to_cnf(grammar, budget)), "N0 → T_a N0 | b; T_a → a");
}

TEST(Budgets, StopAGrowingGrammar) {
  Budget budget(20);
  try {
    to_gnf(tiny_grammar("S>AB;A>BS|b;B>SA|a"), budget);
    FAIL();
  } catch (const Error& error) {
    EXPECT_TRUE(error.is_undecided());
  }
}

TEST(Transformations, RefuseOtherTypes) { EXPECT_THROW(applied(to_cnf, tiny_grammar("S>aB;aB>b")), Error); }

}  // namespace
}  // namespace af::test
