#include <gtest/gtest.h>

#include "libauto/regex/derivatives.hpp"
#include "libauto/regex/glushkov.hpp"
#include "libauto/regex/print.hpp"
#include "libauto/regex/thompson.hpp"
#include "tests/regex/expressions.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af {
namespace {

void expect_constructions_match(const Regex& regex, const std::vector<Spelling>& words) {
  Budget budget;
  const std::vector<Nfa> automata{thompson(regex, budget), glushkov(regex, budget),
                                  derivative_automaton(regex, budget)};
  ASSERT_FALSE(has_epsilon_moves(automata[1].moves));
  ASSERT_TRUE(is_deterministic(automata[2]));
  for (const Spelling& word : words) {
    const bool expected = test::plainly_matches(regex, encode(word, regex.alphabet).value_or(Word{}));
    for (std::size_t method = 0; method < automata.size(); ++method) {
      ASSERT_EQ(test::plainly_accepts(automata[method], word), expected)
          << show_regex(regex) << " on " << show_word(word) << " by method " << method;
    }
  }
}

TEST(Constructions, AgreeWithTheDefinitionOnEverySmallExpression) {
  std::vector<std::vector<std::string>> by_size{{}, {"a", "b", "ε", "∅"}};
  for (std::size_t size = 2; size <= 5; ++size) {
    std::vector<std::string> texts;
    for (const std::string& inner : by_size[size - 1]) texts.push_back(filled("({})*", inner));
    for (std::size_t split = 1; split + 1 < size; ++split) {
      for (const std::string& left : by_size[split]) {
        for (const std::string& right : by_size[size - 1 - split]) {
          texts.insert(texts.end(), {filled("({}+{})", left, right), filled("({}{})", left, right)});
        }
      }
    }
    by_size.push_back(texts);
  }
  ReadOptions options;
  options.format = "regex";
  options.alphabet = test::letters(2);
  const std::vector<Spelling> words = test::all_words(options.alphabet, 3);
  for (const std::vector<std::string>& texts : by_size) {
    for (const std::string& text : texts)
      expect_constructions_match(test::read_as<Regex>(text, options), words);
  }
}

TEST(Constructions, AgreeWithTheDefinitionOnRandomExpressions) {
  Random random(1);
  const std::vector<Spelling> words = test::all_words(test::letters(2), 4);
  for (int round = 0; round < 120; ++round) {
    expect_constructions_match(test::random_regex(random, test::letters(2), random.between(1, 7)), words);
  }
}

TEST(Constructions, HaveTheTextbooksSizes) {
  Budget budget;
  const auto regex = test::read_as<Regex>("(a+b)*abb");
  EXPECT_EQ(thompson(regex, budget).states.size(), 14U);
  EXPECT_EQ(glushkov(regex, budget).states.size(), 6U);
  EXPECT_EQ(derivative_automaton(regex, budget).states.size(), 4U);
}

TEST(Constructions, NumberStatesBreadthFirst) {
  Budget budget;
  const auto regex = test::read_as<Regex>("(ab+c)*(d+ea)");
  for (const Nfa& nfa :
       {thompson(regex, budget), glushkov(regex, budget), derivative_automaton(regex, budget)}) {
    const std::vector<State> order = breadth_first(nfa.moves, nfa.starts);
    EXPECT_EQ(order.size(), nfa.states.size());
    EXPECT_TRUE(std::is_sorted(order.begin(), order.end()));
  }
}

TEST(Constructions, RefuseHugeCountsBeforeBuildingThem) {
  const auto regex = test::read_as<Regex>("a{1000}{1000}{1000}");
  Budget budget;
  EXPECT_THROW(thompson(regex, budget), Error);
  EXPECT_THROW(glushkov(regex, budget), Error);
  EXPECT_THROW(derivative_automaton(regex, budget), Error);
  EXPECT_EQ(thompson(test::read_as<Regex>("(a{1000}{1000}{1000}){0}"), budget).states.size(), 2U);
}

}  // namespace
}  // namespace af
