#include "formats/draft/draft.hpp"

#include <gtest/gtest.h>

namespace af::test {
namespace {

class DraftTest : public testing::Test {
 protected:
  Source source_;
  ReadOptions options_;
  std::vector<Diagnostic> warnings_;
  Input input_{source_, options_, warnings_};
  MachineDraft machine_{input_};
};

TEST_F(DraftTest, TakesListsApart) {
  machine_.set_text({"alphabet"}, {R"({(, ), "x, y", 'z'})"});
  machine_.set_text({"states"}, {"{p}, {p,q}, q', (a, b)"});
  machine_.set_text({"start"}, {"{p}"});
  machine_.set_text({"accept"}, {"{{p,q}, q'}"});
  const auto dfa = std::get<Dfa>(machine_.finish());
  EXPECT_EQ(dfa.alphabet.list(), (Spelling{"(", ")", "x, y", "z"}));
  EXPECT_EQ(dfa.states.list(), (Spelling{"{p}", "{p,q}", "q'", "(a, b)"}));
  EXPECT_EQ(members(dfa.accepting), (std::vector<State>{1, 2}));
}

TEST_F(DraftTest, TakesOutputsFromText) {
  machine_.set_text({"output"}, {"p: x, q = ε"});
  machine_.add_start({"p"});
  machine_.add_move({"p"}, {"a"}, {"q"});
  EXPECT_EQ(std::get<Moore>(machine_.finish()).output, (Word{0, kEpsilon}));
}

TEST_F(DraftTest, SplitsStackWordsIntoTheSymbolsThatArePopped) {
  machine_.split_stack_words();
  machine_.set_text({"stack_start"}, {"Z0"});
  machine_.add_start({"p"});
  machine_.add_pda_move({"p"}, {"0"}, {{"Z0"}}, {{"0AZ0"}}, {"p"});
  machine_.add_pda_move({"p"}, {"1"}, {{"0"}}, {{"λ"}}, {"p"});
  machine_.add_pda_move({"p"}, {"1"}, {{"AZ0"}}, {}, {"p"});
  const auto pda = std::get<Pda>(machine_.finish());
  EXPECT_EQ(spell(pda.moves[0].push, pda.stack_alphabet), (Spelling{"0", "A", "Z0"}));
  EXPECT_EQ(pda.moves[1].push, Word{});
  EXPECT_EQ(spell(pda.moves[2].pop, pda.stack_alphabet), (Spelling{"A", "Z0"}));
}

TEST_F(DraftTest, TakesLiteralNamesAsTheyAre) {
  machine_.take_names_literally();
  machine_.add_start({"p"});
  machine_.add_move({"p"}, {"λ"}, {"∅"});
  const auto dfa = std::get<Dfa>(machine_.finish());
  EXPECT_EQ(dfa.alphabet.list(), Spelling{"λ"});
  EXPECT_EQ(dfa.states.list(), (Spelling{"p", "∅"}));
  EXPECT_TRUE(warnings_.empty());
}

}  // namespace
}  // namespace af::test
