#include <algorithm>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/transform.hpp"
#include "libauto/parsing/analysed.hpp"
#include "libauto/parsing/ll1.hpp"
#include "libauto/parsing/slr.hpp"
#include "libauto/parsing/tree.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/grammars.hpp"

namespace af {
namespace {

bool predictive_parser_accepts(const Grammar& grammar, const Ll1Table& table, Word input) {
  input.push_back(grammar.alphabet.size());
  Form stack = {GrammarSymbol::nonterminal(grammar.start)};
  std::size_t read = 0;
  while (!stack.empty()) {
    if (stack[0].is_terminal) {
      if (stack[0].index != input[read++]) return false;
      stack.erase(stack.begin());
      continue;
    }
    const auto cell = table.cell(stack[0].index, input[read]);
    if (cell.empty()) return false;
    apply_step(grammar, {cell[0].rule, 0}, stack);
  }
  return read + 1 == input.size();
}

bool shift_reduce_parser_accepts(const AnalysedGrammar& analysed, const SlrTable& table, Word input) {
  input.push_back(analysed.grammar.alphabet.size());
  std::vector<State> stack = {0};
  for (std::size_t read = 0;;) {
    const auto cell = table.cell(stack.back(), input[read]);
    if (cell.empty() || cell[0].action == SlrTable::Action::kAccept) return !cell.empty();
    if (cell[0].action == SlrTable::Action::kShift) {
      stack.push_back(cell[0].argument);
      ++read;
    } else {
      const Rule& rule = analysed.grammar.rules[cell[0].argument];
      stack.resize(stack.size() - rule.right.size());
      stack.push_back(table.moves.target(stack.back(), analysed.dotted.number_of(rule.left[0])));
    }
  }
}

TEST(Lookahead, TheExpressionGrammarHasItsKnownSets) {
  const Grammar grammar = test::tiny_grammar("E>TX;X>+TX|;T>FY;Y>*FY|;F>(E)|a");
  Budget budget;
  const AnalysedGrammar analysed(grammar, budget);
  const auto text = [](Spelling set) {
    std::sort(set.begin(), set.end());
    return joined(set, "");
  };
  std::vector<std::string> sets;
  for (const char* name : {"E", "X", "T", "Y", "F"}) {
    const std::uint32_t index = grammar.nonterminals.find(name);
    sets.push_back(text(analysed.first(index)) + " " + text(analysed.follow(index)));
  }
  EXPECT_EQ(sets, (std::vector<std::string>{"(a $)", "+ε $)", "(a $)+", "*ε $)+", "(a $)*+"}));
  EXPECT_EQ(check_ll1(grammar, budget).holds, true);
}

TEST(Lookahead, TheEndMarkerIsNoTerminal) {
  const Grammar grammar = test::tiny_grammar("S>$S|");
  Budget budget;
  EXPECT_EQ(AnalysedGrammar(grammar, budget).follow(grammar.start), Spelling{"⊣"});
}

TEST(Ll1, NamesTheRulesInConflict) {
  Budget budget;
  EXPECT_EQ(check_ll1(test::tiny_grammar("S>ab|ac"), budget).reason,
            "the rules 'S → a b' and 'S → a c' both apply when the next symbol is 'a'");
  EXPECT_EQ(check_ll1(test::tiny_grammar("S>A|;A>"), budget).reason,
            "the rules 'S → A' and 'S → ε' both apply at the end of the word");
}

TEST(Slr, KnownGrammarsHaveTheirKnownTables) {
  const auto states_and_conflicts = [](std::string_view rules) {
    const Grammar grammar = test::tiny_grammar(rules);
    Budget budget;
    const AnalysedGrammar analysed(grammar, budget);
    const SlrTable table = slr_table(analysed.dotted, analysed.sets, budget);
    return std::pair<int, int>(table.item_sets.size(), table.conflicts().size());
  };
  EXPECT_EQ(states_and_conflicts("E>E+T|T;T>T*F|F;F>(E)|a"), std::pair(12, 0));
  EXPECT_EQ(states_and_conflicts("S>L=R|R;L>*R|a;R>L"), std::pair(10, 1));
  EXPECT_EQ(states_and_conflicts("S>S|a"), std::pair(3, 1));
}

TEST(ParserTables, ThoseWithoutConflictsParseTheLanguage) {
  Random random(4);
  int predictive = 0;
  int shift_reduce = 0;
  for (int round = 0; round < 400; ++round) {
    Budget budget;
    const Grammar grammar = reduce(test::random_grammar(random, 1 + round % 4, 2, 2), budget);
    const AnalysedGrammar analysed(grammar, budget);
    const Ll1Table ll1 = ll1_table(analysed.dotted, analysed.sets, budget);
    const SlrTable slr = slr_table(analysed.dotted, analysed.sets, budget);
    const bool is_ll1 = ll1.conflicts().empty();
    const bool is_slr = slr.conflicts().empty();
    if (grammar.rules.size() < 2 || (!is_ll1 && !is_slr)) continue;
    predictive += is_ll1 ? 1 : 0;
    shift_reduce += is_slr ? 1 : 0;
    const std::set<Spelling> words = test::words_up_to(grammar, 5);
    for (const Spelling& spelling : test::all_words(grammar.alphabet, 5)) {
      const Word word = encode_loosely(spelling, grammar.alphabet);
      ASSERT_TRUE(!is_ll1 || predictive_parser_accepts(grammar, ll1, word) == words.contains(spelling))
          << round;
      ASSERT_TRUE(!is_slr || shift_reduce_parser_accepts(analysed, slr, word) == words.contains(spelling))
          << round;
    }
  }
  EXPECT_GT(predictive, 20);
  EXPECT_GT(shift_reduce, 20);
}

}  // namespace
}  // namespace af
