#include <algorithm>
#include <gtest/gtest.h>
#include <map>

#include "libauto/finite/run.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/transform.hpp"
#include "libauto/parsing/ambiguity.hpp"
#include "libauto/parsing/count.hpp"
#include "libauto/parsing/cyk.hpp"
#include "libauto/parsing/display.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/grammars.hpp"

namespace af {
namespace {

Word typed_word(const Grammar& grammar, std::string_view text) {
  return encode_loosely(split_word(text, grammar.alphabet), grammar.alphabet);
}

std::string trees_of(std::string_view rules, std::string_view word) {
  const Grammar grammar = test::tiny_grammar(rules);
  Budget budget;
  const TreeCount count = count_trees(DottedGrammar(grammar), typed_word(grammar, word), budget);
  return count.infinite ? "infinite" : count.digits;
}

// Counts the trees of each piece of a word straight from the definition. A piece that is met again while its
// own trees are being counted, with parts that all have trees, has infinitely many.
class PlainCounter {
 public:
  static constexpr std::int64_t kInfinite = -1;

  PlainCounter(const Grammar& grammar, const Word& word) : grammar_(grammar), word_(word) {
    for (std::size_t known = kNone; known != derivable_.size();) {
      known = derivable_.size();
      for (const Rule& rule : grammar.rules) {
        for (std::size_t begin = 0; begin <= word.size(); ++begin) {
          for (std::size_t end = begin; end <= word.size(); ++end) {
            if (derives(rule.right, begin, end)) derivable_.insert({head_of(rule), begin, end});
          }
        }
      }
    }
  }

  std::int64_t trees() { return trees(GrammarSymbol::nonterminal(grammar_.start), 0, word_.size()); }

 private:
  using Piece = std::array<std::size_t, 3>;
  using Symbols = std::span<const GrammarSymbol>;

  bool derives(Symbols form, std::size_t begin, std::size_t end) const {
    if (form.empty()) return begin == end;
    if (form[0].is_terminal)
      return begin < end && word_[begin] == form[0].index && derives(form.subspan(1), begin + 1, end);
    for (std::size_t cut = begin; cut <= end; ++cut) {
      if (derivable_.contains({form[0].index, begin, cut}) && derives(form.subspan(1), cut, end)) return true;
    }
    return false;
  }

  static std::int64_t plus(std::int64_t a, std::int64_t b) { return a < 0 || b < 0 ? kInfinite : a + b; }

  std::int64_t trees(Symbols form, std::size_t begin, std::size_t end) {
    if (form.empty()) return begin == end ? 1 : 0;
    std::int64_t sum = 0;
    for (std::size_t cut = begin; cut <= end; ++cut) {
      if (!derives(form.first(1), begin, cut) || !derives(form.subspan(1), cut, end)) continue;
      const std::int64_t first = trees(form[0], begin, cut);
      const std::int64_t rest = trees(form.subspan(1), cut, end);
      sum = plus(sum, first < 0 || rest < 0 ? kInfinite : first * rest);
    }
    return sum;
  }

  std::int64_t trees(GrammarSymbol symbol, std::size_t begin, std::size_t end) {
    if (symbol.is_terminal) return 1;
    const auto [known, is_new] = counts_.try_emplace({symbol.index, begin, end}, kInfinite);
    if (!is_new) return known->second;
    std::int64_t sum = 0;
    for (const Rule& rule : grammar_.rules) {
      if (head_of(rule) == symbol.index) sum = plus(sum, trees(rule.right, begin, end));
    }
    return known->second = sum;
  }

  const Grammar& grammar_;
  const Word& word_;
  std::set<Piece> derivable_;
  std::map<Piece, std::int64_t> counts_;
};

void expect_derives(const Grammar& grammar, const ParseTree& tree, const Word& word) {
  for (const DerivationOrder order : {DerivationOrder::kLeftmost, DerivationOrder::kRightmost}) {
    Form form = {GrammarSymbol::nonterminal(grammar.start)};
    const auto is_terminal = [](GrammarSymbol symbol) { return symbol.is_terminal; };
    for (const Derivation::Step step : derivation_of(grammar, tree, order).steps) {
      ASSERT_LT(step.position, form.size());
      const auto place = form.begin() + step.position;
      ASSERT_EQ(*place, grammar.rules[step.rule].left[0]);
      ASSERT_TRUE(order == DerivationOrder::kLeftmost ? std::all_of(form.begin(), place, is_terminal)
                                                      : std::all_of(place + 1, form.end(), is_terminal));
      apply_step(grammar, step, form);
    }
    Form wanted;
    for (const Symbol symbol : word) wanted.push_back(GrammarSymbol::terminal(symbol));
    EXPECT_EQ(form, wanted);
  }
}

// Returns the number of trees.
std::int64_t expect_plain_trees(const Grammar& grammar, const DottedGrammar& dotted, const Chart& chart) {
  Budget budget;
  const std::int64_t trees = PlainCounter(grammar, chart.word()).trees();
  EXPECT_EQ(count_trees(dotted, chart.word(), budget),
            (trees < 0 ? TreeCount{true, ""} : TreeCount{false, std::to_string(trees)}));
  const ParseTree tree = parse_tree(chart, budget);
  expect_derives(grammar, tree, chart.word());
  const std::optional<ParseTree> other = other_parse_tree(chart, budget);
  EXPECT_EQ(other.has_value(), trees != 1);
  if (other) {
    EXPECT_NE(*other, tree);
    expect_derives(grammar, *other, chart.word());
  }
  return trees;
}

TEST(Earley, AgreesWithCykAndWithTheEquations) {
  Random random(1);
  for (int round = 0; round < 120; ++round) {
    const Grammar grammar = test::random_grammar(random, 1 + round % 5, 2);
    Budget budget;
    const Grammar normal = to_cnf(grammar, budget);
    const std::set<Spelling> words = test::words_up_to(grammar, 4);
    const DottedGrammar dotted(grammar);
    Chart chart(dotted);
    for (const Spelling& spelling : test::all_words(grammar.alphabet, 4)) {
      const Word word = encode_loosely(spelling, grammar.alphabet);
      ASSERT_EQ(chart.parse(word, budget), words.contains(spelling)) << round;
      ASSERT_EQ(CykTable(normal, word, budget).accepted(), words.contains(spelling)) << round;
    }
  }
}

TEST(Earley, TreesAndTheirCountsAreThoseOfTheDefinition) {
  Random random(2);
  std::map<std::int64_t, int> seen;
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    const Grammar grammar = test::random_grammar(random, 1 + round % 4, 2, 2 + round % 2);
    const DottedGrammar dotted(grammar);
    Chart chart(dotted, Chart::Links::kAll);
    Budget budget;
    for (const Spelling& spelling : test::all_words(grammar.alphabet, 3)) {
      if (!chart.parse(encode_loosely(spelling, grammar.alphabet), budget)) continue;
      ++seen[std::min<std::int64_t>(expect_plain_trees(grammar, dotted, chart), 2)];
    }
  }
  for (const std::int64_t trees : {-1, 1, 2}) EXPECT_GT(seen[trees], 20);
}

TEST(Earley, ChainsOfRightRecursionKeepTheirTrees) {
  for (const char* rules : {"S>aS|a", "S>AS|b;A>a|B;B>a", "S>aT|b;T>ES;E>|F;F>", "S>aS|aaS|b|ab",
                            "S>aT;T>U;U>S|b|V;V>b", "S>aSE|b;E>|a", "S>aS|AS|b;A>aa", "S>aT|b;T>ES;E>|E"}) {
    SCOPED_TRACE(rules);
    const Grammar grammar = test::tiny_grammar(rules);
    const DottedGrammar dotted(grammar);
    Chart chart(dotted, Chart::Links::kAll);
    Budget budget;
    ASSERT_TRUE(chart.parse(typed_word(grammar, grammar.alphabet.size() == 1 ? "aaaaaa" : "aaaaab"), budget));
    expect_plain_trees(grammar, dotted, chart);
  }
}

TEST(Earley, CountsAreExactBeyondSixtyFourBits) {
  EXPECT_EQ(trees_of("S>SS|a", std::string(41, 'a')), "2622127042276492108820");  // the 40th Catalan number
  EXPECT_EQ(trees_of("S>SS|a|", "a"), "infinite");
  EXPECT_EQ(trees_of("S>a|bA;A>A|b", "a"), "1");
  EXPECT_EQ(trees_of("S>a|a", "a"), "1");
  EXPECT_EQ(trees_of("S>a", "aa"), "0");
}

TEST(Earley, ExpressionGrammarsTakeLinearWork) {
  for (const char* rules : {"E>E+T|T;T>T*F|F;F>(E)|a", "E>T+E|T;T>F*T|F;F>(E)|a",
                            "E>TX;X>+TX|;T>FY;Y>*FY|;F>(E)|a", "E>TX;X>+E|;T>FY;Y>*T|;F>(E)|a"}) {
    const Grammar grammar = test::tiny_grammar(rules);
    const DottedGrammar dotted(grammar);
    std::string text = std::string(200, '(') + "a" + std::string(200, ')');
    for (const char* operation : {"+a", "*a"}) {
      for (int term = 0; term < 400; ++term) text += operation;
    }
    Budget budget(20 * text.size(), 80 * text.size());
    Chart chart(dotted);
    ASSERT_TRUE(chart.parse(typed_word(grammar, text), budget)) << rules;
    EXPECT_GT(parse_tree(chart, budget).rules.size(), text.size() / 2);
  }
}

TEST(Earley, SaysWhereAWordWentWrong) {
  const auto reason = [](std::string_view rules, std::string_view text) {
    const Grammar grammar = test::tiny_grammar(rules);
    const DottedGrammar dotted(grammar);
    Chart chart(dotted);
    Budget budget;
    EXPECT_FALSE(chart.parse(typed_word(grammar, text), budget));
    return describe_rejection(grammar, chart, split_word(text, grammar.alphabet));
  };
  EXPECT_EQ(reason("S>aSb|ab", "aab"), "the word ends too early; expected 'b'");
  EXPECT_EQ(reason("S>aSb|", "abb"), "symbol 3, 'b', cannot come after 'ab'; expected the end of the word");
  EXPECT_EQ(reason("S>aSb|", "b"), "the word cannot begin with 'b'; expected 'a' or the end of the word");
  EXPECT_EQ(reason("S>ab|acA;A>cA", "ac"), "symbol 2, 'c', cannot come after 'a'; expected 'b'");
  EXPECT_EQ(reason("S>aS", "a"), "the grammar derives no word at all");
}

TEST(Earley, AChartIsOfUseAfterItsBudgetRanOut) {
  const Grammar grammar = test::tiny_grammar("S>SS|a");
  const DottedGrammar dotted(grammar);
  Chart chart(dotted);
  Budget little(1000, 100);
  EXPECT_THROW(chart.parse(Word(30, 0), little), Error);
  Budget enough;
  ASSERT_TRUE(chart.parse(Word(30, 0), enough));
  expect_derives(grammar, parse_tree(chart, enough), Word(30, 0));
}

TEST(Ambiguity, TheWordIsTheFirstWithTwoTreesAndProofsAreRight) {
  Random random(3);
  std::set<Ambiguity::Outcome> seen;
  for (int round = 0; round < 200; ++round) {
    const Grammar grammar = test::random_grammar(random, 1 + round % 3, 2, 2);
    Budget budget;
    const Ambiguity found = find_ambiguity(grammar, 4, budget);
    seen.insert(found.outcome);
    const DottedGrammar dotted(grammar);
    std::optional<Word> first;
    for (const Spelling& spelling : test::all_words(sorted(grammar.alphabet), 4)) {
      const Word word = encode_loosely(spelling, grammar.alphabet);
      const std::string trees = count_trees(dotted, word, budget).digits;
      if (trees == "0" || trees == "1") continue;
      first = word;
      break;
    }
    ASSERT_EQ(found.outcome == Ambiguity::Outcome::kAmbiguous ? std::optional(found.word) : std::nullopt,
              first)
        << round;
  }
  EXPECT_GE(seen.size(), 4);
}

}  // namespace
}  // namespace af
