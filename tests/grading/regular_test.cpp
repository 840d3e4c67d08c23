#include "libauto/object/regular.hpp"

#include "libauto/course/grading/short_match.hpp"
#include "tests/grading/support.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

/// The first of `words` that `has` accepts and `lacks` does not.
std::optional<Spelling> first_only_in(const Nfa& has, const Nfa& lacks, const std::vector<Spelling>& words) {
  for (const Spelling& word : words) {
    if (plainly_accepts(has, word) && !plainly_accepts(lacks, word)) return word;
  }
  return std::nullopt;
}

TEST(RegularVerdict, AgreesWithTryingEveryWord) {
  Random random("verdicts");
  const std::vector<Spelling> words = all_words(letters(2), 6);
  int right = 0;
  for (int round = 0; round < 25; ++round) {
    const Nfa solution = random_nfa(random, random.between(1, 3), 2);
    const Grader grader(exercise_for(solution));
    for (int draw = 0; draw < 8; ++draw) {
      const Nfa answer = draw % 2 == 0 ? random_nfa(random, random.between(1, 3), random.between(1, 2))
                                       : as_nfa(random_dfa(random, random.between(1, 3), 2, 80));
      const Grade grade = grader.grade(answer);
      ASSERT_EQ(grade.missing, first_only_in(solution, answer, words));
      ASSERT_EQ(grade.extra, first_only_in(answer, solution, words));
      ASSERT_EQ(grade.verdict, grade.missing || grade.extra ? Verdict::kWrong : Verdict::kCorrect);
      ASSERT_TRUE(grade.passes() ? grade.score == 1 : grade.score >= 0 && grade.score <= 0.9);
      right += grade.passes() ? 1 : 0;
    }
  }
  EXPECT_GT(right, 5);
}

TEST(RegularVerdict, GoesByWhatTheFileHolds) {
  const Grader dfa = grader_with(kEndsInAbb + std::string("answer: dfa"));
  EXPECT_EQ(graded(dfa, kAbbDfa).verdict, Verdict::kCorrect);
  EXPECT_EQ(graded(dfa, kAbbNfa).verdict, Verdict::kWrong);
  EXPECT_EQ(graded(dfa, kAbbNfa).score, 0.5);
  EXPECT_TRUE(
      tells(graded(dfa, "(a+b)*abb"), "It is a regular expression, but the exercise asks for a DFA."));
  EXPECT_EQ(graded(dfa, "(a+b)*abb").score, 0);
  EXPECT_EQ(
      graded(grader_with(kEndsInAbb + std::string("answer: nfa")), changed(kAbbDfa, "nfa", "dfa")).verdict,
      Verdict::kCorrect);
  const Grader any = grader_with(kEndsInAbb);
  EXPECT_EQ(graded(any, "S -> aS | bS | abb").verdict, Verdict::kCorrect);
  EXPECT_EQ(graded(grader_with(kEndsInAbb + std::string("max_length: 5")), "S -> Aabb\nA -> AA | a | b | ε")
                .verdict,
            Verdict::kAgrees);
  EXPECT_TRUE(tells(any.grade(Relation{}), "one of these"));
}

TEST(RegularVerdict, ComparesLanguagesAndNotAlphabets) {
  const Grader grader = grader_with("solution: {kind: regex, expression: a*}");
  EXPECT_TRUE(graded(grader, "{kind: dfa, start: p, accept: [p], transitions: {p: {a: p, b: q}, q: {a: q}}}")
                  .passes());
  const Grade foreign = graded(grader, "a*+b");
  EXPECT_EQ(foreign.extra, Spelling{"b"});
  EXPECT_TRUE(tells(foreign, "'b' is not a symbol of the alphabet {a}."));
  const Grader abb = grader_with(kEndsInAbb);
  EXPECT_TRUE(abb.grade(read_object(".*abb", {.syntax = RegexSyntax::kPosix})).passes());
}

TEST(RegularVerdict, TakesTheLanguagesWithoutSymbols) {
  for (const std::string text : {"ε", "∅"}) {
    const Grader grader = grader_with("solution: {kind: regex, expression: " + text + "}");
    for (const char* answer : {"ε", "∅", "a*"}) {
      EXPECT_EQ(grader.grade(read_object(answer, {.format = "regex"})).passes(), answer == text);
    }
  }
}

TEST(RegularVerdict, CompleteIsOverTheExercisesAlphabet) {
  const std::string keys = "alphabet: [a, b]\nsolution: {kind: regex, expression: a*}\nanswer: dfa\n";
  const std::string partial = "{kind: dfa, start: p, accept: [p], transitions: {p: {a: p}}}";
  EXPECT_TRUE(graded(grader_with(keys + "require: minimal"), partial).passes());
  EXPECT_TRUE(
      tells(graded(grader_with(keys + "require: complete"), partial), "state 'p' has no move on 'b'"));
}

TEST(RegularVerdict, ARequirementBindsTheKindsThatHaveIt) {
  EXPECT_TRUE(
      graded(grader_with(kEndsInAbb + std::string("answer: [dfa, regex]\nrequire: minimal")), "(a+b)*abb")
          .passes());
  EXPECT_FALSE(graded(grader_with(kEndsInAbb + std::string("require: minimal")), "(a+b)*abb").passes());
}

TEST(RegularVerdict, AnExplodingAutomatonGetsAVerdict) {
  const Grader grader = grader_with(kEndsInAbb);
  EXPECT_EQ(grader.grade(nth_from_end(40)).missing, (Spelling{"a", "b", "b"}));
  const Grader large(exercise_for(nth_from_end(30)), Budget(2000, 200'000));
  EXPECT_EQ(large.grade(nth_from_end(30)).verdict, Verdict::kCorrect);
  const Grade starved = Grader(exercise_for(nth_from_end(30)), Budget(100, 200'000)).grade(nth_from_end(31));
  EXPECT_EQ(starved.verdict, Verdict::kUndecided);
  EXPECT_TRUE(tells(starved, "--max-states"));
}

TEST(Slips, EachIsNamed) {
  const Grader grader = grader_with(kEndsInAbb + std::string("answer: [nfa, regex]"));
  const auto with = [&](const char* text, const char* old, const char* replacement) {
    return graded(grader, changed(text, old, replacement));
  };
  EXPECT_TRUE(tells(with(kAbbDfa, "[D]", "[]"), "Check whether state 'D' should be accepting."));
  EXPECT_TRUE(tells(with(kAbbDfa, "[D]", "[A, B, C]"), "swapped"));
  EXPECT_TRUE(tells(with(kAbbDfa, "start: A", "start: C"), "start state"));
  EXPECT_TRUE(tells(with(kAbbDfa, "C: {a: B", "C: {a: A"), "Check the move from state 'C' on 'a'."));
  EXPECT_TRUE(tells(with(kAbbDfa, "C: {a: B, ", "C: {"), "A move from state 'C' on 'a' is missing."));
  EXPECT_TRUE(tells(with(kAbbNfa, "[p, q]", "q"), "A move from state 'p' on 'a' is missing."));
  EXPECT_TRUE(tells(with(kAbbNfa, "q: {b: r}", "q: {b: r, a: r}"), "Check the move from state 'q' on 'a'."));
  EXPECT_TRUE(tells(with(kAbbNfa, "start: p", "start: q"), "start state"));
  EXPECT_TRUE(tells(graded(grader, "(a+b)*abb+ε"), "Only the empty word is wrong."));
  EXPECT_TRUE(tells(graded(grader, "(a+b)abb"), "Check this part of the expression: a + b"));
  EXPECT_TRUE(tells(graded(grader, "a*abb"), "too small"));
  EXPECT_TRUE(tells(graded(grader, "(a+b)*bb"), "too large"));
  EXPECT_TRUE(tells(graded(grader, "(a+b)*aba"), "neither"));
  const Grader minimal = grader_with(kEndsInAbb + std::string("answer: dfa\nrequire: minimal"));
  EXPECT_TRUE(tells(graded(minimal, changed(kAbbDfa, "b: A}}", "b: E}, E: {a: B, b: A}}")),
                    "states 'A' and 'E' are equivalent"));
}

TEST(Feedback, TellsNoMoreThanItsLevel) {
  const std::string answer = changed(kAbbDfa, "C: {a: B", "C: {a: A");
  const Grade bare = graded(grader_with(kEndsInAbb + std::string("feedback: verdict")), answer);
  EXPECT_FALSE(bare.missing || bare.extra);
  EXPECT_FALSE(tells(bare, "'"));
  const Grade some = graded(grader_with(kEndsInAbb + std::string("feedback: counterexample")), answer);
  EXPECT_TRUE(
      tells(some, "It rejects 'ababb', which it should accept.\nIts run: A ─a→ B ─b→ C ─a→ A ─b→ A ─b→ A"));
  EXPECT_FALSE(tells(some, "Check"));
  EXPECT_EQ(bare.score, some.score);
}

TEST(Feedback, NoHintLeadsAwayFromTheFormAskedFor) {
  const Grader grader = grader_with(kEndsInAbb + std::string("require: deterministic"));
  EXPECT_FALSE(tells(graded(grader, changed(kAbbNfa, "[p, q]", "q")), "is missing"));
}

TEST(Feedback, TheSameLanguageIsTheSameMistake) {
  const Grader grader = grader_with(kEndsInAbb);
  EXPECT_EQ(graded(grader, "(a+b)*bb").mistake, graded(grader, "S -> aS | bS | bb").mistake);
  EXPECT_NE(graded(grader, "(a+b)*bb").mistake, graded(grader, "(a+b)*abb+bb").mistake);
}

TEST(ShortMatch, AgreesWithTheAutomaton) {
  Budget budget;
  for (const char* text : {"(a|b)*abb", "(ab?)+|b*", "((a*)*b)*a?", ".a(..)*b", "a(b|())(a+b)+"}) {
    const Object regex = read_object(text, {.format = "regex", .syntax = RegexSyntax::kPosix});
    const Nfa nfa = to_nfa(regex, budget);
    for (const Spelling& word : all_words(letters(2), 7))
      ASSERT_EQ(grading::matches_short_word(std::get<Regex>(regex), word), plainly_accepts(nfa, word))
          << text;
  }
}

}  // namespace
}  // namespace af::test
