#include "libauto/explain/finite_steps.hpp"

#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "tests/pictures/support.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

TEST(FiniteSteps, ResultsAreThoseWithoutSteps) {
  Random random(7);
  Budget budget;
  for (int trial = 0; trial < 30; ++trial) {
    Document document;
    const bool complete = random.chance(50);
    const Naming naming = Naming::parse(random.chance(50) ? "sets" : "q");
    const Nfa nfa = random_nfa(random, random.between(1, 4), random.between(1, 2));
    const DeterminizeOptions subsets{complete, random.chance(30), naming};
    EXPECT_EQ(explain_determinize(document, nfa, subsets, budget), determinize(nfa, subsets, budget));

    const Dfa dfa = random_dfa(random, random.between(1, 6), random.between(1, 3), 70);
    for (const auto method :
         {MinimizeMethod::kHopcroft, MinimizeMethod::kTable, MinimizeMethod::kBrzozowski}) {
      const MinimizeOptions options{complete, method, naming};
      EXPECT_EQ(explain_minimize(document, dfa, options, budget), minimize(dfa, options, budget));
    }

    const std::vector<Dfa> operands{dfa, random_dfa(random, 2, 2, 70)};
    const ProductOptions options{static_cast<ProductOp>(trial % 4), complete, naming};
    EXPECT_EQ(explain_product(document, operands, options, budget), product(operands, options, budget));
    EXPECT_EQ(explain_comparison(document, nfa, as_nfa(dfa), LanguageClaim::kEqual, budget).has_value(),
              find_difference(nfa, as_nfa(dfa), budget).has_value());
  }
}

TEST(FiniteSteps, EachWordInTheTriangleSeparatesItsPair) {
  Random random(11);
  Budget budget;
  int checked = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const Dfa dfa = random_dfa(random, 6, 2);
    const auto accepted_from = [&](const Text& state, const Spelling& word) {
      Dfa moved = dfa;
      moved.start = dfa.states.find(state.plain());
      return plainly_accepts(moved, word);
    };
    Document document;
    explain_minimize(document, dfa, {.method = MinimizeMethod::kTable}, budget);
    for (const Document::Block& block : document.blocks) {
      const auto* table = std::get_if<Document::Table>(&block);
      if (table == nullptr || !table->heading.front().plain().empty()) continue;
      for (const std::vector<Text>& row : table->rows) {
        for (std::size_t column = 1; column < row.size(); ++column, ++checked) {
          std::string first = "≡";
          for (const Spelling& word : all_words(dfa.alphabet, 4)) {
            if (accepted_from(row[0], word) == accepted_from(table->heading[column], word)) continue;
            first = show_word(word);
            break;
          }
          const std::string cell = row[column].plain();
          ASSERT_EQ(cell == "≡", first == "≡");
          if (cell == "≡") continue;
          const Spelling word = split_word(cell, dfa.alphabet);
          EXPECT_EQ(character_count(cell), character_count(first));
          EXPECT_NE(accepted_from(row[0], word), accepted_from(table->heading[column], word));
        }
      }
    }
  }
  EXPECT_GT(checked, 100);
}

/// Accepts one word of `length` letters, and so takes as many rounds.
Dfa one_word_dfa(State length) {
  Dfa dfa{{"a"}, Names::numbered(length + 1), 0, std::vector<bool>(length + 1), {}};
  dfa.accepting.back() = true;
  for (State state = 0; state <= length; ++state) {
    if (state < length) dfa.moves.add(0, state + 1);
    dfa.moves.end_row();
  }
  return dfa;
}

TEST(FiniteSteps, ALargeInputIsCutShortAndTheResultIsWhole) {
  Budget budget;
  for (const State length : {150U, 5000U}) {
    Document document;
    const Dfa dfa = one_word_dfa(length);
    EXPECT_EQ(explain_minimize(document, dfa, {}, budget).states.size(), length + 2);
    EXPECT_EQ(explain_determinize(document, as_nfa(dfa), {}, budget).states.size(), length + 2);
    const std::string page = rendered(document, "text");
    EXPECT_TRUE(holds(page, "The steps are cut short here"));
    EXPECT_LT(split(page, '\n').size(), 1500U);
  }
}

}  // namespace
}  // namespace af::test
