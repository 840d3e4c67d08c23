#include "tests/grading/support.hpp"
#include "tests/support/formats.hpp"

namespace af::test {
namespace {

/// "line:column message".
std::string reading_fault(const std::string& keys) {
  try {
    exercise_with(keys);
    return "";
  } catch (const Error& error) {
    return filled("{}:{} {}", error.diagnostic.position.line, error.diagnostic.position.column, error.what());
  }
}

TEST(ExerciseFile, ErrorsHaveTheirPlace) {
  EXPECT_EQ(reading_fault("answer: [dfa, dfs]"), "2:15 'answer' cannot be 'dfs'");
  EXPECT_EQ(reading_fault("points: -1"), "2:9 'points' must be a number from 0 to 1000000");
  EXPECT_EQ(reading_fault("max_length: ten"), "2:13 'max_length' must be a whole number");
  EXPECT_EQ(reading_fault("solution: q1.jff"), "2:11 there is no file 'q1.jff' beside the exercise");
  EXPECT_EQ(reading_fault("tests:\n  accept: a, b"), "3:11 several words need brackets");
  EXPECT_EQ(reading_fault("sealed: {version: 2}"), "2:19 this exercise is for a later version of aftools");
  EXPECT_EQ(reading_fault("sealed: {version: 1, sha256: abc}"), "2:30 the seal is damaged");
  for (const char* keys :
       {"require: [minimum]", "solutoin: a*", "feedback: all", "tests: [a]", "tests: {output: [a]}",
        "solution: {kind: regex, expression: (a}", "solution: (a*", "points: [1]"}) {
    EXPECT_TRUE(reading_fault(keys).starts_with("2:")) << keys << ": " << reading_fault(keys);
  }
}

TEST(ExerciseFile, TakesWhatPeopleType) {
  const Exercise exercise = exercise_with(
      "alphabet: [0, 1]\nanswer: DFA, regex\nrequire: complete, max-states=4\npoints: 2,5\npartial_credit: "
      "No\n"
      "tests:\n  accept: [007, ε, '', 1 0]\n  reject: 010\n");
  EXPECT_EQ(exercise.answer, (std::vector{Kind::kDfa, Kind::kRegex}));
  EXPECT_EQ(exercise.require.at(1).limit, 4U);
  EXPECT_EQ(exercise.points, 2.5);
  EXPECT_FALSE(exercise.partial_credit);
  EXPECT_EQ(exercise.tests.accept, (std::vector<Spelling>{{"0", "0", "7"}, {}, {}, {"1", "0"}}));
  EXPECT_EQ(exercise.tests.reject, (std::vector<Spelling>{{"0", "1", "0"}}));
}

TEST(ExerciseFile, AwkwardTextComesBackTheSame) {
  for (const std::string& name : awkward_names()) {
    Exercise exercise;
    exercise.name = exercise.statement = name;
    exercise.alphabet = merged({"a"}, {name});
    exercise.tests = {
        {{name}, {name, "a", name}}, {{}}, {{{name}, {name, name}}, {{"a", name}, {name}}, {{}, {}}}};
    std::vector<Diagnostic> warnings;
    const std::string text = write_exercise(exercise);
    const Exercise again = read_exercise(Source("exercise.yaml", text), {}, warnings);
    EXPECT_EQ(again.statement, name) << text;
    EXPECT_EQ(again.tests, exercise.tests) << text;
  }
}

TEST(ExerciseCheck, FindsTheTeachersFaults) {
  const std::string abb = kEndsInAbb;
  EXPECT_EQ(fault_of("points: 1"), "the exercise has neither a solution nor tests");
  EXPECT_EQ(fault_of(abb + "tests: {accept: [abb, ab]}"),
            "the solution rejects 'ab', which the tests accept");
  EXPECT_EQ(fault_of(abb + "tests: {reject: [c, babb]}"),
            "the solution accepts 'babb', which the tests reject");
  EXPECT_EQ(fault_of("tests: {accept: [a], reject: [a]}"), "the tests both accept and reject 'a'");
  EXPECT_EQ(fault_of(abb + "tests: {output: {a: b}}"),
            "the tests have outputs, but the solution is a regular expression");
  EXPECT_EQ(fault_of(abb + "answer: dfa\nrequire: cnf"),
            "'require' has 'cnf', which cannot be checked for a DFA");
  EXPECT_EQ(fault_of(abb + "answer: dfa\nrequire: max-states=3"),
            "the solution does not meet the requirement 'max-states=3': its minimal DFA has 4 states");
  EXPECT_NE(fault_of(abb + "answer: mealy"), "");
  EXPECT_NE(fault_of(abb + "require: finite"), "");
  EXPECT_NE(fault_of("solution: S -> aSb | ab\nanswer: grammar\nrequire: cnf"), "");
  EXPECT_NE(fault_of("solution: S -> aSb | ab\nanswer: grammar\nrequire: ll1"), "");
  EXPECT_NE(fault_of("solution: " + std::string(kAbbNfa) + "\nanswer: nfa\nrequire: deterministic"), "");
  EXPECT_EQ(fault_of("solution: " + std::string(kAbbNfa) + "\nanswer: dfa\nrequire: [complete, minimal]"),
            "");
}

TEST(TestsOnly, AgreeAtBest) {
  const Grader grader = grader_with("tests: {accept: [a, aa, aaa, aaaa], reject: [b, ab]}");
  EXPECT_EQ(graded(grader, "a*").verdict, Verdict::kAgrees);
  EXPECT_EQ(graded(grader, "(a+b)*").extra, Spelling{"b"});
  EXPECT_EQ(graded(grader, "(a+b)*").score, 0);
  EXPECT_EQ(
      graded(grader, "{kind: dfa, start: p, accept: [q, r], transitions: {p: {a: q}, q: {a: r}, r: {}}}")
          .missing,
      (Spelling{"a", "a", "a"}));
}

}  // namespace
}  // namespace af::test
