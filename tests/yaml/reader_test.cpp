#include <gtest/gtest.h>

#include "formats/format.hpp"
#include "tests/support/formats.hpp"

namespace af::test {
namespace {

constexpr const char* kTidyNfa =
    "kind: nfa\nalphabet: [a, b]\nstart: p\naccept: [p, q]\ntransitions:\n  p: {a: [p, q], ε: [q]}\n  q: {b: "
    "[q]}\n";

std::string rewritten(const std::string& text) {
  const std::string error = read_error(text);
  return error.empty() ? read_warnings(text) + write_object(read_object(text), "yaml") : error;
}

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

TEST(YamlReader, TakesEverySpellingOfOneAutomaton) {
  for (const char* text : {
           "start: p\naccept: p, q\ntransitions:\n  p:\n    a: p, q\n    lambda: q\n  q:\n    b: q\n    a:\n",
           "---\n# note\nname: x\nx-by: {a: [1]}\nformat: 1\nalphabet: a, b, ε\nstart: [p]\naccept: {p, q}\n"
           "transitions:\n  p: {a: {p, q}, \"\": q, b: ∅}\n  q: {b: q, a: []}\n...\n",
           "transitions:\n  p: [{read: a, to: [p, q]}, {read: λ, to: q}]\n  q:\n  - read: b\n    to: "
           "q\nstart: p\naccept:\n- p\n- q\n",
           R"({"start":"p","accept":["p","q"],"transitions":{"p":{"a":["p","q"],"ε":"q"},"q":{"b":"q"}}})",
           "// note\n{\n\t\"start\": \"p\",\n\t\"accept\": [\"p\", \"q\"],\n\t\"transitions\": {\n\t\t\"p\": "
           "{\"a\": [\"p\", \"q\"], \"\\u03b5\": \"q\"},\n\t\t\"q\": {\"b\": \"q\"}}}",
           "start:\u00A0“p”\naccept:\n– ‘p’\n– q\u00A0\ntransitions:\n\u00A0\u00A0p: {“a”:\u00A0[p,\u00A0q], "
           "ε: q}\n  q: {b: “q”}\n",
           "```yaml\nstart: p\naccept: &both [p, q]\ntransitions:\n  p: {a: *both, eps: q}\n  q: {b: "
           "q}\n```\n",
           "epsilon: e\ndescription: |\n  “a” isn't [closed\n  'either\nstart: p\naccept: [p, "
           "q]\ntransitions:\n  p: {a: [p, q], e: q}\n  q: {b: q}",
       }) {
    EXPECT_EQ(rewritten(text), kTidyNfa) << text;
  }
}

TEST(YamlReader, TakesEveryScalarForText) {
  const auto dfa = read_as<Dfa>(
      "start: null\naccept:\ntransitions:\n  null: {0: ~, 01: null, on: no}\n  no:\n  ~: {null: Null}\n  "
      "Null:\n");
  EXPECT_EQ(dfa.states.list(), (Spelling{"null", "no", "~", "Null"}));
  EXPECT_EQ(dfa.alphabet.list(), (Spelling{"0", "01", "on", "null"}));
  EXPECT_EQ(dfa.moves.edges(), (std::vector<Edge>{{0, 0, 2}, {0, 1, 0}, {0, 2, 1}, {2, 3, 3}}));
  EXPECT_EQ(members(dfa.accepting), std::vector<State>{});
}

TEST(YamlReader, PrefersAStateToAList) {
  EXPECT_EQ(
      members(
          read_as<Dfa>("start: a\naccept: a, b\ntransitions:\n  a: {x: b}\n  b: {}\n  a, b: {}\n").accepting),
      std::vector<State>{2});
  const auto dfa = read_as<Dfa>(
      "start: {p}\naccept: [{p, q}]\ntransitions:\n  {p}: {a: {p,q}}\n  {p,q}: {a: ∅}\n  ∅: {a: ∅}\n");
  EXPECT_EQ(dfa.states.list(), (Spelling{"{p}", "{p,q}", "∅"}));
  EXPECT_EQ(dfa.moves.size(), 3);
}

TEST(YamlReader, NumbersStatesAsDeclaredThenByRowsThenByMention) {
  const std::string body = "start: b\naccept: [d, c]\ntransitions:\n  a: {x: c}\n  b: {x: d}\n";
  EXPECT_EQ(read_as<Dfa>(body).states.list(), (Spelling{"a", "b", "d", "c"}));
  EXPECT_EQ(read_as<Nfa>(body + "states: [c, b, a, d]\nkind: nfa\n").states.list(),
            (Spelling{"c", "b", "a", "d"}));
}

TEST(YamlReader, ReadsSurrogatePairs) {
  EXPECT_EQ(read_as<Dfa>(R"({"start": "\ud83d\ude00", "accept": [], "states": ["😀"]})").states[0], "😀");
}

TEST(YamlReader, FillsInTheDefaultsOfStacksAndTapes) {
  const auto pda = read_as<Pda>(
      "start: p\nstack_start: Z\ntransitions:\n  p: [{read: a, push: A, to: p}, {pop: [A, Z], to: p}]\n");
  EXPECT_EQ(pda.accept_by, AcceptBy::kEmptyStack);
  EXPECT_EQ(pda.moves, (std::vector<PdaMove>{{0, 0, {}, {1}, 0}, {0, kEpsilon, {1, 0}, {}, 0}}));
  const auto machine = read_as<TuringMachine>(
      "kind: tm\nstart: p\ntransitions:\n  p: [{read: [a, _], move: [D, I], to: p}]\n");
  EXPECT_EQ(machine.alphabet.list(), Spelling{"a"});
  EXPECT_EQ(machine.moves,
            (std::vector<TmMove>{{0, {0, 1}, {0, 1}, {HeadMove::kRight, HeadMove::kLeft}, 0}}));
}

TEST(YamlReader, TakesEveryFormOfARelationAndAnOperation) {
  for (const char* body : {"pairs: [[1, 2], [2, 2]]", "pairs: [(1, 2), (2,2)]", "pairs: {1: 2, 2: [2]}",
                           "matrix: [[0, 1], [0, 1]]", "matrix:\n  2: 0 1\n  1: 0 1"}) {
    EXPECT_EQ(read_as<Relation>(std::string("kind: relation\nelements: [1, 2]\n") + body),
              (Relation{{"1", "2"}, {{0, 1}, {1, 1}}}))
        << body;
  }
  for (const char* table : {"[[e, a], [a, b]]", "{a: [a, b], e: [e, a]}", "{e: {a: a, e: e}, a: a b}"}) {
    EXPECT_EQ(read_as<Operation>(std::string("kind: operation\nelements: [e, a]\ntable: ") + table),
              (Operation{{"e", "a", "b"}, 2, {0, 1, 1, 2}}))
        << table;
  }
}

TEST(YamlReader, InfersTheSymbolsOfAGrammar) {
  EXPECT_EQ(rewritten("rules:\n- {left: S, right: a S b}\n- {left: S, right: ε}\n"),
            "kind: grammar\nterminals: [a, b]\nnonterminals: [S]\nstart: S\nrules:\n"
            "  - {left: [S], right: [a, S, b]}\n  - {left: [S], right: []}\n");
}

TEST(YamlReader, RefusesWhatPassesItsLimits) {
  EXPECT_EQ(first_line(read_error("kind: dfa\ntransitions: " + std::string(100'000, '['))),
            "input:2:78: error: lists and mappings are nested more than 64 deep");
  std::string dashes = "kind: dfa\ntransitions:\n";
  for (int level = 0; level < 1000; ++level) dashes += "- ";
  EXPECT_EQ(first_line(read_error(dashes)),
            "input:3:127: error: lists and mappings are nested more than 64 deep");
  std::string doubling = "kind: dfa\nx-0: &a0 [" + std::string(10'000, 'x') + "]\n";
  for (int level = 1; level < 40; ++level)
    doubling += filled("x-{0}: &a{0} [*a{1}, *a{1}]\n", level, level - 1);
  EXPECT_NE(read_error(doubling).find("the aliases of this file repeat too much"), std::string::npos);
  EXPECT_EQ(first_line(read_error("kind: dfa\ntransitions: &a [*a]\n")),
            "input:2:18: error: this alias stands inside what it repeats");
}

TEST(YamlReader, LeavesTheTextFormatsAlone) {
  for (const char* text : {"start: q0\naccept: q1\nδ(q0, a) = q1\n", "kind: mealy\n   a\n-> p  p/x\n",
                           "alphabet: a, b\n(a+b)*\n", "S := aS | b\n", "{a, b}*",
                           "start: S\nrules:\n  S -> a\n", "transitions:\nδ(p, a) = p\n"}) {
    EXPECT_NE(detect_format(text).name, "yaml") << text;
  }
}

}  // namespace
}  // namespace af::test
