#include <gtest/gtest.h>
#include <string>

#include "formats/grammar/grammar.hpp"
#include "libauto/core/text.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/naming.hpp"
#include "libauto/grammar/transform.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/grammars.hpp"

namespace af::test {
namespace {

/// The rules with each nonterminal in brackets, after the start if that is not the first left side.
/// Then, after " ! ", the first warning or the error.
std::string reading_of(const std::string& text, const ReadOptions& options = {}) {
  std::vector<Diagnostic> warnings;
  try {
    auto grammar = std::get<Grammar>(read_object(Source("input", text), options, warnings));
    Names marked;
    for (const std::string& name : grammar.nonterminals.list()) marked.intern('[' + name + ']');
    grammar.nonterminals = marked;
    const bool starts_first = !grammar.rules.empty() && grammar.rules[0].left == Form{{false, grammar.start}};
    return (starts_first ? "" : marked[grammar.start] + ": ") + joined(show_rules(grammar), "; ") +
           (warnings.empty() ? "" : " ! " + warnings[0].message);
  } catch (const Error& error) {
    return " ! " + error.diagnostic.message;
  }
}

TEST(GrammarReader, TellsOperatorsFromArrowsAndBold) {
  EXPECT_EQ(reading_of("S -> V := x ; V := x\nV -> y"), "[S] → [V] := x ; [V] := x; [V] → y");
  EXPECT_EQ(reading_of("S -> x ; y := x"),
            "[S] → x ; y := x ! this ';' is read as a terminal, not as the end of the rule");
  EXPECT_EQ(reading_of("S -> x; V := y"), "[S] → x; [V] → y ! this ';' is read as the end of the rule");
  EXPECT_TRUE(reading_of("E -> a**E|b**E|a").starts_with("[E] → a * * [E] | b * * [E] | a"));
}

TEST(GrammarReader, TakesOneGrammarInManySpellings) {
  for (const char* text : {
           "S -> a S b | A\nA -> ε",
           "S→aSb|A\nA→λ",
           "S ::= aSb | A; A ::= eps",
           "S := aSb | A;\nA := \"\";",
           "S => aSb\nS => A\nA => Lambda",
           "S --> aSb\n   | A\n\nA --> epsilon\n",
           "S -> aSb |\n     A\nA -> ε.",
           "S -> aSb\n  -> A\nA -> ε",
           "S -> aSb | A, A -> ε",
           "P = {S := aSb | A, A := λ}",
           "P = {\n  S -> aSb,\n  S -> A,\n  A -> λ\n}",
           "G = ({a, b}, {S, A}, S, P)\nP = {S -> aSb | A,\n     A -> λ}.",
           "G = ({S, A}, {a, b}, {S -> aSb, S -> A, A -> λ}, S)",
           "G = ({S, A},\n     {a, b},\n     {S -> aSb | A,\n      A -> λ},\n     S)",
           "Let G = (V, T, P, S), where\nV = {S, A, a, b}, T = {a, b}\nP:\nS -> aSb | A\nA -> λ",
           "<S> ::= 'a' <S> 'b' | <A>\n<A> ::= ''",
           "1. S -> aSb | A\n2. A -> ε",
           "S -> aSb; S := A; A => épsilon",
           "P = {S := aSb, S -> A, A ::= Épsilon}",
           "**S** -> a**S**b | **A**\n**A** -> ε",
           "S -> **a****S****b** | A\nA -> ε",
           "- **S** -> a S b | A\n- **A** -> ε",
           "S -> aSb (1)\nS -> A (2)\nA -> ε (3)",
           "## Exercise 4\nGive the normal form of this grammar:\n```\nS -> aSb | A\nA -> ε\n```\nFigure 2: "
           "a grammar",
           "# a comment\nS -> aSb | A   # the outer pairs\n// another\nA -> ε // nothing at all",
           "$$S \\rightarrow aSb \\mid A$$\n\n$$A \\to \\lambda \\quad (R_2)$$",
           "$$\\begin{aligned} R_1 \\quad S &::= aSb | A \\\\ R_2 \\quad A &::= \\varepsilon "
           "\\end{aligned}$$",
           "$$P \\left\\{ \\begin{array}{l} S \\to aSb|A \\\\ A \\to \\epsilon \\end{array} \\right.$$",
           "S -> aSb / A\nA -> ε / ε",
           "S - > aSb | A\nA ::== ε",
           "P = {(S ::= aSb), (S ::= A), (A ::= λ)}",
           "1 S -> aSb\n2 S -> A\n3\tA\t->\tε",
           "1.S -> aSb\n2.- S -> A\n[3] A -> ε",
           "i) S -> aSb | A (regla 1)\nii) A -> ε (rule 2)",
           "S -> aSb /* pairs */ | A   (*)\n% the base\nA -> ε   % nothing at all",
           "S -> aSb   ×\nS -> A   (the only way out)\nA -> ε   A ∈ N",
           "S -> aSb | A\nA -> ε\nDerive the word w = aabb from S.\n1. Check w=ab\nS => aSb => aAb\nS =>* ab",
           "Using A -> ε, we get:\nS -> aSb | A\nA -> ε",
           "G = {{S, A}, {a, b}, P, S}\nS -> aSb | A\nA -> ε",
           "G = {S -> aSb, S -> A, A -> ε, A -> λ}",
           "G=({a,b},{S,A},S,P) with P={S:=aSb|A,A:=λ}",
           "epsilon: e\nS -> aSb | A\nA -> e",
           "terminals: a, b\nnonterminals: S A\nstart: S\nS -> aSb | A\nA -> ε",
       }) {
    EXPECT_EQ(reading_of(text), "[S] → a [S] b | [A]; [A] → ε") << text;
  }
}

TEST(GrammarReader, FindsTheStart) {
  EXPECT_EQ(reading_of("start: B\nA -> a\nB -> Ab"), "[B]: [A] → a; [B] → [A] b");
  EXPECT_EQ(reading_of("G = ({A, P}, {a}, P, A)\nP -> a\nA -> P"), "[A]: [P] → a; [A] → [P]");
  EXPECT_EQ(reading_of("G = (V, T, S, P)\nS = A\nS -> a\nA -> Sb"), "[A]: [S] → a; [A] → [S] b");
  EXPECT_EQ(reading_of("S -> ∅"), "[S]: ");
  for (const std::string line :
       {"The start symbol is B.", "B is the start symbol", "Axioma = B", "Variable inicial: B", "%start B",
        "G = [{A, B}, {a, b}, P, B]", "G = ({A, B}, {a, b}, P, {B})"}) {
    EXPECT_EQ(reading_of(line + "\nA -> a\nB -> Ab"), "[B]: [A] → a; [B] → [A] b") << line;
  }
  EXPECT_EQ(reading_of("A grammar for words that start with b\nB -> bA\nA -> a"), "[B] → b [A]; [A] → a");
}

TEST(GrammarReader, MatchesNonterminalsLongestFirst) {
  EXPECT_EQ(reading_of("S -> 0S1 | 1"), "[S] → 0 [S] 1 | 1");
  EXPECT_EQ(reading_of("S -> 0S1 | 1\nS1 -> 0S"), "[S] → 0 [S1] | 1; [S1] → 0 [S]");
  EXPECT_EQ(reading_of("E -> TE'\nE' -> +TE' | ε\nT -> a"), "[E] → [T] [E']; [E'] → + [T] [E'] | ε; [T] → a");
  EXPECT_EQ(reading_of("q0 -> 0q1 | 1\nq1 -> 1q0"), "[q0] → 0 [q1] | 1; [q1] → 1 [q0]");
  EXPECT_EQ(reading_of("$S \\to T_a Z_{12}$\n$T_a \\to a$\nZ12 -> b"),
            "[S] → [T_a] [Z12]; [T_a] → a; [Z12] → b");
  EXPECT_EQ(reading_of("S -> a [p, X, q]\n[p,X,q] -> b"), "[S] → a [[p,X,q]]; [[p,X,q]] → b");
  EXPECT_EQ(reading_of("<if> ::= if <a list>\n<a list> ::= x"), "[<if>] → if [a list]; [a list] → x");
}

TEST(GrammarReader, BlanksMakeWordsTerminals) {
  EXPECT_EQ(reading_of("E -> E + T | id\nT -> (E)"), "[E] → [E] + [T] | id; [T] → ( [E] )");
  EXPECT_EQ(reading_of("S -> a S b | ab"), "[S] → a [S] b | a b");
  EXPECT_EQ(reading_of("S -> S S | aSb | ba"), "[S] → [S] [S] | a [S] b | b a");
  EXPECT_EQ(reading_of("s -> if e then s else s | id := e\ne -> e <= e | e < e | n"),
            "[s] → if [e] then [s] else [s] | id := [e]; [e] → [e] <= [e] | [e] < [e] | n");
  EXPECT_EQ(reading_of("S -> S ; S | a # a"), "[S] → [S] ; [S] | a # a");
  EXPECT_EQ(reading_of("D -> 0 | 1 | ... | 4"), "[D] → 0 | 1 | 2 | 3 | 4");
}

TEST(GrammarReader, SpellsOutRanges) {
  for (const std::string range : {"1-9", "[1-9]", "1..9", "'1' ... '9'"})
    EXPECT_EQ(reading_of("D -> " + range), "[D] → 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9") << range;
  EXPECT_EQ(reading_of("E -> x-y | 1 - 9"), "[E] → x - y | 1 - 9");
}

TEST(GrammarReader, SplitsALeftSideIntoSymbolsThatOtherRulesUse) {
  EXPECT_EQ(reading_of("S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc"),
            "[S] → a [S] [B] [C] | a [B] [C]; [C] [B] → [B] [C]; a [B] → a b; b [B] → b b; b [C] → b c; c "
            "[C] → c c");
  EXPECT_EQ(reading_of("S -> SBC | a\nCB -> HB\nHB -> HC\nHC -> BC"),
            "[S] → [S] [B] [C] | a; [C] [B] → [H] [B]; [H] [B] → [H] [C]; [H] [C] → [B] [C]");
  EXPECT_EQ(reading_of("S -> NP V\nNP -> Det N\nDet -> the\nN -> dog\nV -> runs"),
            "[S] → [NP] [V]; [NP] → [Det] [N]; [Det] → the; [N] → dog; [V] → runs");
  EXPECT_EQ(reading_of("S -> 0A1\n0A -> 00A1\nA -> ε"), "[S] → 0 [A] 1; 0 [A] → 0 0 [A] 1; [A] → ε");
  EXPECT_EQ(reading_of("S -> TaTa | a\nTa -> a"), "[S] → [Ta] [Ta] | a; [Ta] → a");
  EXPECT_EQ(reading_of("S -> A B\nA B -> ε"), "[S] → [A] [B]; [A] [B] → ε");
}

TEST(GrammarReader, ReportsDoubts) {
  EXPECT_EQ(reading_of("S -> aB | a"), "[S] → a [B] | a ! the nonterminal 'B' has no rules");
  EXPECT_EQ(reading_of("S -> a Stmt | a"), "[S] → a [Stmt] | a ! the nonterminal 'Stmt' has no rules");
  EXPECT_EQ(reading_of("E -> E+E | id"), "[E] → [E] + [E] | i d ! 'id' is read as several terminals");
  EXPECT_EQ(reading_of("S -> a S | bb"), "[S] → a [S] | bb ! 'bb' is read as one terminal");
  EXPECT_EQ(reading_of("S -> aS |"), "[S] → a [S] | ε ! an empty alternative is read as the empty word");
  EXPECT_EQ(reading_of("S -> a E ;\nE -> b"),
            "[S] → a [E] ;; [E] → b ! this ';' is read as a terminal, not as the end of the rule");
  EXPECT_EQ(reading_of("S -> CaC\nC -> a\nCa -> a"),
            "[S] → [C] a [C]; [C] → a; [C] a → a ! 'Ca' is read as several symbols, so the grammar is not "
            "context-free");
  EXPECT_EQ(reading_of("S -> (a|b)S"),
            "[S] → ( a | b ) [S] ! parentheses do not group alternatives: they are read as terminals");
}

TEST(GrammarReader, ReportsOtherNotations) {
  const std::string extended = "' is read as a terminal: a rule has no repetitions, options or classes";
  EXPECT_EQ(reading_of("S -> a*b*"), "[S] → a * b * ! '*" + extended);
  EXPECT_EQ(reading_of("<n> ::= <d> {<d>}\n<d> ::= 1"), "[n] → [d] { [d] }; [d] → 1 ! '{" + extended);
  EXPECT_EQ(reading_of("L -> [a-f]"), "[L] → [ a - f ] ! '[" + extended);
  EXPECT_EQ(reading_of("S -> aS/b"), "[S] → a [S] | b ! '/' is read as the sign between alternatives");
  EXPECT_EQ(reading_of("S -> aS | ∈"), "[S] → a [S] | ε ! '∈' is read as the empty word");
  EXPECT_EQ(reading_of("<S> ::= a<S> | <empty>"), "[S] → a [S] | ε ! '<empty>' is read as the empty word");
  EXPECT_EQ(reading_of("S -> aS | e"), "[S] → a [S] | e ! 'e' is read as a terminal");
  EXPECT_EQ(reading_of("S -> aS or ε"),
            "[S] → a [S] or ! this is read as one alternative, with the empty word among its symbols");
  EXPECT_EQ(reading_of("term -> x * factr\nfactor -> x"),
            "[term] → x * factr; [factor] → x ! 'factr' is read as a terminal");
  EXPECT_EQ(reading_of("A -> a\nS -> AA"),
            "[A] → a; [S] → [A] [A] ! the start is 'A', the first left side, and it never leads to 'S'");
  EXPECT_EQ(reading_of("Exercise 1\nS -> a\nExercise 2\nS -> b"),
            "[S] → a | b ! these rules are added to those above the title");
  EXPECT_EQ(reading_of("S -> a\nif test then more"), "[S] → a ! this line has no arrow, so it is skipped");
}

TEST(GrammarReader, ReportsWhatItDropsOnAGuess) {
  EXPECT_EQ(reading_of("S -> aS | b // n >= 0"), "[S] → a [S] | b ! this is read as a comment");
  EXPECT_EQ(reading_of("S -> aS | b\nS ->* aab"),
            "[S] → a [S] | b ! this line is read as a derivation, so it is skipped");
  EXPECT_EQ(reading_of("S -> x = E;\nE -> x"),
            "[S] → x = [E]; [E] → x ! this ';' is read as the end of the rule");
}

TEST(GrammarReader, BracesAreTheEmptySetUnlessOtherRulesHaveThem) {
  EXPECT_EQ(reading_of("S -> a | {}"), "[S] → a");
  EXPECT_EQ(reading_of("S -> {S} | {}"), "[S] → { [S] } | { }");
}

TEST(GrammarReader, OperatorsAsTerminalsDrawNoWarning) {
  for (const char* text :
       {"S -> SS+ | SS* | a", "R -> R+T | T\nT -> F* | F\nF -> (R) | a", "E -> E/T\nE -> T\nT -> a",
        "S -> {S} S | [S] | ε", "L -> a | b | c | d | e", "S -> iEtS | iEtSeS | a\nE -> b",
        "digits -> digit digits | digit", "E -> E + E | ( E ) | 'a'", "<b> ::= { <b> } | x"}) {
    EXPECT_EQ(reading_of(text).find(" ! "), std::string::npos) << reading_of(text);
  }
}

TEST(GrammarReader, IsSureOnlyOfWhatHoldsNothingButRules) {
  EXPECT_TRUE(grammar_text::is_surely_grammar("R1\tS -> a S\nR2\tS -> b\n"));
  EXPECT_FALSE(grammar_text::is_surely_grammar("NFA -> DFA\nδ a b\n-> p p q\n* q q q\n"));
  EXPECT_FALSE(grammar_text::is_surely_grammar("kind: relation\nx -> y\n"));
}

TEST(GrammarReader, DeclarationsAndKnownSymbolsSettleThem) {
  EXPECT_EQ(reading_of("E -> E+E | \"id\""), "[E] → [E] + [E] | id");
  EXPECT_EQ(reading_of("terminals: id + X\nE -> E+E | idX"), "[E] → [E] + [E] | id X");
  EXPECT_EQ(reading_of("nonterminals: S, B\nS -> aB"), "[S] → a [B]");
  EXPECT_EQ(reading_of("E -> E+E | id", {.known_symbols = {"id", "x"}}), "[E] → [E] + [E] | id");
  EXPECT_EQ(reading_of("S -> a S | bb", {.alphabet = {"a", "b"}}), "[S] → a [S] | b b");
  EXPECT_EQ(read_as<Grammar>("S -> b | a", {.known_symbols = {"c"}}).alphabet, (Alphabet{"a", "b"}));
}

TEST(GrammarReader, RefusesWhatItCannotPlace) {
  EXPECT_EQ(reading_of("S -> aA\nA = b"), " ! this line is no rule: it has no arrow");
  EXPECT_EQ(reading_of("S -> if a\n     then more words"), " ! this line is no rule: it has no arrow");
  EXPECT_EQ(reading_of("S : a S b | ε"), " ! this line is no rule: it has no arrow");
  EXPECT_EQ(reading_of("Grammar S -> a"), " ! this is no left side of a rule");
  EXPECT_EQ(reading_of("S -> aS -> aaS"), " ! this rule has a second arrow");
  EXPECT_EQ(reading_of("S -> a | ..."), " ! it is not clear what these dots stand for");
  EXPECT_EQ(reading_of("S -> a\na b -> c"), " ! this is no left side of a rule");
  EXPECT_EQ(reading_of("S -> \"a"), " ! this quote is not closed");
  EXPECT_EQ(reading_of("S -> a\nstrat: S"), " ! a grammar has no key 'strat'");
}

TEST(GrammarWriter, AddsOnlyWhatReadingBackNeeds) {
  for (const char* text : {
           "S -> a S b | ε\n",
           "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
           "S -> a # b | $ | S , S | { S }\n",
           "S -> \"id\"\n",
           "S -> a S b | \"ab\"\n",
           "S -> \"X\" | \"|\"\n",
           "S -> ∅\n",
           "start: S\nA -> a\nS -> A\n",
           "terminals: a, b\nS -> a\n",
           "terminals: a, e\nS -> a S | e\n",
           "start: A\nA -> a\nS -> A\n",
           "nonterminals: S, B\nS -> a B\n",
           "epsilon: λ\nS -> ε S | λ\n",
           "S0 -> T_a A_3 | ε\nT_a -> a\nA_3 -> A' 0\nA' -> 1\n",
           "<a list> -> x <a list> | x\n",
           "S -> a B C\nC B -> B C\na B -> a b\n",
       }) {
    EXPECT_EQ(write_object(read_object(text), "grammar"), text);
  }
  EXPECT_EQ(write_object(read_object("S -> ε"), "grammar", {.epsilon = "λ"}), "S -> λ\n");
}

TEST(GrammarWriter, WhatItWritesReadsBackWhateverTheNames) {
  std::vector<std::string> names = awkward_names();
  for (const char* name : {"S",  "A",  "B",  "AB",    "a", "b", "ab", "S0", "1", "S'", "'", "\"", ";", ",",
                           ".",  "<",  ">",  "{",     "}", "(", ")",  "[",  "]", "$",  "*", "`",  "_", "...",
                           ":=", "//", "R1", "start", "d", "l", "=",  "Λ",  "φ", "⋮",  "&", "%",  "é"}) {
    names.emplace_back(name);
  }
  Random random(5);
  for (int round = 0; round < 400; ++round) {
    Grammar grammar = random_grammar(random, random.between(1, 3), random.between(1, 3), 2);
    random.shuffle(names);
    auto next = names.begin();
    for (Names* symbols : {&grammar.alphabet, &grammar.nonterminals}) {
      Names renamed;
      while (renamed.size() < symbols->size()) renamed.intern(*next++);
      *symbols = renamed;
    }
    grammar.start = random.below(grammar.nonterminals.size());
    if (random.chance(25)) {
      Form& left = grammar.rules[random.below(grammar.rules.size())].left;
      left.insert(left.begin() + random.below(2), {random.chance(50), 0});
    }
    if (random.chance(5)) grammar.rules.clear();
    SCOPED_TRACE(joined(show_rules(grammar), "\n") + "\nover " + joined(grammar.alphabet.list(), " and ") +
                 ", with " + joined(grammar.nonterminals.list(), " and "));
    std::string text;
    EXPECT_NO_THROW(text = write_object(grammar, "grammar"));
    if (text.empty()) continue;
    EXPECT_TRUE(same_but_for_numbering(read_as<Grammar>(text), grammar)) << text;
  }
}

TEST(GrammarWriter, KeepsANonterminalApartFromATerminalOfItsName) {
  Grammar grammar = tiny_grammar("S>aS|");
  grammar.nonterminals = {"a"};
  EXPECT_EQ(read_as<Grammar>(write_object(grammar, "grammar")), grammar);
}

TEST(GrammarWriter, NormalFormsNeedNoQuotesOrDeclarations) {
  Random random(6);
  for (int round = 0; round < 60; ++round) {
    Budget budget;
    const Grammar result = (round % 2 == 0 ? to_cnf : to_gnf)(random_grammar(random, 3, 2), budget, nullptr);
    const Grammar grammar = without_other_terminals(result, {false, false});
    const std::string text = write_object(grammar, "grammar");
    EXPECT_EQ(text.find_first_of("\":<"), std::string::npos) << text;
    EXPECT_EQ(read_as<Grammar>(text), grammar) << text;
  }
}

}  // namespace
}  // namespace af::test
