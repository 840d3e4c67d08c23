#include <algorithm>

#include "libauto/course/generate.hpp"
#include "libauto/course/grading/nfa_repair.hpp"
#include "libauto/course/grading/table_repair.hpp"
#include "libauto/course/grading/variants.hpp"
#include "libauto/course/grading/word_share.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "tests/grading/support.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

using grading::Table;

Dfa minimal_of(const Object& object, bool complete = false) {
  Budget budget;
  return minimize(to_dfa(object, budget), {.complete = complete}, budget);
}

bool same_behaviour(const Table& answer, const Table& solution) {
  Budget budget;
  return std::ranges::all_of(grading::Pairs(answer, solution, budget).states, [&](const auto& pair) {
    return answer.marks[pair[0]] == solution.marks[pair[1]];
  });
}

/// By trying every sequence of so many edits that add no state.
bool plainly_repaired(Table& answer, const Table& solution, int edits) {
  if (same_behaviour(answer, solution)) return true;
  const auto any_value = [&](std::uint32_t& place, std::uint32_t values) {
    const std::uint32_t old = place;
    bool found = false;
    for (std::uint32_t value = 0; value < values && !found && edits > 0; ++value) {
      place = value;
      found = value != old && plainly_repaired(answer, solution, edits - 1);
    }
    place = old;
    return found;
  };
  for (State state = 0; state < answer.sink(); ++state) {
    if (any_value(answer.marks[state], 2)) return true;
    for (Symbol symbol = 0; symbol < answer.symbols; ++symbol) {
      if (any_value(answer.next[state * answer.symbols + symbol], answer.sink() + 1)) return true;
    }
  }
  return any_value(answer.start, answer.sink());
}

TEST(Repair, FindsTheFewestEditsOfADfa) {
  Random random("edits");
  std::array<int, 4> seen{};
  for (int round = 0; round < 80; ++round) {
    const Dfa minimal = minimal_of(random_dfa(random, 3, 2, 85));
    const Table solution = grading::table_of(minimal, letters(2));
    Table answer = grading::table_of(random_dfa(random, 3, 2, 85), letters(2));
    if (members(minimal.accepting).empty() || same_behaviour(answer, solution)) continue;
    const std::uint32_t plain = plainly_repaired(answer, solution, 1)   ? 1
                                : plainly_repaired(answer, solution, 2) ? 2
                                                                        : 3;
    const auto found = grading::fewest_edits(answer, solution, 2);
    // Adding a state and a move to it may beat every repair without.
    ASSERT_LE(found ? found->count : 3, plain);
    ASSERT_EQ(found && found->count == 1, plain == 1);
    ++seen.at(plain);
  }
  EXPECT_GT(std::min({seen[1], seen[2], seen[3]}), 0);
}

TEST(Repair, FindsEverySingleEditOfAnNfa) {
  Random random("nfa edits");
  Budget budget;
  int tried = 0;
  for (int round = 0; round < 10; ++round) {
    const Nfa right = random_nfa(random, 4, 2, round % 2 == 0);
    const Table solution = grading::table_of(minimal_of(right), letters(2));
    grading::any_variant(right, [&](const Object& variant, const auto& /*hint*/) {
      const Nfa& answer = std::get<Nfa>(variant);
      const bool can_be_undone =
          right.starts.size() == 1 && has_epsilon_moves(answer.moves) == has_epsilon_moves(right.moves);
      if (!can_be_undone || !find_difference(answer, right, budget)) return false;
      EXPECT_TRUE(grading::fewest_edits(answer, letters(2), solution, 1));
      ++tried;
      return false;
    });
  }
  EXPECT_GT(tried, 50);
}

TEST(WordShare, CountsTheWordsOfEachLength) {
  Random random("shares");
  Budget budget;
  for (int round = 0; round < 20; ++round) {
    const Dfa right = minimal_of(random_dfa(random, 4, 2)), wrong = random_dfa(random, 3, 2, 90);
    const Table solution = grading::table_of(right, letters(2)),
                answer = grading::table_of(wrong, letters(2));
    const auto lengths = grading::lengths_of(solution);
    const auto found = grading::wrong_words(answer, solution, grading::Pairs(answer, solution, budget), 6);
    std::array<double, 6> inside{}, differing{};
    for (const Spelling& word : all_words(letters(2), 5)) {
      const double part = 1.0 / (1 << word.size());
      inside.at(word.size()) += plainly_accepts(right, word) ? part : 0;
      differing.at(word.size()) += plainly_accepts(right, word) != plainly_accepts(wrong, word) ? part : 0;
    }
    for (std::size_t length = 0; length < 6; ++length) {
      ASSERT_EQ(found[length], differing.at(length));
      ASSERT_EQ(lengths[length].minority, std::min(inside.at(length), 1 - inside.at(length)));
    }
  }
}

TEST(Credit, NoneForAConstantAndMostForAMissingMark) {
  const std::string everything = "{kind: dfa, start: p, accept: [p], transitions: {p: {a: p, b: p}}}";
  for (const std::string text :
       {"(a+b)*abb", "((a+b)(a+b))*", "a*", "ab+ba", "(a+b)*aa(a+b)*", "(b+ab*a)*", "a*b*", "(a+b)(a+b)*"}) {
    const Grader grader = grader_with(
        "alphabet: [a, b]\nanswer: dfa\nrequire: [complete, minimal]\nsolution: {kind: regex, expression: " +
        text + "}");
    EXPECT_EQ(graded(grader, everything).score, 0) << text;
    EXPECT_EQ(graded(grader, changed(everything, "[p]", "[]")).score, 0) << text;
    Dfa answer = minimal_of(grader.exercise().solution.value(), true);
    EXPECT_EQ(grader.grade(answer).score, 1) << text;
    answer.accepting[members(answer.accepting).back()] = false;
    EXPECT_GE(grader.grade(answer).score, 0.75) << text;
  }
}

TEST(Credit, IsNeverFullAndCanBeTurnedOff) {
  const std::string nearly = "(a+b)*abb+" + std::string(80, 'a');
  EXPECT_EQ(graded(grader_with(kEndsInAbb + std::string("points: 10")), nearly).score, 9);
  EXPECT_LT(graded(grader_with(kEndsInAbb + std::string("points: 0.000001")), nearly).score, 0.000001);
  const Grade none = graded(grader_with(kEndsInAbb + std::string("partial_credit: false")), nearly);
  EXPECT_EQ(none.score, 0);
  EXPECT_FALSE(tells(none, "credit"));
}

TEST(Credit, AListOfWordsGetsHalfAtMost) {
  const Grader grammar = grader_with("solution: S -> aSb | ε");
  EXPECT_EQ(graded(grammar, "S -> ε|ab|aabb|aaabbb|aaaabbbb|aaaaabbbbb|aaaaaabbbbbb").score, 0.5);
  EXPECT_EQ(graded(grammar, "S -> ε|ab").score, 0.75);
  const std::string list = "b+ab+aab+aaab+aaaab+aaaaab";
  // Right on 6 of the 12 lengths that have a word.
  EXPECT_EQ(graded(grader_with("solution: a*b"), list).score, 0.25);
  EXPECT_EQ(graded(grader_with("solution: (a+b)*abb"), "(a+b)abb").score, 0.75);
  EXPECT_GE(graded(grader_with("solution: {kind: regex, expression: " + list + "+aaaaaab}"), list).score,
            0.85);
}

TEST(Credit, TheSolutionGetsAllAndWhatIsGivenNothing) {
  Budget budget;
  for (const std::string& type : exercise_types()) {
    const Exercise exercise = ExerciseGenerator(type, Difficulty::kEasy, {}).next("grading", budget);
    const Grader grader(exercise, Budget(100'000, 200'000));
    EXPECT_EQ(grader.grade(exercise.solution.value()).verdict, Verdict::kCorrect) << type;
    for (const Object& given : exercise.given) {
      const Grade grade = grader.grade(given);
      EXPECT_EQ(grade.verdict, Verdict::kWrong) << type;
      EXPECT_EQ(grade.score, 0) << type;
    }
  }
}

TEST(Credit, ProgressTowardsAFormCounts) {
  const Grader grader = grader_with(
      "given: S -> aS | bS | ab | ba\nsolution: {kind: regex, expression: (a+b)*(ab+ba)}\nanswer: "
      "grammar\nrequire: cnf\nmax_length: 5");
  const Grade nearly = graded(grader, "S -> AS | BS | AB | Ba\nA -> a\nB -> b");
  EXPECT_TRUE(tells(nearly, "the right side of 'S → B a' is neither"));
  EXPECT_EQ(nearly.score, 0.37);
}

}  // namespace
}  // namespace af::test
