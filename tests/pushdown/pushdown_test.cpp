#include <algorithm>
#include <gtest/gtest.h>
#include <tuple>

#include "libauto/finite/run.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/pushdown/acceptance.hpp"
#include "libauto/pushdown/from_grammar.hpp"
#include "libauto/pushdown/product.hpp"
#include "libauto/pushdown/properties.hpp"
#include "libauto/pushdown/run.hpp"
#include "libauto/pushdown/to_grammar.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/grammars.hpp"

namespace af {
namespace {

Pda random_pda(Random& random) {
  Pda pda;
  pda.alphabet = test::letters(2);
  pda.stack_alphabet = {"X", "#"};
  pda.states = Names::numbered(random.between(1, 3));
  for (State state = 0; state < pda.states.size(); ++state) pda.accepting.push_back(random.chance(40));
  pda.stack_start = random.chance(75) ? 0 : kNone;
  pda.accept_by = random.chance(50) ? AcceptBy::kFinalState : AcceptBy::kEmptyStack;
  const auto symbols = [&](std::uint32_t most) {
    Word word(random.chance(40) ? 1 : random.between(0, most));
    for (Symbol& symbol : word) symbol = random.below(2);
    return word;
  };
  for (std::uint32_t moves = random.between(2, 7); moves > 0; --moves) {
    pda.moves.push_back({random.below(pda.states.size()), random.chance(25) ? kEpsilon : random.below(2),
                         symbols(2), symbols(random.chance(20) ? 4 : 2), random.below(pda.states.size())});
  }
  return pda;
}

struct Configuration {
  State state;
  std::size_t read;
  Word stack;
  bool operator<(const Configuration& other) const {
    return std::tie(state, read, stack) < std::tie(other.state, other.read, other.stack);
  }
};

Configuration first_configuration(const Pda& pda) {
  return {pda.start, 0, pda.stack_start == kNone ? Word() : Word{pda.stack_start}};
}

bool make_move(const PdaMove& move, const Word& word, Configuration& now) {
  if (move.source != now.state || now.stack.size() < move.pop.size()) return false;
  if (move.read != kEpsilon && (now.read == word.size() || word[now.read++] != move.read)) return false;
  if (!std::equal(move.pop.begin(), move.pop.end(), now.stack.rbegin())) return false;
  now.stack.resize(now.stack.size() - move.pop.size());
  now.stack.insert(now.stack.end(), move.push.rbegin(), move.push.rend());
  now.state = move.target;
  return true;
}

bool is_accepting(const Pda& pda, const Word& word, const Configuration& now) {
  return now.read == word.size() &&
         (pda.accept_by == AcceptBy::kFinalState ? pda.accepting[now.state] : now.stack.empty());
}

// Among the runs of at most `depth` moves: the fewest moves that accept (or kNone), and the most symbols
// read.
std::pair<std::size_t, std::size_t> plain_search(const Pda& pda, const Word& word, std::size_t depth) {
  std::set<Configuration> layer = {first_configuration(pda)};
  std::size_t most_read = 0;
  for (std::size_t moves = 0; moves <= depth; ++moves) {
    std::set<Configuration> next;
    for (const Configuration& now : layer) {
      if (is_accepting(pda, word, now)) return {moves, word.size()};
      most_read = std::max(most_read, now.read);
      for (const PdaMove& move : pda.moves) {
        Configuration after = now;
        if (make_move(move, word, after)) next.insert(std::move(after));
      }
    }
    layer = std::move(next);
  }
  return {kNone, most_read};
}

std::set<Spelling> accepted_words(const Pda& pda, std::size_t max_length) {
  std::set<Spelling> words;
  for (const Spelling& word : test::all_words(pda.alphabet, max_length)) {
    Budget budget;
    if (accepts(pda, encode_loosely(word, pda.alphabet), budget)) words.insert(word);
  }
  return words;
}

TEST(PdaRun, IsARealRunAndNoneIsShorterOrReadsMore) {
  constexpr std::size_t kDepth = 6;
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < 200; ++round) {
    const Pda pda = random_pda(random);
    for (const Spelling& spelling : test::all_words(pda.alphabet, 3)) {
      const Word word = encode_loosely(spelling, pda.alphabet);
      Budget budget;
      const PdaRun run = best_run(pda, word, budget);
      Configuration now = first_configuration(pda);
      for (const std::uint32_t move : run.moves) ASSERT_TRUE(make_move(pda.moves[move], word, now)) << round;
      ASSERT_EQ(is_accepting(pda, word, now), run.accepted) << round;
      ASSERT_EQ(now.read, run.symbols_read);
      const auto [fewest, most_read] = plain_search(pda, word, kDepth);
      ASSERT_EQ(fewest, run.accepted && run.moves.size() <= kDepth ? run.moves.size() : kNone) << round;
      ASSERT_LE(most_read, run.symbols_read);
      accepted += run.accepted ? 1 : 0;
    }
  }
  EXPECT_GT(accepted, 200);
}

TEST(PdaRun, EndsThoughEpsilonMovesPushForEver) {
  Pda pda{{"a"}, {"X"}, {"p", "q"}, 0, {false, true}};
  pda.moves = {{0, kEpsilon, {}, {0}, 0}, {0, 0, {0, 0, 0}, {}, 1}};
  EXPECT_EQ(accepted_words(pda, 3), std::set<Spelling>{{"a"}});
}

TEST(PdaRun, TakesLinearWorkOnADeterministicAutomaton) {
  Pda pda{{"a", "b"}, {"Z", "A"}, {"p", "q"}, 0, {false, false}, 0, AcceptBy::kEmptyStack};
  pda.moves = {{0, 0, {0}, {1}, 0}, {0, 0, {1}, {1, 1}, 0}, {0, 1, {1}, {}, 1}, {1, 1, {1}, {}, 1}};
  Word word(2000, 0);
  word.resize(4000, 1);
  Budget budget(4 * word.size(), 40 * word.size());
  EXPECT_EQ(best_run(pda, word, budget).moves.size(), word.size());
}

TEST(PdaConversions, KeepTheLanguage) {
  Random random(2);
  for (int round = 0; round < 120; ++round) {
    SCOPED_TRACE(round);
    const Pda pda = random_pda(random);
    const std::set<Spelling> words = accepted_words(pda, 3);
    const AcceptBy other =
        pda.accept_by == AcceptBy::kFinalState ? AcceptBy::kEmptyStack : AcceptBy::kFinalState;
    EXPECT_EQ(with_acceptance(pda, other).accept_by, other);
    EXPECT_EQ(accepted_words(with_acceptance(pda, other), 3), words);
    Budget budget;
    const Grammar grammar = pda_to_grammar(pda, budget);
    const std::vector<bool> is_useful = useful(grammar);
    EXPECT_TRUE(grammar.rules.empty() || std::count(is_useful.begin(), is_useful.end(), false) == 0);
    if (grammar.rules.size() < 40) {
      EXPECT_EQ(test::words_up_to(grammar, 3), words);
    }
    const std::optional<Word> shortest = shortest_word(pda, budget);
    EXPECT_EQ(shortest.has_value(), !grammar.rules.empty());
    for (const Spelling& word : words) EXPECT_LE(shortest.value_or(Word(9)).size(), word.size());
  }
}

TEST(PdaConversions, GrammarToAutomatonAndBackKeepsTheWords) {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    const Grammar grammar = test::random_grammar(random, 1 + round % 4, 2);
    const Pda pda = grammar_to_pda(grammar, round % 3 == 0 ? AcceptBy::kFinalState : AcceptBy::kEmptyStack);
    const std::set<Spelling> words = test::words_up_to(grammar, 3);
    Budget budget;
    EXPECT_EQ(accepted_words(pda, 3), words) << round;
    EXPECT_EQ(test::words_up_to(pda_to_grammar(pda, budget), 3), words) << round;
  }
}

TEST(PdaConversions, ALongPushGivesFewRules) {
  Pda pda{{"a"}, {"Z", "X"}, {"p", "q"}, 0, {false, false}, 0, AcceptBy::kEmptyStack};
  pda.moves = {{0, kEpsilon, {0}, Word(40, 1), 0},
               {0, 0, {1}, {}, 0},
               {0, 0, {1}, {}, 1},
               {1, 0, {1}, {}, 0},
               {1, 0, {1}, {}, 1}};
  Budget budget;
  const Grammar grammar = pda_to_grammar(pda, budget);
  EXPECT_LT(grammar.rules.size(), 400);
  EXPECT_EQ(shortest_word(grammar_to_pda(grammar, AcceptBy::kEmptyStack), budget), Word(40, 0));
}

TEST(PdaProduct, HasTheWordsThatTheDfaAcceptsOrRejects) {
  Random random(4);
  for (int round = 0; round < 80; ++round) {
    const Pda pda = random_pda(random);
    const Dfa dfa = test::random_dfa(random, 3, 1 + round % 3, 80);
    const bool common = round % 2 == 0;
    std::set<Spelling> words = accepted_words(pda, 3);
    std::erase_if(words, [&](const Spelling& word) { return test::plainly_accepts(dfa, word) != common; });
    Budget budget;
    const Pda result =
        product(pda, dfa, {common ? ProductOp::kAnd : ProductOp::kDiff, round % 5 == 0}, budget);
    EXPECT_EQ(accepted_words(result, 3), words) << round;
  }
}

TEST(PdaDeterminism, AgreesWithTryingEveryPairOfMoves) {
  const auto conflict = [](const PdaMove& a, const PdaMove& b) {
    const std::size_t shared = std::min(a.pop.size(), b.pop.size());
    return a != b && a.source == b.source && (a.read == b.read || a.read == kEpsilon || b.read == kEpsilon) &&
           std::equal(a.pop.begin(), a.pop.begin() + shared, b.pop.begin());
  };
  Random random(5);
  std::set<bool> seen;
  for (int round = 0; round < 1000; ++round) {
    const Pda pda = random_pda(random);
    bool any = false;
    for (const PdaMove& a : pda.moves) {
      for (const PdaMove& b : pda.moves) any = any || conflict(a, b);
    }
    const auto found = conflicting_moves(pda);
    ASSERT_EQ(found.has_value(), any) << round;
    ASSERT_TRUE(!found || conflict(pda.moves[found->first], pda.moves[found->second]));
    seen.insert(any);
  }
  EXPECT_EQ(seen.size(), 2);
}

}  // namespace
}  // namespace af
