#include "libauto/object/language.hpp"

#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/object/language_compare.hpp"
#include "libauto/pushdown/from_grammar.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/grammars.hpp"

namespace af {
namespace {

using Method = LanguageComparison::Method;

// A language, and its words up to length 4 found without the library's algorithms.
struct KnownLanguage {
  Language language;
  std::set<Spelling> words;
};

KnownLanguage random_language(Random& random) {
  Budget budget;
  if (random.chance(25)) {
    const Nfa nfa = test::random_nfa(random, 3, 2);
    std::set<Spelling> words;
    for (const Spelling& word : test::all_words(nfa.alphabet, 4)) {
      if (test::plainly_accepts(nfa, word)) words.insert(word);
    }
    return {{nfa, budget}, words};
  }
  const Grammar grammar = test::random_grammar(random, random.between(1, 3), random.between(1, 2));
  const Object object =
      random.chance(30) ? Object(grammar_to_pda(grammar, AcceptBy::kFinalState)) : Object(grammar);
  return {{object, budget}, test::words_up_to(grammar, 4)};
}

std::vector<Spelling> listed(WordCursor& cursor, const Alphabet& alphabet, std::uint64_t max_length) {
  Budget budget;
  std::vector<Spelling> words;
  while (const Word* word = cursor.next(max_length, budget)) words.push_back(spell(*word, alphabet));
  return words;
}

LanguageComparison compared(Object first, Object second, ComparisonOptions options = {}) {
  Budget budget(Budget::kDefaultStates, 10'000'000);
  options.effort = 20'000;
  return compare_languages({std::move(first), budget}, {std::move(second), budget}, options, budget);
}

std::string witness_text(const LanguageComparison& comparison) {
  const std::optional<Witness> witness = comparison.witness();
  return witness ? joined(witness->word, "") + " " + std::to_string(witness->accepted_by) : "none";
}

// It accepts the words of a and b that end in a, but counts for ever on those that begin with bb.
Object counting_machine() {
  return read_object(R"(
kind: tm
alphabet: [a, b]
start: first
accept: [done]
transitions:
  first: [{read: a, move: R, to: after_a}, {read: b, move: R, to: second}]
  second: [{read: a, move: R, to: after_a}, {read: b, move: L, to: carry}]
  after_a: [{read: a, move: R, to: after_a}, {read: b, move: R, to: after_b}, {read: _, move: S, to: done}]
  after_b: [{read: a, move: R, to: after_a}, {read: b, move: R, to: after_b}]
  carry: [{read: x, write: y, move: L, to: carry}, {read: b, move: L, to: carry},
          {read: y, write: x, move: R, to: back}, {read: _, write: x, move: R, to: back}]
  back: [{read: y, move: R, to: back}, {read: b, move: L, to: carry}]
)");
}

TEST(Language, ListsTestsAndSamplesItsWords) {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    const KnownLanguage known = random_language(random);
    const Language& language = known.language;
    Budget budget;
    std::array<std::vector<Spelling>, 2> by_membership;
    for (const Spelling& word : test::all_words(sorted(language.alphabet()), 4)) {
      by_membership[known.words.count(word)].push_back(word);
      if (word.size() < 3) {
        EXPECT_EQ(language.contains(word, budget) == Membership::kYes, known.words.contains(word));
      }
    }
    EXPECT_EQ(listed(*language.words(budget), language.alphabet(), 4), by_membership[1]);
    EXPECT_EQ(listed(*language.rejected_words(budget), language.alphabet(), 4), by_membership[0]);
    const std::vector<Word> sample = language.sample(5, 0, 4, random, budget);
    EXPECT_EQ(sample.size(), known.words.empty() ? 0 : 5);
    for (const Word& word : sample) EXPECT_TRUE(known.words.contains(spell(word, language.alphabet())));
  }
}

TEST(Language, ASparseLanguageIsListedWithoutTryingTheWordsBetween) {
  Budget budget(Budget::kDefaultStates, 1'000'000);
  const Language language(test::tiny_grammar("S>aSb|AAAAA;A>BBBB;B>cd"), budget);
  const auto cursor = language.words(budget);
  for (std::size_t length = 40; length < 120; length += 2)
    EXPECT_EQ(cursor->next(kNoLength, budget)->size(), length);
}

TEST(Language, AMachineThatNeverStopsLeavesAGap) {
  Budget budget(Budget::kDefaultStates, 10'000'000);
  const Language language(counting_machine(), budget);
  const auto cursor = language.words(budget);
  EXPECT_EQ(listed(*cursor, language.alphabet(), 2), (std::vector<Spelling>{{"a"}, {"a", "a"}, {"b", "a"}}));
  EXPECT_EQ(cursor->gap().value_or(WordCursor::Gap{}).word, (Word{1, 1}));
  Budget little(1000, 1000);
  EXPECT_EQ(language.contains({"b", "b"}, little), Membership::kUndecided);
  Budget nearly_spent(1000, 1000);
  EXPECT_THROW(language.recognizer(budget)->test({1, 1}, nearly_spent), Error);

  const LanguageComparison comparison =
      compared(counting_machine(), read_object("a + (a+ba)(a+b)*a + ba"), {.max_length = 3});
  EXPECT_EQ(comparison.holds, std::nullopt);
  EXPECT_EQ(comparison.covered(), 1);
  EXPECT_EQ(comparison.undecided, (Spelling{"b", "b"}));
}

TEST(Language, ShowsItsOwnRun) {
  Budget budget;
  const Grammar grammar = test::tiny_grammar("S>aSb|");
  using Lines = std::vector<std::string>;
  EXPECT_EQ(Language(grammar, budget).show_run({"a", "b"}, budget), Lines{"S ⇒ a S b ⇒ a b"});
  EXPECT_EQ(Language(grammar_to_pda(grammar, AcceptBy::kEmptyStack), budget).show_run({"b"}, budget),
            (Lines{"(q0, b, S)", "no run reads symbol 1, 'b'"}));
}

TEST(LanguageComparison, FindsTheShortestWitnessOfEachSide) {
  Random random(2);
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    const std::array<KnownLanguage, 2> known = {random_language(random), random_language(random)};
    const auto relation = static_cast<LanguageRelation>(round % 3);
    Budget budget;
    const LanguageComparison comparison =
        compare_languages(known[0].language, known[1].language, {relation, 4, "", true, 1000}, budget);
    for (const int side : {0, 1}) {
      if (!comparison.sides[side].needed) continue;
      std::size_t shortest = 5;
      for (const Spelling& word : known[side].words) {
        if (known[1 - side].words.contains(word) == (relation == LanguageRelation::kDisjoint))
          shortest = std::min(shortest, word.size());
      }
      const std::optional<Spelling>& witness = comparison.sides[side].witness;
      EXPECT_EQ(witness ? std::min<std::size_t>(witness->size(), 5) : 5, shortest);
      if (!witness) continue;
      EXPECT_EQ(comparison.holds, false);
      EXPECT_EQ(known[side].language.contains(*witness, budget), Membership::kYes);
      EXPECT_EQ(known[1 - side].language.contains(*witness, budget) == Membership::kYes,
                relation == LanguageRelation::kDisjoint);
    }
  }
}

TEST(LanguageComparison, ProvesGrammarsEqualUpToRenamingAndCleaning) {
  const auto method = [](std::string_view first, std::string_view second) {
    return compared(test::tiny_grammar(first), test::tiny_grammar(second)).sides[0].method;
  };
  EXPECT_EQ(method("S>aSb|A;A>cAd|", "X>Y|aXb|Z;Z>Zz;U>a;Y>|cYd"), Method::kRenaming);
  EXPECT_EQ(method("S>aSb|c", "S>aTb|c;T>aSb|c"), Method::kRenaming);
  EXPECT_EQ(method("S>aSb|c", "S>T;T>aSb|U;U>c"), Method::kRenaming);
  EXPECT_EQ(method("S>abc|aSBc;cB>Bc;bB>bb", "T>abc|aTXc;cX>Xc;bX>bb"), Method::kRenaming);
  EXPECT_NE(method("S>aSb|c", "S>bSa|c"), Method::kRenaming);
  EXPECT_NE(method("S>aSb|c", "S>aTb|c;T>aSb"), Method::kRenaming);
}

TEST(LanguageComparison, AProofByRenamingIsNeverWrong) {
  Random random(3);
  int proofs = 0;
  for (int round = 0; round < 200; ++round) {
    const Grammar first = test::random_grammar(random, 3, 2, 2);
    Grammar second = first;
    if (!second.rules.empty())
      second.rules[random.below(second.rules.size())].left[0].index = random.below(3);
    Budget budget;
    if (!find_renaming(first, second, budget)) continue;
    ++proofs;
    EXPECT_EQ(test::words_up_to(first, 4), test::words_up_to(second, 4)) << round;
  }
  EXPECT_GT(proofs, 20);
  EXPECT_LT(proofs, 190);
}

TEST(LanguageComparison, AgreementIsNoProof) {
  const LanguageComparison comparison =
      compared(test::tiny_grammar("S>SS|(S)|"), test::tiny_grammar("S>(S)S|"), {.max_length = 6});
  EXPECT_EQ(comparison.holds, std::nullopt);
  EXPECT_EQ(comparison.covered(), 6);
  EXPECT_GT(comparison.samples, 0);
}

TEST(LanguageComparison, DecidesAgainstRegularAndFiniteLanguages) {
  const Grammar equal_numbers = test::tiny_grammar("S>aSb|");
  EXPECT_EQ(compared(equal_numbers, read_object("a*b*"), {LanguageRelation::kSubset}).holds, true);
  EXPECT_EQ(compared(read_object("(a+b)*ba"), equal_numbers, {LanguageRelation::kDisjoint}).holds, true);
  EXPECT_EQ(witness_text(compared(equal_numbers, read_object("a*b*"))), "a 2");
  EXPECT_EQ(witness_text(compared(equal_numbers, read_object("a{0,49}b*"), {LanguageRelation::kSubset})),
            std::string(50, 'a') + std::string(50, 'b') + " 1");
  EXPECT_EQ(compared(test::tiny_grammar("S>AA;A>a|b"), test::tiny_grammar("S>aAB|Ba;A>;B>b|a;S>bBA")).holds,
            true);
}

TEST(LanguageComparison, SamplesFindLongerDifferences) {
  const LanguageComparison comparison = compared(
      test::tiny_grammar("S>aSb|"), test::tiny_grammar("S>|ab|aabb|aaabbb|aaaAbbbb;A>a"), {.max_length = 3});
  EXPECT_EQ(comparison.sides[0].method, Method::kSampled);
  EXPECT_FALSE(comparison.witness_is_shortest());
}

}  // namespace
}  // namespace af
