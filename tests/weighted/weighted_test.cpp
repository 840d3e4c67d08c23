#include <array>
#include <cmath>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "libauto/weighted/compare.hpp"
#include "libauto/weighted/expression.hpp"
#include "libauto/weighted/product.hpp"
#include "libauto/weighted/properties.hpp"
#include "libauto/weighted/weigh.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

constexpr std::array kSemirings{Semiring::kBoolean, Semiring::kNatural, Semiring::kTropical,
                                Semiring::kRational};

/// The semirings on doubles, in which the small integers and halves of these tests are exact.
struct Plain {
  Semiring semiring;

  double zero() const { return semiring == Semiring::kTropical ? HUGE_VAL : 0; }
  double one() const { return semiring == Semiring::kTropical ? 0 : 1; }
  double add(double a, double b) const {
    return semiring == Semiring::kTropical  ? std::min(a, b)
           : semiring == Semiring::kBoolean ? std::max(a, b)
                                            : a + b;
  }
  double times(double a, double b) const { return semiring == Semiring::kTropical ? a + b : a * b; }
};

double number(const Weight& weight) {
  const std::size_t slash = weight.find('/');
  return std::stod(weight) / (slash == std::string::npos ? 1 : std::stod(weight.substr(slash + 1)));
}

Weighted random_weighted(Random& random, Semiring semiring, std::uint32_t most_states = 3) {
  const std::vector<std::vector<Weight>> choices{
      {"1"}, {"1", "2", "3"}, {"0", "1", "-2", "1/2"}, {"1", "-1", "2", "1/2"}};
  const auto weight = [&](std::uint32_t percent) {
    const std::vector<Weight>& own = choices[static_cast<std::size_t>(semiring)];
    return random.chance(percent) ? own[random.below(own.size())] : zero_of(semiring);
  };
  const std::uint32_t states = random.between(1, most_states);
  Weighted automaton{semiring, letters(2), Names::numbered(states), {}, {}, {}};
  for (State state = 0; state < states; ++state) {
    automaton.start.push_back(weight(state == 0 ? 95 : 25));
    automaton.accept.push_back(weight(60));
    for (int move = 0; move < 3; ++move)
      automaton.moves.push_back({state, random.below(2), weight(90), random.below(states)});
  }
  return automaton;
}

double sum_over_paths(const Weighted& automaton, const Spelling& word) {
  const Plain k{automaton.semiring};
  std::vector<std::pair<State, double>> paths;
  for (State state = 0; state < automaton.states.size(); ++state)
    paths.emplace_back(state, number(automaton.start[state]));
  for (const std::string& symbol : word) {
    std::vector<std::pair<State, double>> longer;
    for (const WeightedMove& move : automaton.moves) {
      if (automaton.alphabet[move.read] != symbol) continue;
      for (const auto& [end, weight] : paths) {
        if (end == move.source) longer.emplace_back(move.target, k.times(weight, number(move.weight)));
      }
    }
    paths = longer;
  }
  double sum = k.zero();
  for (const auto& [end, weight] : paths) sum = k.add(sum, k.times(weight, number(automaton.accept[end])));
  return sum;
}

/// Reads an expression over {a, b}, as the weights that it gives to the parts of one word.
class ExpressionOnWord {
 public:
  ExpressionOnWord(std::string_view text, std::string word, Plain k)
      : text_(text), word_(std::move(word)), k_(k) {}
  double weight() { return sum().front().back(); }

 private:
  using Parts = std::vector<std::vector<double>>;

  bool skip(std::string_view token) {
    const bool found = text_.starts_with(token);
    if (found) text_.remove_prefix(token.size());
    return found;
  }
  Parts constant(double weight) const {
    Parts parts(word_.size() + 1, std::vector(word_.size() + 1, k_.zero()));
    for (std::size_t at = 0; at < parts.size(); ++at) parts[at][at] = weight;
    return parts;
  }
  /// base + first · second
  Parts plus_product(Parts base, const Parts& first, const Parts& second) const {
    for (std::size_t i = 0; i < base.size(); ++i) {
      for (std::size_t j = i; j < base.size(); ++j) {
        for (std::size_t k = j; k < base.size(); ++k)
          base[i][k] = k_.add(base[i][k], k_.times(first[i][j], second[j][k]));
      }
    }
    return base;
  }
  Parts sum() {
    Parts total = constant(k_.zero());
    do {
      Parts term = constant(k_.one());
      while (!text_.empty() && text_[0] != '+' && text_[0] != ')')
        term = plus_product(constant(k_.zero()), term, factor());
      total = plus_product(total, term, constant(k_.one()));
    } while (skip("+"));
    return total;
  }
  Parts factor() {
    Parts parts = constant(k_.zero());
    if (skip("(")) {
      parts = sum();
      EXPECT_TRUE(skip(")"));
    } else if (skip("<")) {
      const std::string weight(text_.substr(0, text_.find('>')));
      skip(weight + ">");
      parts = constant(number(weight));
    } else if (skip("ε")) {
      parts = constant(k_.one());
    } else if (!skip("∅")) {
      for (std::size_t at = 0; at < word_.size(); ++at)
        parts[at][at + 1] = word_[at] == text_[0] ? k_.one() : k_.zero();
      text_.remove_prefix(1);
    }
    if (!skip("*")) return parts;
    Parts repeated = constant(k_.one());
    for (std::size_t times = 0; times < word_.size(); ++times)
      repeated = plus_product(constant(k_.one()), parts, repeated);
    return repeated;
  }

  std::string_view text_;
  std::string word_;
  Plain k_;
};

TEST(Semiring, WeightsAreReadExactly) {
  EXPECT_EQ(parse_weight(Semiring::kRational, "-0.250"), "-1/4");
  EXPECT_EQ(parse_weight(Semiring::kRational, "010/04"), "5/2");
  EXPECT_EQ(parse_weight(Semiring::kRational, "15e-2"), "3/20");
  EXPECT_EQ(parse_weight(Semiring::kRational, "-0"), "0");
  EXPECT_EQ(parse_weight(Semiring::kNatural, "0123456789012345678901234567890"),
            "123456789012345678901234567890");
  EXPECT_EQ(parse_weight(Semiring::kTropical, "∞"), zero_of(Semiring::kTropical));
  EXPECT_EQ(parse_weight(Semiring::kBoolean, "True"), "1");
  for (const char* typed : {"", "-", ".", "1/0", "0x10", "1e99999", "1.2.3", "inf", "1/-2"}) {
    EXPECT_FALSE(parse_weight(Semiring::kRational, typed)) << typed;
  }
  EXPECT_FALSE(parse_weight(Semiring::kNatural, "-1") || parse_weight(Semiring::kNatural, "1/2") ||
               parse_weight(Semiring::kBoolean, "2"));
}

TEST(Weighted, AWordWeighsTheSumOverItsPaths) {
  Random random(1);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Weighted automaton = random_weighted(random, kSemirings[round % 4]);
    std::vector<std::pair<Spelling, double>> expected;
    for (const Spelling& word : all_words(letters(2), 3)) {
      const double weight = sum_over_paths(automaton, word);
      ASSERT_EQ(number(Weigher(automaton).weigh(encode(word, letters(2)).value_or(Word{}), budget)), weight);
      if (weight != Plain{automaton.semiring}.zero()) expected.emplace_back(word, weight);
    }
    std::vector<std::pair<Spelling, double>> listed;
    for_each_word(automaton, 3, budget, [&](const Word& word, const Weight& weight) {
      listed.emplace_back(spell(word, automaton.alphabet), number(weight));
      return true;
    });
    EXPECT_EQ(listed, expected);
    EXPECT_EQ(check(automaton, Property::kEmpty, budget).holds, expected.empty());
  }
}

TEST(Weighted, LargeWeightsStayExact) {
  const Weighted doubling{Semiring::kNatural, {"a"}, {"p"}, {"1"}, {"1"}, {{0, 0, "2", 0}}};
  Budget budget;
  EXPECT_EQ(Weigher(doubling).weigh(Word(100, 0), budget), "1267650600228229401496703205376");
}

TEST(Weighted, SumsAndProductsCombineTheWeights) {
  Random random(2);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Plain k{kSemirings[round % 4]};
    const std::vector<Weighted> operands{random_weighted(random, k.semiring),
                                         random_weighted(random, k.semiring)};
    const Weighted sum = product(operands, {ProductOp::kOr}, budget);
    const Weighted both = product(operands, {ProductOp::kAnd}, budget);
    for (const Spelling& word : all_words(letters(2), 3)) {
      const double a = sum_over_paths(operands[0], word);
      const double b = sum_over_paths(operands[1], word);
      ASSERT_EQ(sum_over_paths(sum, word), k.add(a, b));
      ASSERT_EQ(sum_over_paths(both, word), k.times(a, b));
    }
  }
}

TEST(Weighted, TheExpressionGivesTheSameWeights) {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Weighted automaton = random_weighted(random, kSemirings[round % 4]);
    const std::string expression =
        weighted_expression(automaton, {random.below(automaton.states.size())}, budget);
    for (const Spelling& word : all_words(letters(2), 3)) {
      ASSERT_EQ(ExpressionOnWord(expression, joined(word, ""), {automaton.semiring}).weight(),
                sum_over_paths(automaton, word))
          << expression;
    }
  }
}

TEST(Weighted, SolvesTwoSmallSystems) {
  Budget budget;
  Weighted automaton{Semiring::kNatural, {"r", "s"},
                     {"1", "2"},         {"1", "0"},
                     {"0", "1"},         {{0, 0, "1", 0}, {0, 1, "1", 1}, {1, 0, "1", 1}, {1, 1, "1", 1}}};
  EXPECT_EQ(weighted_expression(automaton, {}, budget), "r*s(r+s)*");
  automaton.accept = {"1", "0"};
  automaton.moves.back().target = 0;
  EXPECT_EQ(weighted_expression(automaton, {}, budget), "(r+sr*s)*");
}

TEST(Weighted, ADifferenceIsAShortestOne) {
  Random random(4);
  Budget budget;
  for (int round = 0; round < 160; ++round) {
    const Weighted first = random_weighted(random, kSemirings[round % 4]);
    Weighted second = first;
    second.moves[random.below(second.moves.size())].target = 0;
    std::optional<std::size_t> shortest;
    for (const Spelling& word : all_words(letters(2), 4)) {
      if (!shortest && sum_over_paths(first, word) != sum_over_paths(second, word)) shortest = word.size();
    }
    const WeightVerdict verdict = compare_weights(first, second, 4, budget);
    EXPECT_TRUE(verdict.equal || first.semiring == Semiring::kTropical);
    const bool short_witness = verdict.equal == false && verdict.witness.word.size() <= 4;
    ASSERT_EQ(short_witness ? std::optional(verdict.witness.word.size()) : std::nullopt, shortest);
    if (verdict.equal != false) continue;
    EXPECT_EQ(number(verdict.witness.first), sum_over_paths(first, verdict.witness.word));
    EXPECT_NE(verdict.witness.first, verdict.witness.second);
  }
}

TEST(Weighted, ProvesThatProductsDistributeOverSums) {
  Random random(5);
  Budget budget;
  for (int round = 0; round < 20; ++round) {
    const Semiring semiring = round % 2 == 0 ? Semiring::kNatural : Semiring::kRational;
    const Weighted a = random_weighted(random, semiring, 2);
    const Weighted b = random_weighted(random, semiring, 2);
    const Weighted left = product({a, product({a, b}, {ProductOp::kOr}, budget)}, {}, budget);
    const Weighted right =
        product({product({b, a}, {}, budget), product({a, a}, {}, budget)}, {ProductOp::kOr}, budget);
    EXPECT_EQ(compare_weights(left, right, std::nullopt, budget).equal, true);
  }
}

TEST(Weighted, CancellingPathsLeaveFinitelyManyWords) {
  Budget budget;
  const Weighted all{Semiring::kRational, {"a"}, {"p"}, {"1"}, {"1"}, {{0, 0, "1", 0}}};
  const Weighted but_empty{Semiring::kRational, {"a"},      {"p", "q"},
                           {"1", "0"},          {"0", "1"}, {{0, 0, "1", 1}, {1, 0, "1", 1}}};
  const Weighted only_empty = product({all, but_empty}, {ProductOp::kDiff}, budget);
  EXPECT_EQ(check(only_empty, Property::kFinite, budget).holds, true);
  EXPECT_EQ(check(product({all, all}, {ProductOp::kDiff}, budget), Property::kEmpty, budget).holds, true);
  int words = 0;
  for_each_word(only_empty, std::nullopt, budget,
                [&](const Word& /*word*/, const Weight& /*weight*/) { return ++words > 0; });
  EXPECT_EQ(words, 1);
}

}  // namespace
}  // namespace af::test
