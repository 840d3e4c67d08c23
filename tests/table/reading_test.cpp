#include <gtest/gtest.h>

#include "tests/support/formats.hpp"

namespace af {
namespace {

void expect_reads_as(const std::string& text, const std::string& yaml) {
  SCOPED_TRACE(text);
  const std::string error = test::read_error(text);
  EXPECT_EQ(error, "");
  if (!error.empty()) return;
  EXPECT_EQ(test::read_warnings(text), "");
  EXPECT_EQ(write_object(read_object(text), "yaml"), write_object(read_object(yaml), "yaml"));
}

void expect_all_read_as(std::initializer_list<const char*> texts, const std::string& yaml) {
  for (const char* text : texts) expect_reads_as(text, yaml);
}

const char* const kEndsInAb = R"(
kind: nfa
alphabet: [a, b]
start: q0
accept: [q2]
transitions: {q0: {a: [q0, q1], b: q0}, q1: {b: q2}, q2: {}}
)";

TEST(TableReading, TakesEverySeparator) {
  expect_all_read_as(
      {
          "δ a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "δ\ta\tb\n→q0\tq0, q1\tq0\nq1\t\tq2\n*q2\t\t\n",
          "δ\t\ta\t\tb\n→q0\t{q0, q1}\tq0\nq1\t\t-\t\tq2\n*q2\t\t-\t\t-\n",
          "Estado;a;b\n->q0;q0,q1;q0\nq1;;q2\n*q2;;\n",
          "Q,a,b\n>q0,{q0,q1},q0\nq1,,q2\n*q2,,\n",
          "Q,a,b\n>q0,\"q0,q1\",q0\nq1,,q2\n*q2,,\n",
          "\"\",\"a\",\"b\"\n\"->q0\",\"{q_0,q_1}\",\"q0\"\n\"q1\",\"\",\"q2\"\n\"*q2\",\"-\",\"-\"\n",
          "| | a | b |\n|-|-|-|\n| → q0 | q0, q1 | q0 |\n| q1 | | q2 |\n| \\*q2 | | |\n",
          "δ | a | b\n--- | --- | ---\n-> q0 | {q0,q1} | q0\nq1 | - | q2\n*q2 | - | -\n",
          "   δ  | a       b\n------+-----------\n-> q0 | q0, q1  q0\n   q1 | -       q2\n * q2 | -       "
          "-\n",
          "┌────┬───────┬──┐\n│δ   │a      │b │\n├────┼───────┼──┤\n│→q0 │{q0,q1}│q0│\n│q1  │       "
          "│q2│\n│*q2 │       │  │\n",
          "δ & a & b \\\\\n\\rightarrow q_0 & \\{q_0,q_1\\} & q_0 \\\\\nq_1 & \\phi & q_2 \\\\\n\\#q_2 & "
          "\\phi & \\phi\n",
          "Estado actual  a  b\n-> q0  q0 q1  q0\nq1  -  q2\n* q2  -  -\n",
      },
      kEndsInAb);
}

TEST(TableReading, TakesAnyCornerOrNone) {
  expect_all_read_as(
      {
          "a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "a\tb\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t\n",
          "f: a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "Q\\Σ a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "whatever a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "#;a;b\n->q0;q0,q1;q0\nq1;;q2\n*q2;;\n",
          "Tabla 1;a;b\n->q0;q0,q1;q0\nq1;;q2\n*q2;;\n",
          "\t\tInputs\t\n\t\ta\tb\nStates\t→q0\tq0,q1\tq0\n\tq1\t\tq2\n\t*q2\t\t\n",
          "\t\t<i>Inputs</i>\t\n<i>States</i>\t\ta\tb\n→q0\t\tq0,q1\tq0\nq1\t\t\tq2\n*q2\t\t\t\n",
          "\tδ\t\n\ta\tb\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t\n",
      },
      kEndsInAb);
}

TEST(TableReading, TakesMarksWhereverTheyStand) {
  expect_all_read_as(
      {
          ",,a,b\n→,q0,\"q0,q1\",q0\n,q1,,q2\n*,q2,,\n",
          "Tipo;Estado;a;b\n→;q0;q0,q1;q0\n;q1;;q2\n*;q2;;\n",
          "δ;a;b\n→;q0;q0,q1;q0\n;q1;;q2\n*;q2;;\n",
          "δ;a;b;\n→q0;q0,q1;q0;\nq1;;q2;\nq2;;;*\n",
          "δ;a;b;Final\n→q0;q0,q1;q0;no\nq1;;q2;no\nq2;;;sí\n",
          "δ a b\n→q0 {q0,q1} q0\nq1 ∅ q2\nq2* {} {∅}\n",
          "δ a b\n→q0 {q0,q1} q0\nq1 ∅ q2\n# q2 ∅ ∅\n",
          "δ a b\n→q0 {q0,q1} q0\n# q2 is the last\nq1 ∅ q2\n#q2 ∅ ∅\n",
          "# ends in ab\nδ a b\n→q0 {q0,q1} q0\n# q1 q1 q2\nq1 ∅ q2\n*q2 ∅ ∅\n",
          "start: q0\naccept: q2\nδ a b\nq0 {q0,q1} q0\nq1 - q2\nq2 - -\n",
          "Q a b\nq0 {q0,q1} q0\nq1 - q2\nq2 - -\n\nEstado inicial: q_0\nEstados finales: {q₂}\n",
          "inicial:;q0;\nfinales: q2;;\n;a;b\nq0;q0,q1;q0\nq1;;q2\nq2;;\n",
          "s* = q0\nF = {q2}\n\ta\tb\nq0\tq0,q1\tq0\nq1\t\tq2\nq2\t\t\n",
      },
      kEndsInAb);
  for (const std::string marks :
       {"->*", "*->", "-> #", "# →", "$\\rightarrow^*$", "$\\rightarrow^{*}$", "↔", "(*) →"}) {
    expect_reads_as("δ\ta\n" + marks + " p\tp\n", "{start: p, accept: p, transitions: {p: {a: p}}}");
  }
}

TEST(TableReading, TakesATupleInAnyOrder) {
  for (const std::string tuple :
       {"A = ({q0,q1,q2}, {a,b}, δ, q0, {q2})", "AFN = ({a,b}, {q0,q1,q2}, f, q0, {q2})",
        "({q0,…,q2}, {a,b}, q0, {q2}, δ)", "M = ⟨{q0,q1,q2}, {a,b}, {q0}, Δ, {q2}⟩",
        "Let $M = (\\{q_0, q_1, q_2\\}, \\{a, b\\}, \\delta, q_0, \\{q_2\\})$, where:",
        "M := (Q, Σ, δ, q0, F), where Q = {q0, q1, q2}, Σ = {a, b} and F = {q2}."}) {
    expect_reads_as(tuple + "\n\nδ a b\nq0 {q0,q1} q0\nq1 - q2\nq2 - -\n", kEndsInAb);
  }
  expect_reads_as("({0,1}, {0,1,2}, f, 2, {0})\nf 0 1\n0 1 2\n1 0 0\n2 1 1\n",
                  "{start: 2, accept: 0, transitions: {0: {0: 1, 1: 2}, 1: {0: 0, 1: 0}, 2: {0: 1, 1: 1}}}");
}

TEST(TableReading, SkipsTitlesAndCaptions) {
  expect_all_read_as(
      {
          "Ends in ab\nδ a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\nThe transition table\n",
          "Ends in ab\n\na b\n-> q0 {q0,q1} q0\n\nq1 - q2\n\n* q2 - -\n\nTable 4: the automaton, of three "
          "states\n",
          "AFN -> AFD\nName: student01\nx a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n",
          "My table;;\n;;\nQ;a;b\n->q0;q0,q1;q0\n;;\nq1;;q2\n*q2;;\nMade in class;;\n",
          "# Answer\n\n* first the table\n* then a drawing\n\n```\nδ a b\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - "
          "-\n```\n",
          "\\documentclass{article}\n\\begin{document}\nHere it is. % a, b\n\\begin{table}[h]\\centering\n"
          "\\begin{tabular}{|c|c|c|}\\hline\n & \\textbf{a} & \\textbf{b}\\\\\\hline\n$\\to q_0$ &\n "
          "$\\{q_0,q_1\\}$ & $q_0$\\\\\n"
          "$q_1$ & -- & $q_2$\\\\ $^*q_2$ & & \\\\\\hline\n\\end{tabular}\\caption{a & "
          "b}\\end{table}\n\\end{document}\n",
          "$$\\begin{array}{c|cc} \\delta & a & b \\\\ \\hline \\to q_0 & q_0,q_1 & q_0 \\\\ q_1 & & q_2 "
          "\\\\ *q_2 & & \\end{array}$$",
      },
      kEndsInAb);
}

TEST(TableReading, SkipsAPageNumberThatIsAStateToo) {
  expect_all_read_as({"δ a b\n-> 1 2 1\n* 2 2 1\n\n2\n", "δ a b\n-> 1 2 1\n* 2 2 1\n\n1 / 2\n"},
                     "{start: 1, accept: 2, transitions: {1: {a: 2, b: 1}, 2: {a: 2, b: 1}}}");
}

TEST(TableReading, GroupsSymbolsAndFindsTheEmptyWord) {
  expect_all_read_as({"\tλ\t+, -\t0, 1, …, 3\n→p\tq\tq\t\n*q\t\t\tq\n",
                      "δ eps +, - 0,1,...,3\n→p q q -\n*q - - q\n", "δ ∈ {+,-} 0-3\n→p q q -\n*q - - q\n",
                      "start: p\naccept: q\nδ(p, Ɛ) = q\nδ(p, {+, -}) = q\nδ(q, [0-3]) = q\n"},
                     "{alphabet: ['+', '-', 0, 1, 2, 3], start: p, accept: q,"
                     " transitions: {p: {ε: q, '+': q, '-': q}, q: {0: q, 1: q, 2: q, 3: q}}}");
  expect_reads_as("epsilon: e\nδ λ e\n->* p p p\n",
                  "{epsilon: e, start: p, accept: p, transitions: {p: {λ: p, e: p}}}");
  expect_reads_as("δ ( )\n->* p q -\nq - p\n",
                  "{start: p, accept: p, transitions: {p: {'(': q}, q: {')': p}}}");
}

TEST(TableReading, TellsNamesApartByTheirRows) {
  expect_reads_as("δ a\n-> q_0 q0\n* q0 q₀\nq₀ q_0\n",
                  "{start: q_0, accept: q0, transitions: {q_0: {a: q0}, q0: {a: q₀}, q₀: {a: q_0}}}");
  expect_reads_as(
      "δ a\n-> {p} {q, p}\n* {p,q} ϕ\n∅ ∅\n",
      "{start: '{p}', accept: ['{p,q}'], transitions: {'{p}': {a: '{p,q}'}, '{p,q}': {a: ∅}, ∅: {a: ∅}}}");
}

TEST(TableReading, TakesMealyAndMooreMachines) {
  expect_all_read_as({"δ a b\n-> p q/0 p/1\nq q/1 -\n", "δ a b\n-> p q, 0 p, 1\nq q, 1 -\n",
                      "start: p\nS f g\na b a b\np q p 0 1\nq q - 1 -\n",
                      "S/I\tf\t\tg\t\n\ta\tb\ta\tb\n→p\tq\tp\t0\t1\nq\tq\t\t1\t\n",
                      "start: p\nf(p,a) = q   g(p,a) = 0\nf(p,b) = p\ng(p,b) = 1\nf(q,a) = q; λ(q,a) = 1\n"},
                     "{kind: mealy, start: p, transitions: {p: [{read: a, write: 0, to: q}, {read: b, write: "
                     "1, to: p}], q: [{read: a, write: 1, to: q}]}}");
  expect_all_read_as(
      {"δ a b salida\n-> p q p 0\nq q p 1\n", "δ a b g\n-> p q p 0\nq q p 1\n",
       "S\tf\t\tg\n\ta\tb\t\n→p\tq\tp\t0\nq\tq\tp\t1\n", "S f g\na b\n-> p q p 0\nq q p 1\n",
       "kind: moore\nδ a b λ\n-> p q p 0\nq q p 1\n"},
      "{kind: moore, start: p, output: {p: 0, q: 1}, transitions: {p: {a: q, b: p}, q: {a: q, b: p}}}");
  EXPECT_EQ(kind_of(read_object("δ f g\n->* p p p\n")), Kind::kDfa);
}

TEST(TableReading, TakesTuringMachines) {
  expect_all_read_as(
      {"δ 0 _\n-> q0 (q0,1,R) (q1,_,L)\n* q1 - -\n", "δ  0  _\n-> q0  q0 1 R  q1 _ L\n* q1  -  -\n",
       "δ 0 _\n-> q0 q0 1 D q1 _ I\n* q1 - -\n", "δ;0;_\n->q0;q01D;q1_I\n*q1;;\n",
       "δ 0 _\n-> q0 1,R,q0 _,L,q1\n* q1 - -\n",
       "tape_alphabet: 0 _ 1\nstart: q0\naccept: q1\nδ(q0, 0) = (q0, 1, R)\nδ(q0, _) = (q1, _)L\n"},
      "{kind: tm, alphabet: [0, 1], tape_alphabet: [0, _, 1], start: q0, accept: q1, transitions: {q0: "
      "[{read: 0, write: 1, move: R, to: q0},"
      " {read: _, move: L, to: q1}], q1: []}}");
  for (const std::string tuple :
       {"M = ({p,q}, {1}, {1,B}, δ, p, B, {q})", "MT = ({1,B}, {1}, B, {p,q}, p, f, {q})",
        "Σ = {1}\nΓ = {1, B}\ns = p\nF = {q}"}) {
    expect_reads_as(tuple + "\nδ 1 B\np p,1,R q,B,S\n",
                    "{kind: tm, alphabet: [1], blank: B, start: p, accept: q, transitions: {p: [{read: 1, "
                    "move: R, to: p}, {read: B, move: S, to: q}]}}");
  }
}

TEST(TableReading, TakesRelationsAndOperations) {
  expect_all_read_as(
      {"R a b\na 1 1\nb 0 1\n", "\ta\tb\na\t1\t1\nb\t0\t1\n", "kind: relation\nelements: a, b\n1 1\n0 1\n"},
      "{kind: relation, elements: [a, b], pairs: [[a, a], [a, b], [b, b]]}");
  expect_reads_as("$$\\begin{pmatrix} 0 & 1 \\\\ 0 & 0 \\end{pmatrix}$$",
                  "{kind: relation, elements: [1, 2], pairs: [[1, 2]]}");
  for (const char* text : {"* e a\ne e a\na a e\n", "\te\ta\na\ta\te\ne\te\ta\n"}) {
    EXPECT_EQ(test::read_as<Operation>(text), (Operation{{"e", "a"}, 2, {0, 1, 1, 0}})) << text;
  }
  EXPECT_EQ(test::read_as<Operation>("$\\vee$\t0\t1\n0\t0\t1\n1\t1\t1\n"),
            (Operation{{"0", "1"}, 2, {0, 1, 1, 1}}));
}

TEST(DeltaReading, TakesFiniteAutomata) {
  expect_all_read_as(
      {"start: q0\naccept: q2\nδ(q0, a) = {q0, q1}     two ways\nδ(q0, b) = q0  # stays here\nδ(q1, b) = "
       "q2\n",
       "inicial: q0\nfinales: {q2}\n1. d(q0,a) -> q0\n2. d(q0,a) -> q1\n3. d(q0,b) → q0\n4. d(q1,a) -> ∅\n5. "
       "d(q1,b) -> q2.\n",
       "$M = (\\{q_0,q_1,q_2\\}, \\{a,b\\}, \\delta, q_0, \\{q_2\\})$, with these moves:\n\n$$\\delta(q_0, "
       "a) = \\{q_0, q_1\\} \\quad \\delta(q_0, b) = q_0$$\n$$\\delta(q_1, b) = q_2$$\n",
       "start = q0\nF = {q2}\n(q0, a) -> q0, q1\n(q0, b) -> q0\n(q1, b) -> q2\n"},
      kEndsInAb);
}

TEST(DeltaReading, TakesPushdownAutomata) {
  expect_reads_as(
      "start: p\naccept: q\nstack_start: $\nδ(p, a, $) = {(p, A$), (q, ε)}\nδ(p, ε, $) = (q, A$)\n",
      "{kind: pda, start: p, accept: q, stack_start: $, transitions: {p: [{read: a, pop: $, push: [A, $], "
      "to: p},"
      " {read: a, pop: $, to: q}, {pop: $, push: [A, $], to: q}]}}");
  expect_reads_as(
      "P = ({p}, {(, )}, {Z_0, (}, δ, p, Z_0, ∅)\nδ(p, (, Z_0) = (p, (Z_0)\nδ(p, ), () = (p, λ)\n",
      "{kind: pda, start: p, stack_start: Z0, transitions: {p: [{read: '(', pop: Z0, push: ['(', Z0], to: "
      "p}, {read: ')', pop: '(', to: p}]}}");
}

TEST(DeltaReading, TakesSeveralTapes) {
  expect_all_read_as({"start: p\naccept: q\nδ(p, a, _) = (q, a, a, R, L)\n",
                      "start: p\naccept: q\nδ(p, (a, _)) = (q, (a, a), (R, L))\n"},
                     "{kind: tm, tapes: 2, start: p, accept: q, transitions: {p: [{read: [a, _], write: [a, "
                     "a], move: [R, L], to: q}]}}");
}

TEST(TableReading, RefusesToGuess) {
  const std::pair<const char*, const char*> cases[] = {
      {"δ a b\np q p\n* q q p\n", "2:1: error: no state is marked as the start"},
      {"a b\nA B A\nB B A\n", "2:1: error: no state is marked as the start"},
      {"δ a b\n-> p q\n* q q p\n", "2:1: error: this row has 1 cell, but the heading has 2"},
      {"δ a b\n-> p q\n* q q\n", "2:1: error: this row has 1 cell, but the heading has 2"},
      {"      0  1\n-> p  q\n * q  q\n", "2:1: error: this row has 1 cell, but the heading has 2"},
      {"δ,a,b\n->p,q,p\n*q,p\n", "3:1: error: this row has 1 cell, but the heading has 2"},
      {"δ a b\n-> p q p\n* q q p\nr q\n", "4:1: error: this row has 1 cell, but the heading has 2"},
      {"δ a b\n-> p q p q\n* q q p\n", "2:10: error: this row has more cells than the heading's 2 columns"},
      {"δ a\n-> p q\n* q q\np p\n", "4:1: error: state 'p' has two rows"},
      {"δ a a\n-> p q p\n* q q p\n", "1:5: error: 'a' heads two columns"},
      {"δ;a;\n->p;q;p\n*q;q;\n", "2:7: error: this row has more cells than the heading's 1 column"},
      {"δ a g\n-> 0 1 0\n1 1 1\n", "1:5: error: 'g' may be an input symbol or the output of a Moore machine"},
      {"\t0\t1\n0\t0\t1\n1\t1\t0\n",
       "1:2: error: this table may be a relation, an operation, or an automaton with no start"},
      {"start: q\nδ a\n-> p q\n* q q\n",
       "3:4: error: 'p' is a start state here, but not where the start is named"},
      {"acept: q\nδ a\n-> p q\nq q\n", "1:1: error: unknown key 'acept'"},
      {"δ a\n->* p p\n\nδ b\n-> q q\n", "4:1: error: a second table begins here"},
      {"δ 0 _\n-> p (p,1,R) (p,_,X)\n", "2:19: error: 'X' is no direction of the head"},
      {"| δ | a |\n| $\\to q_0$ | $q_0/x$ |\n| $q_1$ | $q_1$ |\n",
       "3:12: error: 'q₁' is no move of a Mealy machine"},
      {"Q a\n->* p p\n\nQ a\n-> q q\n", "4:1: error: a second table begins here"},
      {"start: p\naccept: p\nδ(p, a) = p\n\np b p\n", "5:1: error: this is no move"},
      {"δ a b\n", "1:1: error: this table has no rows"},
      {"start: p\naccept: p\nδ(p, a) = p\nδ(p, b = p\n", "4:1: error: this is no move"},
      {"start: p\nδ(p, a) =\n", "2:10: error: this move has no result"},
      {"δ(p, a) = p\n", "1:3: error: there is no start state"},
  };
  for (const auto& [text, message] : cases) {
    const std::string error = test::read_error(text);
    EXPECT_EQ(error.substr(0, error.find('\n')), std::string("input:") + message) << text;
  }
}

TEST(TableReading, OrdersMealyGroupsByTheUpperHeading) {
  expect_all_read_as(
      {
          ",f,f,g,g\n,a,b,a,b\n->0,0,1,1,1\n1,1,0,0,0",
          ",f,,g,\n,a,b,a,b\n->0,0,1,1,1\n1,1,0,0,0",
          ",g,g,f,f\n,a,b,a,b\n->0,1,1,0,1\n1,0,0,1,0",
          "\tf\tf\tg\tg\n\ta\tb\ta\tb\n->0\t0\t1\t1\t1\n1\t1\t0\t0\t0",
          "f f g g\na b a b\n->0 0 1 1 1\n1 1 0 0 0",
          "Salida Estado siguiente\na b a b\n->0 1 1 0 1\n1 0 0 1 0",
          "| |f|f|g|g|\n|-|-|-|-|-|\n| |a|b|a|b|\n|->0|0|1|1|1|\n|1|1|0|0|0|",
          "State,Next state,Next state,Output,Output\n,a,b,a,b\n->0,0,1,1,1\n1,1,0,0,0",
      },
      "δ a b\n->0 0/1 1/1\n1 1/0 0/0");
  expect_reads_as(",f,f,g,g\n,a,b,a,b\n->p,p,q,1,1\nq,q,p,0,0", "δ a b\n->p p/1 q/1\nq q/0 p/0");
}

TEST(TableReading, TakesASentenceDirectlyUnderTheRows) {
  const std::string rows = "δ a b\n->p q p\nq q r\nr q p\n";
  for (const char* sentence :
       {"The final state is r", "The final state is r.", "El estado final es r", "r is the only final state.",
        "r es el estado final", "The start state is p and the final state is r.",
        "accept: r\nThe final state is r.", "The last state is r\naccept: r", "Ends in r\naccept: r",
        "accept: r\nThe final state is *"}) {
    expect_reads_as(rows + sentence, rows + "accept: r");
  }
  expect_all_read_as({"δ a\n->even odd\nodd even\nThe final state is odd",
                      "Estado;a\neven;odd\nodd;even\nEstado inicial;even\nEstado final;odd",
                      "start: even\nδ(even, a) = odd\nδ(odd, a) = even\nThe final state is odd."},
                     "δ a\n->even odd\n*odd even");
  expect_reads_as("Estado;a\n->*p;estado final\nestado final;p",
                  "δ a\n->*p \"estado final\"\n\"estado final\" p");
}

TEST(TableReading, TakesAStatedWayOfAccepting) {
  const std::string keys = "start: p\naccept: q\nstack_start: Z\n";
  const std::string moves = "δ(p,a,Z)=(p,A)\nδ(p,b,A)=(q,ε)\n";
  for (const std::string line : {"Accepts by empty stack.\n", "Aceptación: pila vacía\n",
                                 "Acceptance: empty stack\n", "El autómata acepta por vaciado de pila\n"}) {
    expect_reads_as(keys + line + moves, keys + "accept_by: empty-stack\n" + moves);
    expect_reads_as(keys + moves + line, keys + "accept_by: empty-stack\n" + moves);
  }
  expect_reads_as(keys + "Aceptación: estado final\n" + moves, keys + moves);
  expect_reads_as("Accepts by final state.\nδ a\n->*p p", "δ a\n->*p p");
  const std::string doubtful = keys + "It does not accept by empty stack.\n" + moves;
  EXPECT_EQ(test::read_as<Pda>(doubtful).accept_by, AcceptBy::kFinalState);
  EXPECT_NE(test::read_warnings(doubtful).find("does not set how"), std::string::npos);
  EXPECT_NE(test::read_error(keys + "accept_by: final-state\nAccepts by empty stack\n" + moves), "");
}

TEST(TableReading, WarnsOfTheLetterEForTheEmptyWord) {
  const std::string pda = "start: p\naccept: q\nstack_start: Z\n";
  for (const std::string& text : std::vector<std::string>{
           pda + "δ(p,a,Z)=(p,A)\nδ(p,b,A)=(q,e)", pda + "δ(p,a,Z)=(p,A)\nδ(p,e,A)=(q,A)",
           pda + "δ(p,a,e)=(p,A)\nδ(p,b,A)=(q,e)", "δ a b e\n->p p - q\n*q - q -",
           "start: p\naccept: q\nδ(p,0)=p\nδ(p,e)=q\nδ(q,1)=q"}) {
    EXPECT_NE(test::read_warnings(text).find("'e' is read as a symbol"), std::string::npos) << text;
  }
  for (const std::string& text : std::vector<std::string>{
           pda + "δ(p,a,Z)=(p,eZ)\nδ(p,b,e)=(q,ε)", "δ a e\n->p p q\n*q q p", "δ d e\n->p p q\n*q - -",
           "δ w e b\n->p p q -\n*q - - q", "δ a e ε\n->p p q q\n*q - - -", "δ a \"e\"\n->p p q\n*q - -",
           "alphabet: a, e\nδ a e\n->p p q\n*q - -", "epsilon: e\nδ a e\n->p p q\n*q - -"}) {
    EXPECT_EQ(test::read_warnings(text), "") << text;
    for (const char* format : {"table", "csv", "delta", "markdown", "yaml"})
      EXPECT_EQ(test::read_warnings(write_object(read_object(text), format)), "") << text << format;
  }
}

TEST(TableReading, TakesAColumnHeadedFForTheAcceptingStates) {
  expect_all_read_as({"Estado;a;F\n->p;q;0\nq;p;1", "δ a F\n->p q no\nq p sí", "δ a F\n->p q -\nq p *",
                      "δ a F\n->p q 0\n*q p 1"},
                     "δ a\n->p q\n*q p");
  expect_reads_as("δ a Final\n->0 1 0\n1 0 1", "δ a\n->0 1\n*1 0");
  EXPECT_EQ(test::read_as<Dfa>("δ E F\n->0 1 0\n*1 0 1").alphabet.size(), 2);
  EXPECT_NE(test::read_error("δ a F\n->0 1 0\n1 0 1").find("'F' may be an input symbol"), std::string::npos);
}

TEST(TableReading, TakesRowsOfElementsThatLookLikeProse) {
  for (const std::string text : {"kind: operation\n·  λ    0\nλ  0    0\n0  and  and\n",
                                 "kind: operation\n·      ñandú\nñandú  outside\n"}) {
    const Object operation = read_object(text);
    EXPECT_EQ(std::get<Operation>(operation).table.back() + 1,
              std::get<Operation>(operation).elements.size());
    for (const char* format : {"table", "csv", "markdown"})
      expect_reads_as(write_object(operation, format), text);
  }
}

TEST(TableReading, LeavesAnEquationOverSeveralLines) {
  expect_reads_as("X = 0X\n  + 1X\n  + 01\n", "X = 0X + 1X + 01");
  expect_reads_as("X = 0X\n  + 1Y\nY = 0\n  + 1\n", "X = 0X + 1Y\nY = 0 + 1");
}

TEST(TableReading, WarnsOfLikelyMistakes) {
  const std::pair<const char*, const char*> cases[] = {
      {"δ a\n-> p p\n", "no state is accepting"},
      {"δ a\n->* q0 q1\n", "state 'q1' has no transitions of its own"},
      {"({q}, {a}, δ, p, {p})\nδ a\np p\n", "this set of states lacks 'p', so it is ignored"},
      {"δ a\n->* p q\n# q p\n", "this line is taken for a comment, not for the row of 'q'"},
  };
  for (const auto& [text, message] : cases)
    EXPECT_NE(test::read_warnings(text).find(message), std::string::npos) << text;
}

}  // namespace
}  // namespace af
