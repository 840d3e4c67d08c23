#include "tests/transducer/machines.hpp"

#include "libauto/transducer/convert.hpp"
#include "tests/grading/support.hpp"
#include "tests/support/grammars.hpp"

namespace af::test {
namespace {

constexpr const char* kAnBn = "solution: S -> aSb | ε\nmax_length: 8\n";
constexpr const char* kAnBnPda =
    "{kind: pda, start: p, accept: [r], stack_start: Z, transitions: {p: [{read: a, push: A, to: p}, {to: "
    "q}], "
    "q: [{read: b, pop: A, to: q}, {pop: Z, push: Z, to: r}], r: []}}";
/// Words with an even number of a's. It leaves marks, which its file does not tell from input symbols.
constexpr const char* kEvenTm =
    "{kind: tm, start: e, accept: [y], transitions: {e: [{read: a, write: X, move: R, to: o}, {read: X, "
    "move: R, to: e}, "
    "{read: _, move: R, to: y}], o: [{read: a, write: X, move: R, to: e}], y: []}}";
constexpr const char* kFlipTm =
    "{kind: tm, start: s, accept: [y], transitions: {s: [{read: a, write: b, move: R, to: s}, "
    "{read: b, write: a, move: R, to: s}, {read: _, move: L, to: y}], y: []}}";
constexpr const char* kParityMoore =
    "{kind: moore, start: e, output: {e: even, o: odd}, transitions: {e: {a: o, b: e}, o: {a: e, b: o}}}";

std::string solved_by(const std::string& object) { return "solution: " + object + "\n"; }

TEST(GrammarVerdict, AgreesWithTheListedWords) {
  Random random("grammars");
  for (int round = 0; round < 12; ++round) {
    const Grammar solution = random_grammar(random, 2, 2), answer = random_grammar(random, 2, 2);
    Exercise exercise = exercise_for(solution);
    exercise.max_length = 4;
    const Grade grade = Grader(exercise, Budget(100'000, 100'000)).grade(answer);
    const auto right = words_up_to(solution, 4), own = words_up_to(answer, 4);
    const auto expect_shortest = [](const auto& has, const auto& lacks,
                                    const std::optional<Spelling>& found) {
      for (const Spelling& word : has)
        EXPECT_TRUE(lacks.contains(word) || (found && found->size() <= word.size()));
      EXPECT_TRUE(!found || found->size() > 4 || (has.contains(*found) && !lacks.contains(*found)));
    };
    expect_shortest(right, own, grade.missing);
    expect_shortest(own, right, grade.extra);
  }
}

TEST(GrammarVerdict, IsCorrectOnlyWithAProof) {
  const Grader grader = grader_with(kAnBn);
  EXPECT_EQ(graded(grader, "T -> ε | aTb").verdict, Verdict::kCorrect);
  EXPECT_EQ(graded(grader, "S -> aaSbb | ab | ε").verdict, Verdict::kAgrees);
  EXPECT_EQ(graded(grader, kAnBnPda).verdict, Verdict::kAgrees);
  EXPECT_EQ(graded(grader_with("solution: S -> aa | ab | ba | bb"), "S -> AA\nA -> a | b").verdict,
            Verdict::kCorrect);
}

TEST(GrammarVerdict, LooksPastMaxLength) {
  EXPECT_EQ(graded(grader_with(kAnBn), "S -> ε | ab | aabb | aaabbb | aaaabbbb").missing.value().size(), 10U);
  const std::string far = std::string(70, 'a') + "b";
  const Grade tested =
      graded(grader_with(kAnBn + ("tests: {reject: [" + far + "]}")), "S -> T | " + far + "\nT -> aTb | ε");
  EXPECT_EQ(tested.verdict, Verdict::kWrong);
}

TEST(GrammarFeedback, ShowsTheDerivationAndTheRule) {
  const Grader grader = grader_with(kAnBn);
  const Grade grade = graded(grader, "S -> aSbb | ε");
  EXPECT_TRUE(tells(grade, "Its derivation: S ⇒ a S b b ⇒ a b b"));
  EXPECT_TRUE(tells(grade, "Check the rule 'S → a S b b'."));
  EXPECT_EQ(grade.score, 0.75);
  EXPECT_TRUE(tells(graded(grader, "S -> aSb | ab"), "only the empty word"));
  EXPECT_EQ(graded(grader, "S -> aS | bS | ε").score, 0);
  EXPECT_EQ(graded(grader, "S -> aSb").score, 0.75);
  EXPECT_TRUE(tells(graded(grader, changed(kAnBnPda, "pop: Z, push: Z, to: r", "pop: Z, push: Z, to: q")),
                    "Check the move"));
}

TEST(Requirements, OneThatCannotBeDecidedGivesNoPass) {
  const Grader grader = grader_with("tests: {accept: [a, ab]}\nanswer: grammar\nrequire: universal");
  EXPECT_EQ(graded(grader, "S -> SS | a | b | ε").verdict, Verdict::kUndecided);
  EXPECT_EQ(graded(grader, "S -> aS | bS | ε").verdict, Verdict::kAgrees);
  EXPECT_TRUE(tells(graded(grader_with(kAnBn + std::string("answer: pda\nrequire: deterministic")), kAnBnPda),
                    "can both be made"));
}

TEST(TuringVerdict, MarksAreNoInput) {
  const std::string keys = "max_length: 6\nanswer: tm\n";
  EXPECT_EQ(graded(grader_with(keys + "solution: {kind: regex, expression: (aa)*}"), kEvenTm).verdict,
            Verdict::kAgrees);
  const Grader grader = grader_with(keys + solved_by(kEvenTm));
  EXPECT_EQ(graded(grader, kEvenTm).verdict, Verdict::kCorrect);
  EXPECT_EQ(graded(grader, changed(kEvenTm, "{read: X, move: R, to: e}, ", "")).verdict, Verdict::kAgrees);
  EXPECT_TRUE(tells(graded(grader, changed(kEvenTm, "{read: _, move: R, to: y}", "")),
                    "A move from state 'e' on '_' is missing."));
  EXPECT_TRUE(tells(graded(grader, changed(kEvenTm, "[y]", "[]")), "no accepting state"));
}

TEST(TuringVerdict, AnEndlessRunRejectsOnlyIfThatIsProved) {
  const Grader grader(exercise_with("max_length: 4\nsolution: {kind: regex, expression: (aa)*}"),
                      Budget(10'000, 200'000));
  EXPECT_EQ(graded(grader, changed(kEvenTm, "o: [", "o: [{read: _, move: R, to: o}, ")).verdict,
            Verdict::kAgrees);
  const Grade bouncing =
      graded(grader,
             "{kind: tm, start: r, accept: [y], transitions: {r: [{read: a, move: R, to: r}, {read: _, "
             "write: a, move: L, to: l}], "
             "l: [{read: a, move: L, to: l}, {read: _, write: a, move: R, to: r}], y: []}}");
  EXPECT_EQ(bouncing.verdict, Verdict::kUndecided);
  EXPECT_TRUE(tells(bouncing, "did not end"));
}

TEST(TuringVerdict, AFunctionIsJudgedByItsOutput) {
  const std::string wrong = changed(kFlipTm, "write: a", "write: b");
  for (const std::string& keys :
       {solved_by(kFlipTm) + "max_length: 3", std::string("tests: {output: {ab: ba, b: a, aa: bb}}")}) {
    const Grader grader = grader_with(keys);
    EXPECT_EQ(graded(grader, changed(kFlipTm, "move: L", "move: R")).verdict, Verdict::kAgrees);
    const Grade grade = graded(grader, wrong);
    EXPECT_EQ(grade.input, Spelling{"b"});
    EXPECT_TRUE(tells(grade, "On the input 'b' it writes 'b', but it should write 'a'."));
    EXPECT_TRUE(tells(grade, "Check the move from state 's' on 'b'."));
  }
  const Grader gaps = grader_with("answer: tm\ntests: {output: {bab: a□a}}");
  EXPECT_TRUE(graded(gaps, changed(kFlipTm, "write: b", "write: _")).passes());
}

TEST(TuringVerdict, TestsThatOnlyAcceptDoNotHideTheOutput) {
  const Grader grader = grader_with(solved_by(kFlipTm) + "max_length: 3\ntests: {accept: [ab]}");
  EXPECT_EQ(graded(grader, changed(kFlipTm, "write: a", "write: b")).input, Spelling{"b"});
}

TEST(TuringFeedback, SaysWhenTheTapeIsIgnored) {
  const std::string idle = changed(changed(kEvenTm, "write: X, ", ""), "write: X, ", "");
  const std::string keys = "max_length: 6\nalphabet: [a]\n";
  const Grade grade = graded(grader_with(keys + solved_by(kEvenTm)), idle);
  EXPECT_EQ(grade.verdict, Verdict::kAgrees);
  EXPECT_TRUE(tells(grade, "tests.output"));
  EXPECT_FALSE(tells(graded(grader_with(keys + solved_by(idle)), kEvenTm), "tests.output"));
  EXPECT_EQ(graded(grader_with(keys + solved_by(kEvenTm) + "tests: {output: {aa: XX}}"), idle).verdict,
            Verdict::kWrong);
}

TEST(TuringFeedback, NamesALikelyBlank) {
  const Grader grader = grader_with(solved_by(kFlipTm) + "max_length: 3");
  const Grade grade = graded(grader, changed(kFlipTm, "read: _", "read: B"));
  EXPECT_TRUE(tells(grade, "it should finish with a blank tape"));
  EXPECT_TRUE(tells(grade, "If 'B' is meant as the blank, write '_' for it."));
  EXPECT_FALSE(tells(grade, "Check"));
  EXPECT_FALSE(tells(graded(grader, changed(kFlipTm, "read: b", "read: B")), "meant as the blank"));
}

template <class Machine>
void expect_plain_verdicts(Machine (*draw)(Random&, std::uint32_t)) {
  Random random("transducers");
  for (int round = 0; round < 60; ++round) {
    const Machine solution = draw(random, 3), answer = draw(random, 3);
    const Grader grader(exercise_for(solution));
    std::optional<std::size_t> shortest;
    for (const Spelling& word : all_words(letters(2), 6)) {
      if (!shortest &&
          plain_output(solution, solution.start, word) != plain_output(answer, answer.start, word))
        shortest = word.size();
    }
    const Grade grade = grader.grade(answer);
    ASSERT_EQ(grade.input ? std::optional(grade.input->size()) : std::nullopt, shortest);
    ASSERT_EQ(grade.score == 1, !shortest);
    ASSERT_EQ(grader.grade(solution).verdict, Verdict::kCorrect);
  }
}

TEST(TransducerVerdict, AgreesWithTryingEveryInput) {
  expect_plain_verdicts(random_mealy);
  expect_plain_verdicts(random_moore);
}

TEST(TransducerVerdict, MealyAgainstMoore) {
  const Grader grader = grader_with(solved_by(kParityMoore));
  const Mealy mealy = to_mealy(std::get<Moore>(read_object(kParityMoore)));
  EXPECT_EQ(grader.grade(mealy).verdict, Verdict::kCorrect);
  EXPECT_EQ(grader_with(solved_by(kParityMoore) + "answer: moore").grade(mealy).verdict, Verdict::kWrong);

  const std::string other_start =
      changed(changed(kParityMoore, "start: e, output: {", "start: s, output: {s: odd, "), "transitions: {",
              "transitions: {s: {a: o, b: e}, ");
  EXPECT_EQ(graded(grader, other_start).input, Spelling{});
  Exercise conversion = grader.exercise();
  conversion.given = {mealy};
  EXPECT_EQ(graded(Grader(conversion), other_start).verdict, Verdict::kCorrect);
}

TEST(TransducerFeedback, NamesTheOutputOrTheMove) {
  const Grader grader = grader_with(solved_by(kParityMoore));
  EXPECT_TRUE(
      tells(graded(grader, changed(kParityMoore, "o: odd", "o: even")), "Check the output of state 'o'."));
  EXPECT_TRUE(
      tells(graded(grader, changed(kParityMoore, "b: o", "b: e")), "Check the move from state 'o' on 'b'."));
  EXPECT_EQ(
      graded(grader, "{kind: moore, start: e, output: {e: even}, transitions: {e: {a: e, b: e}}}").score, 0);
  Mealy mealy = to_mealy(std::get<Moore>(read_object(kParityMoore)));
  mealy.output[0] = 1 - mealy.output[0];
  EXPECT_TRUE(tells(grader.grade(mealy), "Check what state 'e' writes on 'a'."));
}

TEST(TransducerVerdict, TestsMayLeaveOutTheFirstOutputOfAMooreMachine) {
  EXPECT_TRUE(graded(grader_with("tests: {output: {ab: odd odd, b: even}}"), kParityMoore).passes());
  EXPECT_TRUE(
      graded(grader_with("tests: {output: {ab: even odd odd, b: even even}}"), kParityMoore).passes());
  EXPECT_FALSE(graded(grader_with("tests: {output: {ab: even odd odd, b: even}}"), kParityMoore).passes());
}

}  // namespace
}  // namespace af::test
