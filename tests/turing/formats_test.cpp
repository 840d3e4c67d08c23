#include "tests/support/formats.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <gtest/gtest.h>

#include "formats/turing/png.hpp"
#include "libauto/turing/history.hpp"
#include "libauto/turing/notation.hpp"

namespace af {
namespace {

std::string last_configuration(const std::string& text, const Spelling& word) {
  const TmRunner runner = TmRunner(test::read_as<TuringMachine>(text)).knowing(word);
  Budget budget;
  const TmRun run = runner.run(runner.encode_input(word).value_or(Word{}), budget);
  return std::string(result_name(run.result)) + " " +
         TmPrinter(runner.machine(), TmNotation::kPair).configuration(run.last);
}

void expect_error(const std::string& text, const std::string& expected) {
  EXPECT_NE(test::read_error(text).find(expected), std::string::npos)
      << text << " gave " << test::read_error(text);
}

TEST(BbFormat, ReadsBackWhatItWrites) {
  for (const std::string code : {"1RB1LB_1LA1RZ\n", "1RB---_0LA1RH\n", "1RB2LB1RZ_2LA2RB1LB\n", "1RZ---\n"}) {
    EXPECT_EQ(write_object(read_object(code), "bb"), code);
  }
}

TEST(BbFormat, AnUndefinedMoveIsNoStep) {
  EXPECT_EQ(last_configuration("1RB---_1LA---", {}), "halt (A, [1]1)");
}

TEST(BbFormat, PointsAtMistakes) {
  expect_error("1RB1XB_1LA1RZ", "1:5: error: this is not a move");
  expect_error("1RB2LB_1LA1RZ", "1:4: error: symbol '2' is not in the tape alphabet");
  expect_error("1RB1LB_1LA", "1:8: error: this row should have 6 characters");
  expect_error("1RB1LB_1LA1RZ\n1RB1LB_1LA1RZ", "2:1: error: this is a second machine");
}

TEST(BbFormat, RefusesWhatItCannotHold) {
  EXPECT_THROW(write_object(read_object("0 _ 1 * halt\n"), "bb"), Error);
  EXPECT_THROW(write_object(read_object("0 _ a r halt\n"), "bb"), Error);
  EXPECT_THROW(write_object(read_object("0 _ 1 r halt-reject\n"), "bb"), Error);
}

TEST(MorphettFormat, TriesTheStateBeforeTheSymbol) {
  const std::string text = "0 a 1 r * ; stays in 0\n* b 2 r halt-b\n0 * 3 r next !\n* * * * halt-any\n";
  EXPECT_EQ(last_configuration(text, {"a", "b", "b"}), "halt (halt-b, 132[_])");
  EXPECT_EQ(last_configuration(text, {"z", "z"}), "halt (halt-any, 3[z])");
}

TEST(MorphettFormat, PointsAtMistakes) {
  expect_error("0 a b r halt\n0 b b x 0\n", "2:7: error: this is not a move");
  expect_error("0 a b r halt\n0 b b r\n", "2:1: error: this line has 4 fields, but needs 5");
  expect_error("0 a b r halt\n0 bb b r 0\n", "2:3: error: a symbol is one character here");
}

TEST(MorphettFormat, TakesHardSpacesForBlanks) {
  EXPECT_EQ(read_object("0\u00A0a b\u00A0r halt ; $INITIAL_TAPE:\u00A0a\u00A0a\n"),
            read_object("0 a b r halt ; $INITIAL_TAPE: a a\n"));
}

TEST(TuringFormats, AreReadInsideACodeBlock) {
  for (const std::string text :
       {"1RB1LB_1LA1RZ\n", "0 a b r halt\n", "blank: 0\nstart state: go\ntable:\n  go: {0: R}\n"}) {
    EXPECT_EQ(read_object("```text\n" + text + "```\n"), read_object(text));
  }
}

TEST(MorphettFormat, LeavesExpressionsAlone) { EXPECT_EQ(kind_of(read_object("0 + 1 * 0")), Kind::kRegex); }

TEST(TmioFormat, ReadsListsSynonymsAndSavedFiles) {
  const std::string text =
      "name: up\nsource code: |\n  blank: ' '\n  start state: go\n  synonyms:\n    end: {write: x, L: "
      "accept}\n\n"
      "  table:\n    go:\n      [0, 1]: R\n      2: {write: 0, R}\n      ' ': end\n    accept:\npositions: "
      "{}\n";
  EXPECT_EQ(last_configuration(text, {"1", "2"}), "accept (accept, 1[0]x)");
}

TEST(TmioFormat, PointsIntoTheSourceCode) {
  const std::string head = "source code: |\n  blank: 0\n  start state: go\n  table:\n    go:\n";
  expect_error(head + "      0: {R: og}\n", "6:14: error: state 'og' is not declared");
  expect_error(head + "      0: U\n", "6:10: error: this is not a move");
  expect_error(head + "      0: {write: 1}\n", "error: a rule needs exactly one of L and R");
}

TEST(TapeHistory, SamplesALongRunAndKeepsItsEnds) {
  const TmRunner runner(test::read_as<TuringMachine>("0 1 x r 0\n0 _ _ * halt\n"));
  TapeHistory history;
  Budget budget;
  const TmRun run =
      runner.run(Word(5000, 1), budget, [&](const TmConfiguration& now) { history.observe(now); });
  history.finish(run.last);
  EXPECT_EQ(history.steps_per_row(), 8U);
  EXPECT_EQ(history.rows().back().steps, 5001U);
  const TapeHistory::Row& row = history.rows()[100];
  EXPECT_EQ(history.head_column(row, 0), 100U);
  EXPECT_EQ(history.symbol_at(row, 0, 99, 0), runner.machine().tape_alphabet.find("x"));
  EXPECT_EQ(history.symbol_at(row, 0, 100, 0), 1U);
}

TEST(Png, EndsInTheStandardsLastChunk) {
  EXPECT_TRUE(indexed_png({"\1\1"}, {0, 0xFFFFFF}).ends_with("IEND\xAE\x42\x60\x82"));
}

TEST(BbFormat, GivesThePublishedResults) {
  const char* const samples = std::getenv("AFTOOLS_SAMPLES");
  if (samples == nullptr || !std::ifstream(std::string(samples) + "/turing/bb/2x2.txt"))
    GTEST_SKIP() << "no samples";
  std::size_t machines = 0;
  for (const std::string name : {"2x2", "3x2", "4x2"}) {
    std::ifstream file(std::string(samples) + "/turing/bb/" + name + ".txt");
    std::string code;
    std::string verdict;
    for (std::ptrdiff_t steps = 0, marks = 0; file >> code >> verdict >> steps >> marks; ++machines) {
      Budget budget;
      const TmRun run = TmRunner(test::read_as<TuringMachine>(code)).run({}, budget);
      const Word tape = run.last.tapes[0].content().cells;
      ASSERT_EQ(run.result, TmResult::kHalt) << code;
      ASSERT_EQ(run.last.steps, static_cast<std::uint64_t>(steps)) << code;
      ASSERT_EQ(std::count(tape.begin(), tape.end(), 1), marks) << code;
    }
  }
  EXPECT_EQ(machines, 2394U);
}

}  // namespace
}  // namespace af
