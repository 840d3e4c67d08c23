#include "libauto/grammar/linear.hpp"

#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/grammar/display.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/grammars.hpp"

namespace af::test {
namespace {

void expect_same_short_words(const Grammar& grammar, const Nfa& nfa) {
  const std::set<Spelling> words = words_up_to(grammar, 4);
  for (const Spelling& word : all_words(nfa.alphabet, 4)) {
    ASSERT_EQ(words.contains(word), plainly_accepts(nfa, word))
        << joined(word, "") << " in " << joined(show_rules(grammar), "; ");
  }
}

TEST(LinearGrammars, AnAutomatonKeepsItsLanguageThereAndBack) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Nfa nfa = random_nfa(random, random.between(1, 5), 2);
    const NfaToGrammarOptions options{random.chance(50), random.chance(50)};
    Budget budget;
    const Grammar grammar = nfa_to_grammar(nfa, options, budget);
    for (const Rule& rule : grammar.rules)
      ASSERT_TRUE(options.left_linear ? is_left_linear(rule) : is_right_linear(rule));
    expect_same_short_words(grammar, nfa);
    EXPECT_FALSE(find_difference(nfa, grammar_to_nfa(grammar, budget), budget));
  }
}

TEST(LinearGrammars, RulesMayHaveManyTerminalsOrNone) {
  Random random(4);
  for (int round = 0; round < 200; ++round) {
    Grammar grammar = random_grammar(random, random.between(1, 4), 2, 5);
    const auto fits = round % 2 == 0 ? is_right_linear : is_left_linear;
    std::erase_if(grammar.rules, [&](const Rule& rule) { return !fits(rule); });
    Budget budget;
    expect_same_short_words(grammar, grammar_to_nfa(grammar, budget));
  }
}

TEST(LinearGrammars, NewStatesAvoidTheNonterminals) {
  Grammar grammar = tiny_grammar("S>abA;A>c");
  grammar.nonterminals = {"q0", "q2"};
  Budget budget;
  EXPECT_EQ(grammar_to_nfa(grammar, budget).states.list(),
            (std::vector<std::string>{"q0", "q2", "q1", "q3"}));
}

TEST(LinearGrammars, AStateNamedLikeASymbolIsRenamed) {
  const Nfa nfa{{"0"}, {"0", "X_0"}, {0}, {false, true}, MoveTable(2, {{0, 0, 1}, {1, 0, 0}})};
  Budget budget;
  EXPECT_EQ(show_rules(nfa_to_grammar(nfa, {}, budget)),
            (std::vector<std::string>{"X_0' → 0 X_0 | 0", "X_0 → 0 X_0'"}));
}

TEST(LinearGrammars, MixedRulesAreNotRegular) {
  EXPECT_FALSE(is_regular_grammar(tiny_grammar("S>aA|;A>Sb")));
  Budget budget;
  EXPECT_THROW(grammar_to_nfa(tiny_grammar("S>aA|;A>Sb"), budget), Error);
}

}  // namespace
}  // namespace af::test
