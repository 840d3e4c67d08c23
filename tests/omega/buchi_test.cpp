#include <algorithm>
#include <gtest/gtest.h>
#include <set>

#include "libauto/omega/compare.hpp"
#include "libauto/omega/lasso_search.hpp"
#include "libauto/omega/product.hpp"
#include "libauto/omega/properties.hpp"
#include "libauto/omega/run.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

Buchi random_buchi(Random& random, bool deterministic) {
  const std::uint32_t states = random.between(1, 3);
  const Nfa nfa =
      deterministic ? as_nfa(random_dfa(random, states, 2, 90)) : random_nfa(random, states, 2, false);
  return {nfa.alphabet, nfa.states, nfa.starts, nfa.accepting, nfa.moves};
}

const std::vector<Lasso>& short_lassos() {
  static const std::vector<Lasso> kLassos = [] {
    std::vector<Lasso> lassos;
    for (const Spelling& prefix : all_words(letters(2), 2)) {
      for (const Spelling& period : all_words(letters(2), 3)) {
        if (!period.empty() && shortest_form({prefix, period}) == Lasso{prefix, period})
          lassos.push_back({prefix, period});
      }
    }
    return lassos;
  }();
  return kLassos;
}

/// Some accepting state, at some place in the word, must be reachable from a start and from itself.
bool plainly_accepts_lasso(const Buchi& buchi, const Lasso& word) {
  using Place = std::pair<State, std::size_t>;
  Spelling symbols = word.prefix;
  symbols.insert(symbols.end(), word.period.begin(), word.period.end());
  const auto after = [&](std::vector<Place> open) {
    std::set<Place> seen;
    while (!open.empty()) {
      const Place place = open.back();
      open.pop_back();
      for (const Move& move : buchi.moves.from(place.first)) {
        const Place next{move.target,
                         place.second + 1 == symbols.size() ? word.prefix.size() : place.second + 1};
        if (buchi.alphabet[move.symbol] == symbols[place.second] && seen.insert(next).second)
          open.push_back(next);
      }
    }
    return seen;
  };
  std::vector<Place> starts;
  for (const State start : buchi.starts) starts.emplace_back(start, 0);
  const std::set<Place> reached = after(starts);
  return std::any_of(reached.begin(), reached.end(), [&](const Place& place) {
    return buchi.accepting[place.first] && after({place}).contains(place);
  });
}

TEST(Lasso, IsReadInEverySpelling) {
  const Lasso expected{{"a"}, {"b", "a"}};
  for (const char* typed :
       {"a(ba)^w", "a(ba)^ω", "a (b a)^\\omega", "a(ba)^{\\omega}", "a(ba)ω", " a ( b a ) ^ w "}) {
    EXPECT_TRUE(is_infinite_word(typed, letters(2)));
    EXPECT_EQ(parse_lasso(typed, letters(2)), expected) << typed;
  }
  EXPECT_EQ(parse_lasso("ab^w", letters(2)), (Lasso{{"a"}, {"b"}}));
  EXPECT_EQ(parse_lasso("ε(a)^w", letters(2)), (Lasso{{}, {"a"}}));
  EXPECT_EQ(parse_lasso("00 (00)^w", {"0", "00"}), (Lasso{{"00"}, {"00"}}));
  EXPECT_FALSE(is_infinite_word("a^w", {"a", "^", "w"}));
  for (const char* typed : {"ab", "a()^w", "(ε)^w", "^w", "a)^w", "(a)^w(b)^w", "(a(b)^w)^w", ""}) {
    EXPECT_THROW(parse_lasso(typed, letters(2)), Error) << typed;
  }
}

TEST(Lasso, WhatIsShownReadsBack) {
  for (const Alphabet& alphabet :
       {Alphabet{"a", "b"}, Alphabet{"go", "stop"}, Alphabet{"(", ")"}, Alphabet{"f(x)", "!p&q"}}) {
    for (const Spelling& prefix : all_words(alphabet, 2)) {
      for (const Spelling& period : all_words(alphabet, 2)) {
        if (period.empty()) continue;
        const std::string shown = show_lasso({prefix, period}, alphabet);
        EXPECT_EQ(parse_lasso(shown, alphabet), (Lasso{prefix, period})) << shown;
      }
    }
  }
}

TEST(Lasso, HasAShortestForm) {
  EXPECT_EQ(shortest_form(parse_lasso("bbab(abab)^w", letters(2))), parse_lasso("b(ba)^w", letters(2)));
  EXPECT_EQ(shortest_form(parse_lasso("a(aba)^w", letters(2))), parse_lasso("(aab)^w", letters(2)));
}

TEST(Buchi, AcceptsAsTheDefinitionSays) {
  Random random(1);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Buchi buchi = random_buchi(random, false);
    bool accepts_any = false;
    for (const Lasso& word : short_lassos()) {
      const auto run = accepting_run(buchi, word, budget);
      ASSERT_EQ(run.has_value(), plainly_accepts_lasso(buchi, word));
      if (!run) continue;
      accepts_any = true;
      EXPECT_EQ(word_of(*run, buchi.alphabet), word);
      EXPECT_TRUE(buchi.accepting[run->loop.front().source]);
    }
    const auto run = accepting_run(buchi);
    ASSERT_EQ(run.has_value(), accepts_any);
    EXPECT_TRUE(!run || plainly_accepts_lasso(buchi, word_of(*run, buchi.alphabet)));
  }
}

TEST(Buchi, ProductsCombineTheLanguages) {
  Random random(2);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const bool deterministic = round % 2 == 0;
    const std::vector<Buchi> operands{random_buchi(random, deterministic),
                                      random_buchi(random, deterministic)};
    for (const ProductOp op : {ProductOp::kAnd, ProductOp::kOr, ProductOp::kDiff, ProductOp::kXor}) {
      if (!deterministic && op >= ProductOp::kDiff) continue;
      const Buchi result = product(operands, {op}, budget);
      EXPECT_TRUE(!deterministic || op >= ProductOp::kDiff || is_deterministic(result));
      for (const Lasso& word : short_lassos()) {
        const bool a = plainly_accepts_lasso(operands[0], word);
        const bool b = plainly_accepts_lasso(operands[1], word);
        const std::array expected{a && b, a || b, a && !b, a != b};
        ASSERT_EQ(plainly_accepts_lasso(result, word), expected[static_cast<std::size_t>(op)]);
      }
    }
  }
}

TEST(Buchi, ComparisonsAreProvedOrRefuted) {
  Random random(3);
  Budget budget;
  int equal = 0;
  for (int round = 0; round < 200; ++round) {
    const Buchi first = random_buchi(random, round % 2 == 0);
    const Buchi second = random_buchi(random, round % 3 == 0);
    const BuchiVerdict verdict = check_equality(first, second, std::nullopt, budget);
    const BuchiVerdict searched = omega::search_lassos(first, second, true, std::nullopt, budget);
    ASSERT_TRUE(verdict.holds.has_value());
    EXPECT_EQ(searched.holds, verdict.holds);
    EXPECT_EQ(check_inclusion(first, second, std::nullopt, budget).holds,
              omega::search_lassos(first, second, false, std::nullopt, budget).holds);
    if (verdict.holds == true) {
      ++equal;
      for (const Lasso& word : short_lassos())
        ASSERT_EQ(plainly_accepts_lasso(first, word), plainly_accepts_lasso(second, word));
      continue;
    }
    for (const BuchiVerdict& found : {verdict, searched}) {
      EXPECT_EQ(plainly_accepts_lasso(first, found.witness), found.accepted_by == 1);
      EXPECT_EQ(plainly_accepts_lasso(second, found.witness), found.accepted_by == 2);
    }
  }
  EXPECT_GT(equal, 10);
}

TEST(Buchi, ASearchThatIsCutShortIsUndecided) {
  // Both accept the words with finitely many a, but neither can follow the other's guess.
  const Buchi early{letters(2),
                    Names::numbered(2),
                    {0},
                    {false, true},
                    MoveTable(2, {{0, 0, 0}, {0, 1, 0}, {0, 1, 1}, {1, 1, 1}})};
  const Buchi late{letters(2),
                   Names::numbered(3),
                   {0},
                   {false, false, true},
                   MoveTable(3, {{0, 0, 0}, {0, 1, 0}, {0, 1, 1}, {1, 1, 2}, {2, 1, 2}})};
  Budget budget;
  EXPECT_EQ(check_equality(early, late, std::nullopt, budget).holds, true);
  const BuchiVerdict by_length = check_equality(early, late, 1, budget);
  EXPECT_FALSE(by_length.holds.has_value() || by_length.exhausted);
  EXPECT_EQ(by_length.length, 1U);
  Budget little(1000, 500);
  const BuchiVerdict by_budget = check_equality(early, late, std::nullopt, little);
  EXPECT_TRUE(!by_budget.holds && by_budget.exhausted);
  EXPECT_EQ(check(early, Property::kUniversal, budget).reason, "it rejects (a)^ω");
}

}  // namespace
}  // namespace af::test
