#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/objects.hpp"

namespace af::test {
namespace {

std::string jff(const std::string& type, const std::string& body) {
  return "<?xml version=\"1.0\"?><structure>&#13;\n<type>" + type + "</type>&#13;\n" + body + "</structure>";
}

/// A start state, a final one, and a move between them for each of `moves`.
std::string two_states(const std::string& type, const std::vector<std::string>& moves) {
  std::string body = R"(<state id="0"><initial/></state><state id="1"><final/></state>)";
  for (const std::string& move : moves)
    body += "<transition><from>0</from><to>1</to>" + move + "</transition>";
  return jff(type, body);
}

/// The words of the automaton whose one label is `label`.
std::vector<Spelling> words_of_label(const std::string& label, Labels labels = Labels::kDefault) {
  Budget budget;
  const Nfa nfa =
      to_nfa(read_object(two_states("fa", {"<read>" + label + "</read>"}), {.labels = labels}), budget);
  std::vector<Spelling> words = all_words(nfa.alphabet, 3);
  std::erase_if(words, [&](const Spelling& word) { return !plainly_accepts(nfa, word); });
  return words;
}

/// Each move as `source read write direction target`.
Spelling tape_moves(const std::string& text) {
  const auto machine = read_as<TuringMachine>(text);
  Spelling lines;
  for (const TmMove& move : machine.moves) {
    lines.push_back(filled("{} {} {} {} {}", machine.states[move.source],
                           joined(spell(move.read, machine.tape_alphabet), ""),
                           joined(spell(move.write, machine.tape_alphabet), ""),
                           "LSR"[static_cast<int>(move.move[0]) + 1], machine.states[move.target]));
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}

using Words = std::vector<Spelling>;

TEST(Jflap, ReadsLabelsAsTheirAuthorsMeanThem) {
  EXPECT_EQ(words_of_label(""), Words(1));
  EXPECT_EQ(words_of_label("λ"), Words(1));
  EXPECT_EQ(words_of_label("ab"), (Words{Spelling{"a", "b"}}));
  EXPECT_EQ(words_of_label("a, b"), (Words{Spelling{"a"}, Spelling{"b"}}));
  EXPECT_EQ(words_of_label("0 "), Words{Spelling{"0"}});
  EXPECT_EQ(words_of_label(","), Words{Spelling{","}});
  EXPECT_EQ(words_of_label("&lt;"), Words{Spelling{"<"}});
  EXPECT_EQ(words_of_label("[7-9]"), (Words{Spelling{"7"}, Spelling{"8"}, Spelling{"9"}}));
}

TEST(Jflap, ReadsLabelsLiterallyOnRequest) {
  EXPECT_EQ(words_of_label("a,b", Labels::kJflap), (Words{Spelling{"a", ",", "b"}}));
  EXPECT_EQ(words_of_label("λ", Labels::kJflap), Words{Spelling{"λ"}});
  EXPECT_EQ(words_of_label("0 ", Labels::kJflap), (Words{Spelling{"0", " "}}));
  EXPECT_EQ(words_of_label("a,b", Labels::kSymbols), Words{Spelling{"a,b"}});
}

TEST(Jflap, TellsStatesApartByTheirIds) {
  const auto dfa =
      read_as<Dfa>(jff("fa", R"(<automaton><state id="4" name="p"/><state id="2" name="p"><initial/></state>
    <state id="7"/><state id="9" name="p_2"/><transition><from>2</from><to>4</to><read>a</read></transition></automaton>)"));
  EXPECT_EQ(dfa.states.list(), (Spelling{"p", "p_2'", "q7", "p_2"}));
  EXPECT_EQ(dfa.moves.edges(), (std::vector<Edge>{{1, 0, 0}}));
}

TEST(Jflap, PutsTheFirstCharacterOnTopOfAStackThatStartsAsZ) {
  const std::string text = two_states("pda", {"<read>a</read><pop>Z</pop><push>AZ</push>"});
  const auto pda = read_as<Pda>(text);
  EXPECT_EQ(pda.stack_alphabet[pda.stack_start], "Z");
  EXPECT_EQ(spell(pda.moves[0].push, pda.stack_alphabet), (Spelling{"A", "Z"}));
  EXPECT_EQ(pda.accept_by, AcceptBy::kFinalState);
  EXPECT_EQ(read_as<Pda>(text, {.accept_by = AcceptBy::kEmptyStack}).accept_by, AcceptBy::kEmptyStack);
  EXPECT_EQ(read_as<Pda>(jff("pda", R"(<state id="0"><initial/></state>)")).accept_by, AcceptBy::kEmptyStack);
}

TEST(Jflap, KeepsTheStackFilledInsideALongLabel) {
  const auto pda = read_as<Pda>(two_states("pda", {"<read>ab</read><pop>Z</pop><push/>"}),
                                {.accept_by = AcceptBy::kEmptyStack});
  ASSERT_EQ(pda.moves.size(), 2);
  EXPECT_EQ(pda.moves[0].push.size(), 1);
  EXPECT_EQ(pda.moves[1].pop, pda.moves[0].push);
  EXPECT_EQ(pda.moves[1].push, Word{});
}

TEST(Jflap, SharesTheStatesInsideAMealyMachinesLongLabels) {
  const auto mealy = read_as<Mealy>(two_states(
      "mealy", {"<read>ab</read><transout>x</transout>", "<read>ac</read><transout>yz</transout>"}));
  EXPECT_EQ(mealy.states.size(), 3);
  EXPECT_EQ(mealy.outputs.list(), (Spelling{"x", "yz"}));
  EXPECT_EQ(mealy.output, (Word{kEpsilon, 0, 1}));
}

TEST(Jflap, ExpandsWildcardsAndWritesThemBack) {
  const std::string text = two_states("turing", {"<read>!a</read><write>~</write><move>R</move>",
                                                 "<read>~</read><write>b</write><move>L</move>"});
  const Spelling expected = {"q0 * * R q1", "q0 * b L q1", "q0 _ _ R q1", "q0 _ b L q1",
                             "q0 a b L q1", "q0 b b L q1", "q0 b b R q1"};
  EXPECT_EQ(tape_moves(text), expected);
  const std::string written = write_object(read_object(text), "jff");
  EXPECT_NE(written.find("<read>!a</read><write>~</write>"), std::string::npos) << written;
  EXPECT_EQ(tape_moves(written), expected);
  EXPECT_EQ(tape_moves(write_object(read_object(text), "yaml")), expected);
}

TEST(Jflap, LeavesABlockWhereItsMachineHasNoMove) {
  const std::string text = jff("turing", R"(<automaton>
    <block id="0" name="skip"><tag>skip.jff</tag><initial/></block>
    <block id="1" name="end"><tag>Machine1</tag><final/></block>
    <transition block="true"><from>0</from><to>1</to><read>~</read></transition>
    <skip.jff>
      <block id="0" name="p"><tag>Machine0</tag><initial/><final/></block>
      <transition><from>0</from><to>0</to><read>a</read><write/><move>R</move></transition>
      <Machine0/>
    </skip.jff><Machine1/></automaton>)");
  EXPECT_EQ(tape_moves(text), (Spelling{"skip.p * * S end", "skip.p _ _ S end", "skip.p a _ R skip.p"}));
  EXPECT_EQ(read_as<TuringMachine>(text).accepting, (std::vector<bool>{false, true}));
}

TEST(Jflap, RefusesBlocksThatMultiplyWithoutEnd) {
  std::string inner = R"(<block id="0"><initial/></block>)";
  for (int level = 0; level < 40; ++level) {
    inner = filled(
        R"(<block id="0" name="{}"><tag>m</tag><initial/></block><block id="1"><tag>m</tag></block><m>{}</m>)",
        std::string(2000, 'x'), inner);
  }
  EXPECT_NE(read_error(jff("turing", inner)).find("make more than 2000000 states and moves"),
            std::string::npos);
}

TEST(Jflap, ReadsBackWhatItWrites) {
  Random random(5);
  const Spelling letters = {"a", "λ", "<", "&", "\"", ",", " ", "ñ", "0", "_"};
  for (const Kind kind :
       {Kind::kDfa, Kind::kNfa, Kind::kPda, Kind::kTm, Kind::kMealy, Kind::kMoore, Kind::kGrammar}) {
    const bool needs_letters = kind == Kind::kTm || kind == Kind::kGrammar;
    int written = 0;
    for (int round = 0; round < 6; ++round) {
      const Object object =
          random_object(kind, random, awkward_names(), needs_letters ? letters : awkward_names());
      const auto* pda = std::get_if<Pda>(&object);
      const auto* machine = std::get_if<TuringMachine>(&object);
      if ((pda != nullptr && pda->stack_start == kNone && pda->accept_by == AcceptBy::kEmptyStack) ||
          (machine != nullptr && machine->one_way)) {
        EXPECT_THROW(write_object(object, "jff"), Error);
        continue;
      }
      const std::string text = write_object(object, "jff", {.labels = Labels::kSymbols});
      EXPECT_TRUE(read_object(text) == object) << text;
      EXPECT_EQ(read_warnings(text), "");
      ++written;
    }
    EXPECT_GT(written, 2);
  }
}

TEST(JflapSamples, ReadOrAreRefusedWithTheirCause) {
  const char* samples = std::getenv("AFTOOLS_SAMPLES");
  const std::string folder = std::string(samples == nullptr ? "" : samples) + "/jflap/";
  if (!std::filesystem::exists(folder + "expected.tsv")) GTEST_SKIP();
  const Source table = Source::from_file(folder + "expected.tsv");
  for (const std::string_view row : split(table.text(), '\n')) {
    const std::vector<std::string_view> cells = split(row, '\t');
    if (cells.size() < 3 || cells[0] == "file") continue;
    SCOPED_TRACE(row);
    const std::string text(Source::from_file(folder + std::string(cells[0])).text());
    const std::string error = read_error(text);
    const auto says = [&](const char* cause) { return error.find(cause) != std::string::npos; };
    if (cells[1] == "lsystem") {
      EXPECT_TRUE(says("L-system")) << error;
    } else if (text.find("<state") != std::string::npos && text.find("<initial") == std::string::npos) {
      EXPECT_TRUE(says("no start state")) << error;
    } else if (!error.empty()) {
      EXPECT_TRUE(says("but a Mealy machine has at most one")) << error;
    } else if (cells[1] == "fa") {
      Budget budget;
      EXPECT_EQ(std::to_string(minimize(to_dfa(read_object(text), budget), {}, budget).states.size()),
                cells[2]);
    }
  }
}

}  // namespace
}  // namespace af::test
