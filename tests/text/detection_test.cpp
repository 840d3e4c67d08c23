#include <gtest/gtest.h>

#include "formats/format.hpp"

namespace af {
namespace {

void expect_format(std::string_view name, std::initializer_list<const char*> texts) {
  for (const char* text : texts) EXPECT_EQ(detect_format(text).name, name) << text;
}

TEST(Detection, TellsTablesFromGrammars) {
  expect_format("table", {"δ a\n-> S S\n", "a b\n->S A S\n*A A A\n", "AFN -> AFD\nδ a\n→ A B\n* B A\n",
                          "| | a |\n| -> S | S |\n", "x\ta\n→\tS\tS\n"});
  expect_format("grammar", {"S -> a S b\n", "S->a\n", "My first grammar\nS -> aS\nS -> b\n",
                            "start: S\nS -> a\n", "terminals: a b\nnonterminals: S A\nS -> a\nA -> b\n",
                            "E -> T\n | + T\n | * T\n", "S\t->\ta\nS\t->\tb\n", "```\n<s> ::= a\n```\n",
                            "G = ({S}, {a}, S, P)\nP = {S := a}\n", "S -> a; A -> b\nB -> a; C -> b\n",
                            "S -> f(a) | d(b)\n", "## Exercise 1\n\nWrite it down.\n\n* S -> a\n* S -> b\n"});
}

TEST(Detection, TellsMovesFromEquationsAndYaml) {
  expect_format("delta",
                {"start: p\nδ(p, a) = p\n", "kind: tm\nblank: _\nf(p,a) = (p,a,R)\n", "d(p,a) -> p\n",
                 "Q = {p}\nδ(p,a) = p\n", "q0 = p\nδ(p,a) = p\n", "start: p\nδ(p, a = p\n"});
  expect_format("equations",
                {"X = aX + ε\n", "X1 = 0X2\nX2 = (0+1)X1 + ε\n", "f = (a+b)f + d\nd = ε\n", "s = as + ε\n"});
  expect_format(
      "yaml", {"start: p\naccept: p\ntransitions:\n  p: {a: p}\n", "{\"start\": \"p\", \"transitions\": {}}",
               "# δ(p, a) = p\nkind: dfa\nstart: p\ntransitions:\n  p: {a: p\n"});
  expect_format("table",
                {"start: p\naccept: p\nδ a\np p\n", "kind: mealy\n\n| δ | a |\n|--|--|\n| → p | p/x |\n",
                 "start: p\nf: a b\np p p\n", "alphabet: a\nδ a\n-> p p\n"});
}

TEST(Detection, TellsLinesOfNumbersApart) {
  expect_format("att", {"0 1 a\n1 1 b\n1\n", "0\t1\t1\t1\n1\t0\t2\t2\n0\n"});
  expect_format("table",
                {"0 1\n-> 0 1 0\n* 1 1 0\n", "start: 0\n0 1\n0 1 0\n1 1 0\n", "\t0\t1\n1\t2\t1\n2\t2\t1\n",
                 "0 1 1\n1 0 0\n0 0 1\n", "0 1\n0 1 2\n1 1 0\n# 2 2 2\n", "δ 0 1 _ x\n-> 0 0 0 0 0\n"});
  expect_format("morphett", {"0 1 1 r 0\n0 _ _ * halt\n", "; flips\n0 0 1 r 0\n* * * * halt\n"});
  expect_format("bb", {"1RB1LB_1LA1RZ\n"});
}

TEST(Detection, LeavesTheRestToRegexes) {
  expect_format("regex", {"(a+b)*abb\n", "a b c\n", "d(a+b)\n", "f(a|b)*\n", "$(0+1)^*$\n",
                          "## Answer\n```\na*b\n```\n", "a | b\n", "(a+b\n", "alphabet: a, b\na*\n",
                          "# ends in b\n(a+b)* b\n", "a b +\nb a\n", "0\n", "(a, b)\n"});
}

TEST(Detection, LooksOnlyAtTheBeginning) {
  std::string text;
  while (text.size() < 20'000) text += "S -> a S\n";
  EXPECT_EQ(detect_format(text + "δ(p, a) = p\n").name, "grammar");
}

}  // namespace
}  // namespace af
