#include <gtest/gtest.h>

#include "formats/format.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/objects.hpp"

namespace af::test {
namespace {

/// The words of up to `length` symbols that `text` describes.
Spelling short_words(const std::string& text, const ReadOptions& options = {}, std::size_t length = 2) {
  Budget budget;
  const Nfa nfa = to_nfa(read_object(text, options), budget);
  Spelling found;
  for (const Spelling& word : all_words(sorted(nfa.alphabet), length)) {
    if (plainly_accepts(nfa, word)) found.push_back(show_word(word));
  }
  return found;
}

TEST(Att, StartsAtTheFirstLinesSource) {
  EXPECT_EQ(short_words("7 2 a\n2 90 <eps>\n2 2 b\n90\n"), (Spelling{"a", "ab"}));
  EXPECT_EQ(short_words("1\t0\ta\ta\t0.000000\n0\t2\t@0@\t@0@\t0.000000\n1\tInfinity\n2\t0.000000\n"),
            Spelling{"a"});
  EXPECT_EQ(short_words("0\t1\t \t \n1\n"), Spelling{" "});
}

TEST(Att, TakesZeroForASymbolUnlessTold) {
  const std::string text = "0 1 0\n1 2 5\n2\n";
  EXPECT_EQ(short_words(text), Spelling{"05"});
  EXPECT_NE(read_warnings(text), "");
  EXPECT_EQ(read_warnings(text, {.labels = Labels::kSymbols}), "");
  EXPECT_EQ(short_words(text, {.labels = Labels::kNumeric}), Spelling{"5"});
}

TEST(Att, NeverDropsOutputsOrWeights) {
  EXPECT_EQ(read_as<Mealy>("0 0 a x\n0 0 b <eps>\n0\n").output, (Word{0, kEpsilon}));
  EXPECT_EQ(read_as<Weighted>("0 1 a a 2\n1 0.5\n").accept, (Spelling{"inf", "1/2"}));
  EXPECT_NE(read_error("0 1 a x\n1\n").find("this is a transducer"), std::string::npos);
}

TEST(Att, LeavesNumbersThatAreNoAutomatonAlone) {
  for (const char* text : {"0", "01\n", "0 1 0\n", "1 0 1\n0 1 0\n0 0 1\n", "0 1\n0 1 0\n1 1 0\n"}) {
    EXPECT_NE(detect_format(text).name, "att") << text;
  }
}

TEST(Att, KeepsTheLanguageWhateverTheNames) {
  Random random(6);
  Spelling names = awkward_names();
  std::erase_if(names, [](const std::string& name) {
    return name == "ε" || name == "@0@" || name == "<eps>" || name == "a\nb";
  });
  for (int round = 0; round < 100; ++round) {
    const Object object = random_object(round % 2 == 0 ? Kind::kDfa : Kind::kNfa, random, names, names);
    const std::string text = write_object(object, "att");
    Budget budget;
    const Object back = read_object(text, {.alphabet = alphabet_of(object)});
    EXPECT_TRUE(minimize(to_dfa(back, budget), {}, budget) == minimize(to_dfa(object, budget), {}, budget))
        << text;
  }
  EXPECT_THROW(write_object(read_object("start: p\naccept: p\ntransitions: {p: {<eps>: p}}"), "att"), Error);
}

TEST(Mata, ReadsKeysQuotesAndFormulas) {
  EXPECT_EQ(short_words("# x\n@NFA-explicit\n%Alphabet-auto\n%Epsilon e\n%Initial p | \\\n \"r s\"\n%Final "
                        "q\np e \"r s\"\n\"r s\" a q # y\n"),
            Spelling{"a"});
  EXPECT_EQ(short_words("@NFA\n%Initial p\n%Final !p & !q\np a q\nq b r\n"), Spelling{"ab"});
  EXPECT_EQ(short_words("@NFA-explicit\n%Initial\n%Final p\np a p\n"), Spelling{});
}

TEST(Mata, ReadsBackWhatItWrites) {
  Random random(7);
  Spelling names = awkward_names();
  std::erase(names, "a\nb");
  for (int round = 0; round < 100; ++round) {
    const auto nfa = std::get<Nfa>(random_object(Kind::kNfa, random, names, names));
    const std::string text = write_object(nfa, "mata");
    Budget budget;
    EXPECT_TRUE(to_nfa(read_object(text), budget) == nfa) << text;
  }
}

TEST(Words, AreTheLanguage) {
  EXPECT_EQ(short_words("ba\n\nε\nb\nñ\nb\n", {.format = "words"}), (Spelling{"ε", "b", "ñ", "ba"}));
  EXPECT_EQ(short_words("if\nif then\n", {.format = "words"}), (Spelling{"if", "if then"}));
  EXPECT_EQ(short_words("eps\n", {.format = "words"}, 3), Spelling{"eps"});
  EXPECT_EQ(short_words("", {.format = "words"}), Spelling{});
}

TEST(Dot, ReadsTheConventionsOfTextbooks) {
  EXPECT_EQ(short_words("/* x */ digraph { rankdir=LR; node [shape=doublecircle] q; node [shape=circle]\n"
                        "s [shape=point]; s -> p; p -> q [label=\"a,b\"] // y\n subgraph c { q:n -> r "
                        "[label=<&epsilon;>] } }"),
            (Spelling{"a", "b"}));
  EXPECT_EQ(short_words("digraph g { edge [label=0]; __start0 -> a; a -> b -> c; {b c} [peripheries=2] }"),
            (Spelling{"0", "00"}));
}

TEST(Dot, ReadsLearnedMachines) {
  const auto mealy =
      read_as<Mealy>("digraph g { s0 -> s0 [label=\"ACK(V,V,0)/ RST(0,1)\"]; __start0 -> s0 [label=\"\"] }");
  EXPECT_EQ(mealy.alphabet.list(), Spelling{"ACK(V,V,0)"});
  EXPECT_EQ(mealy.outputs.list(), Spelling{"RST(0,1)"});
  const auto moore = read_as<Moore>(
      "digraph g { __start0 -> s0; s0 [shape=record, label=\"{ A | beep }\"]; s0 -> s0 [label=coin] }");
  EXPECT_EQ(moore.states.list(), Spelling{"A"});
  EXPECT_EQ(moore.outputs.list(), Spelling{"beep"});
}

TEST(Dot, RefusesDeepNesting) {
  EXPECT_NE(read_error("digraph " + std::string(100'000, '{')).find("nested more than 64 deep"),
            std::string::npos);
}

}  // namespace
}  // namespace af::test
