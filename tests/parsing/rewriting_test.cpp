#include "libauto/parsing/rewriting.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "libauto/finite/run.hpp"
#include "libauto/parsing/attempt.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/grammars.hpp"

namespace af {
namespace {

bool rewrites_to(const Grammar& grammar, std::string_view text) {
  const Word word = encode_loosely(split_word(text, grammar.alphabet), grammar.alphabet);
  Budget budget;
  const std::optional<Derivation> derivation = Rewriting(grammar).derive(word, budget);
  if (!derivation) return false;
  Form form = {GrammarSymbol::nonterminal(grammar.start)};
  for (const Derivation::Step step : derivation->steps) {
    const Form& left = grammar.rules[step.rule].left;
    EXPECT_TRUE(std::equal(left.begin(), left.end(), form.begin() + step.position));
    apply_step(grammar, step, form);
  }
  EXPECT_TRUE(std::equal(
      form.begin(), form.end(), word.begin(), word.end(),
      [](GrammarSymbol symbol, Symbol wanted) { return symbol == GrammarSymbol::terminal(wanted); }));
  return true;
}

// Every form that can be reached through forms of at most `room` symbols.
std::set<Form> plain_forms(const Grammar& grammar, std::size_t room) {
  std::set<Form> forms;
  for (std::vector<Form> open = {{GrammarSymbol::nonterminal(grammar.start)}}; !open.empty();) {
    const Form form = std::move(open.back());
    open.pop_back();
    if (form.size() > room || !forms.insert(form).second) continue;
    for (std::uint32_t rule = 0; rule < grammar.rules.size(); ++rule) {
      const Form& left = grammar.rules[rule].left;
      for (std::uint32_t at = 0; at + left.size() <= form.size(); ++at) {
        if (std::equal(left.begin(), left.end(), form.begin() + at))
          apply_step(grammar, {rule, at}, open.emplace_back(form));
      }
    }
  }
  return forms;
}

TEST(Rewriting, DecidesEqualNumbersOfThreeSymbols) {
  for (const char* rules : {"S>aSBC|aBC;CB>BC;aB>ab;bB>bb;bC>bc;cC>cc", "S>abc|aSBc;cB>Bc;bB>bb",
                            "S>aSBC|;CB>BC;aB>ab;bB>bb;bC>bc;cC>cc"}) {
    const Grammar grammar = test::tiny_grammar(rules);
    EXPECT_TRUE(Rewriting(grammar).always_ends());
    for (const char* word : {"abc", "aabbcc", "aaaabbbbcccc"})
      EXPECT_TRUE(rewrites_to(grammar, word)) << rules;
    for (const char* word : {"ab", "aabcbc", "aabbc", "abcx"})
      EXPECT_FALSE(rewrites_to(grammar, word)) << rules;
  }
}

TEST(Rewriting, DecidesPowersOfTwoThoughMarkersAreErased) {
  const Grammar grammar = test::tiny_grammar("S>ACaB;Ca>aaC;CB>DB|E;aD>Da;AD>AC;aE>Ea;AE>");
  for (std::size_t length = 0; length < 18; ++length) {
    EXPECT_EQ(rewrites_to(grammar, std::string(length, 'a')), length > 1 && (length & (length - 1)) == 0)
        << length;
  }
}

TEST(Rewriting, AnEndlessSearchMeetsTheBudget) {
  const Grammar grammar = test::tiny_grammar("S>AS|a;AA>");
  Budget budget(1000, 100'000);
  EXPECT_FALSE(Rewriting(grammar).always_ends());
  EXPECT_THROW(Rewriting(grammar).derive({0, 0}, budget), Error);
}

TEST(Rewriting, DropsNoFormThatLeadsToTheWord) {
  Random random(5);
  int accepted = 0;
  for (int round = 0; round < 150; ++round) {
    Grammar grammar = test::tiny_grammar("S>ab|AB");
    const auto random_form = [&](std::uint32_t size) {
      Form form(size);
      for (GrammarSymbol& symbol : form) {
        symbol = random.chance(50) ? GrammarSymbol::terminal(random.below(2))
                                   : GrammarSymbol::nonterminal(random.below(3));
      }
      return form;
    };
    for (int rules = 0; rules < 6; ++rules) {
      Form left = random_form(random.between(1, 2));
      left[random.below(left.size())] = GrammarSymbol::nonterminal(random.below(3));
      Form right = random_form(random.between(0, 2));
      if (left.size() == 2 && left[0].is_terminal && round % 2 == 0) right.insert(right.begin(), left[0]);
      grammar.rules.push_back({left, right});
    }
    const Rewriting rewriting(grammar);
    for (const Form& form : plain_forms(grammar, 3)) {
      Word word;
      for (const GrammarSymbol symbol : form) word.push_back(symbol.is_terminal ? symbol.index : kNone);
      if (std::count(word.begin(), word.end(), kNone) > 0) continue;
      Budget budget(10'000, 20'000);
      finishes(
          [&](Budget& part) {
            EXPECT_TRUE(rewriting.derive(word, part).has_value()) << round;
            ++accepted;
          },
          budget);
    }
  }
  EXPECT_GT(accepted, 300);
}

}  // namespace
}  // namespace af
