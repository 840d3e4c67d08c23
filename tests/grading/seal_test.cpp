#include "libauto/course/grading/seal.hpp"

#include <cstdlib>

#include "libauto/course/grading/digest.hpp"
#include "libauto/transducer/convert.hpp"
#include "tests/grading/support.hpp"
#include "tests/support/automata.hpp"
#include "tests/transducer/machines.hpp"

namespace af::test {
namespace {

/// Through its file.
Exercise sealed_copy(const Exercise& exercise) {
  Budget budget = grading_limits();
  std::vector<Diagnostic> warnings;
  return read_exercise(Source("sealed.yaml", write_exercise(seal(exercise, budget))), {}, warnings);
}

std::string digest_with(const std::string& keys) {
  return sealed_copy(exercise_with(keys)).sealed.value().sha256;
}

TEST(Seal, DependsOnTheLanguageAndTheStatementAlone) {
  const std::string digest = digest_with(kEndsInAbb);
  EXPECT_EQ(digest, digest_with("solution: " + std::string(kAbbNfa)));
  EXPECT_EQ(digest, digest_with("alphabet: [c, b, a, '0']\nsolution: " + std::string(kAbbDfa)));
  EXPECT_NE(digest, digest_with(kEndsInAbb + std::string("statement: Another.")));
  EXPECT_NE(digest, digest_with("solution: {kind: regex, expression: (a+c)*acc}"));
}

TEST(Seal, HashesTheEncodingInTheManual) {
  EXPECT_EQ(grading::sha256_of("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_EQ(digest_with("statement: Sí\nsolution: {kind: regex, expression: b*a}"),
            grading::sha256_of("aftools seal 1\n3:Sí\n0 1:a>1 1:b>0\n1\n"));
}

TEST(Seal, KeepsEveryVerdictOfARegularExercise) {
  Random random("seals");
  for (int round = 0; round < 15; ++round) {
    Exercise exercise = exercise_for(random_nfa(random, random.between(1, 3), 2));
    exercise.partial_credit = false;
    exercise.feedback = FeedbackLevel::kCounterexample;
    const Exercise closed = sealed_copy(exercise);
    ASSERT_FALSE(closed.solution);
    const Grader open(exercise), sealed(closed);
    ASSERT_EQ(sealed.grade(exercise.solution.value()).verdict, Verdict::kCorrect);
    for (int draw = 0; draw < 6; ++draw) {
      const Dfa answer = random_dfa(random, random.between(1, 2), random.between(1, 3), 80);
      ASSERT_EQ(sealed.grade(answer).verdict, open.grade(answer).verdict);
    }
  }
}

TEST(Seal, StillGivesFeedbackAndCredit) {
  const Grader grader(sealed_copy(exercise_with(kEndsInAbb)));
  const Grade unmarked = graded(grader, changed(kAbbDfa, "[D]", "[]"));
  EXPECT_EQ(unmarked.missing, (Spelling{"a", "b", "b"}));
  EXPECT_TRUE(tells(unmarked, "Check whether state 'D' should be accepting."));
  EXPECT_EQ(unmarked.score, 0.75);
  EXPECT_TRUE(tells(graded(grader, changed(kAbbDfa, "[D]", "[A, B, C]")), "swapped"));
  EXPECT_TRUE(tells(graded(grader, "(a+b)*abb+ε"), "empty word"));
  const Grade subtle = graded(grader, "(a+b)*abb+" + std::string(50, 'a'));
  EXPECT_EQ(subtle.verdict, Verdict::kWrong);
  EXPECT_TRUE(tells(subtle, "wrong on some other word"));
}

TEST(Seal, KeepsOnlyWordsOfTheOtherKinds) {
  const Exercise grammar = sealed_copy(exercise_with("solution: S -> aSb | ε"));
  EXPECT_EQ(grammar.sealed.value().sha256, "");
  EXPECT_EQ(graded(Grader(grammar), "S -> aSb | ε").verdict, Verdict::kAgrees);
  EXPECT_EQ(graded(Grader(grammar), "S -> aSb | SS | ε").verdict, Verdict::kWrong);

  Random random("sealed machines");
  for (int round = 0; round < 4; ++round) {
    const Moore moore = random_moore(random, 4);
    const Mealy mealy = to_mealy(moore);
    for (const Object& solution : {Object(moore), Object(mealy)}) {
      const Grader grader(sealed_copy(exercise_for(solution)));
      EXPECT_EQ(grader.grade(moore).verdict, Verdict::kAgrees);
      EXPECT_EQ(grader.grade(mealy).verdict, Verdict::kAgrees);
    }
  }
}

TEST(Seal, AWordWithAForeignSymbolIsACounterexample) {
  const Grader grader(sealed_copy(exercise_with("solution: S -> aSb | ε")), grading_limits());
  EXPECT_EQ(graded(grader, "S -> aSb | ε | c").extra, Spelling{"c"});
  EXPECT_EQ(graded(grader, "S -> aSb | ε | cT\nT -> cT").verdict, Verdict::kAgrees);
  EXPECT_EQ(graded(Grader(sealed_copy(exercise_with(kEndsInAbb))), "(a+b)*abb+c").extra, Spelling{"c"});
  // Tests alone do not say which symbols there are.
  EXPECT_TRUE(graded(grader_with("tests: {accept: [a]}"), "a+c").passes());
  EXPECT_EQ(graded(grader_with("alphabet: [a, b]\ntests: {accept: [a]}"), "a+c").extra, Spelling{"c"});
}

TEST(Seal, AChangedStatementIsTheTeachersFault) {
  Exercise exercise =
      sealed_copy(exercise_with(kEndsInAbb + std::string("statement: |\n  “Ends” – in\n   abb.\n")));
  EXPECT_TRUE(graded(Grader(exercise), kAbbDfa).passes());
  exercise.statement += "Please.";
  EXPECT_THROW(Grader{exercise}, Error);
}

TEST(Seal, FilesOfTheFirstFormatStillGrade) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  if (checkout == nullptr) GTEST_SKIP() << "AFTOOLS_SOURCE is not set";
  for (const char* name : {"plain", "sealed"}) {
    std::vector<Diagnostic> warnings;
    const Source source =
        Source::from_file(filled("{}/tests/fixtures/format-1/exercises/{}.yaml", checkout, name));
    const Grader grader(read_exercise(source, {}, warnings));
    EXPECT_EQ(graded(grader, kAbbDfa).verdict, Verdict::kCorrect);
    EXPECT_EQ(graded(grader, kAbbDfa).score, 7.5);
    EXPECT_EQ(graded(grader, changed(kAbbDfa, "[D]", "[C]")).verdict, Verdict::kWrong);
  }
}

}  // namespace
}  // namespace af::test
