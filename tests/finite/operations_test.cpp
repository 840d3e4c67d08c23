#include "libauto/finite/operations.hpp"

#include <functional>
#include <gtest/gtest.h>

#include "libauto/finite/compare.hpp"
#include "libauto/finite/construction.hpp"
#include "libauto/finite/parts.hpp"
#include "libauto/finite/properties.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

Spelling slice(const Spelling& word, std::size_t from, std::size_t to) {
  return {word.begin() + from, word.begin() + to};
}

bool some_cut(const Spelling& word, const std::function<bool(const Spelling&, const Spelling&)>& fits) {
  for (std::size_t at = 0; at <= word.size(); ++at) {
    if (fits(slice(word, 0, at), slice(word, at, word.size()))) return true;
  }
  return false;
}

bool in_star(const Nfa& nfa, const Spelling& word) {
  return word.empty() || some_cut(word, [&](const Spelling& head, const Spelling& tail) {
           return !head.empty() && plainly_accepts(nfa, head) && in_star(nfa, tail);
         });
}

Nfa only_word(const Spelling& word) {
  Nfa nfa{{}, Names::numbered(word.size() + 1), {0}, std::vector<bool>(word.size() + 1), {}};
  for (const std::string& symbol : word) {
    nfa.moves.add(nfa.alphabet.intern(symbol), nfa.moves.state_count() + 1);
    nfa.moves.end_row();
  }
  nfa.moves.end_row();
  nfa.accepting.back() = true;
  return nfa;
}

TEST(Operations, MeetTheirDefinitionsWordByWord) {
  Random random(1);
  for (int round = 0; round < 25; ++round) {
    Budget budget;
    const Nfa a = random_nfa(random, 4, 2);
    Nfa b = random_nfa(random, 3, 2);
    b.alphabet = {"c", "a"};
    const Nfa either = union_of(a, b), both = concatenation(a, b), starred = star(a), plussed = plus(a);
    const Nfa mirror = reversal(a), looped = with_self_loops(a, b.alphabet, budget);
    const Nfa opposite = construct(Construction::kComplement, {with_alphabet(a, letters(3))}, budget);
    for (const Spelling& word : all_words(letters(3), 3)) {
      const bool in_a = plainly_accepts(a, word);
      EXPECT_EQ(plainly_accepts(opposite, word), !in_a);
      EXPECT_EQ(plainly_accepts(either, word), in_a || plainly_accepts(b, word));
      EXPECT_EQ(plainly_accepts(both, word), some_cut(word, [&](const Spelling& head, const Spelling& tail) {
                  return plainly_accepts(a, head) && plainly_accepts(b, tail);
                }));
      EXPECT_EQ(plainly_accepts(starred, word), in_star(a, word));
      EXPECT_EQ(plainly_accepts(plussed, word), word.empty() ? in_a : in_star(a, word));
      EXPECT_EQ(plainly_accepts(mirror, word), plainly_accepts(a, Spelling(word.rbegin(), word.rend())));
      Spelling without_c = word;
      std::erase(without_c, "c");
      EXPECT_EQ(plainly_accepts(looped, word), plainly_accepts(a, without_c));
    }
  }
}

TEST(Operations, QuotientsMeetTheirDefinitions) {
  Random random(2);
  const Nfa anything = star(union_of(only_word({"a"}), only_word({"b"})));
  for (int round = 0; round < 25; ++round) {
    Budget budget;
    const Nfa a = random_nfa(random, 4, 2);
    Nfa b = random_nfa(random, 3, 2);
    b.alphabet = {"b", "a"};
    const Nfa right = right_quotient(a, b, budget), left = left_quotient(a, b, budget);
    for (const Spelling& word : all_words(letters(2), 3)) {
      EXPECT_EQ(plainly_accepts(right, word),
                find_common(a, concatenation(only_word(word), b), budget).has_value());
      EXPECT_EQ(plainly_accepts(left, word),
                find_common(a, concatenation(b, only_word(word)), budget).has_value());
    }
    EXPECT_FALSE(find_difference(prefixes(a), right_quotient(a, anything, budget), budget));
    EXPECT_FALSE(find_difference(suffixes(a), left_quotient(a, anything, budget), budget));
  }
}

TEST(Operations, ObeyTheLawsOfLanguages) {
  Random random(3);
  for (int round = 0; round < 25; ++round) {
    Budget budget;
    const auto same = [&](const Nfa& x, const Nfa& y) { return !find_difference(x, y, budget); };
    const auto no = [&](const Nfa& x) { return construct(Construction::kComplement, {x}, budget); };
    const Nfa a = random_nfa(random, 3, 2), b = random_nfa(random, 3, 2), c = random_nfa(random, 2, 2);
    EXPECT_TRUE(same(no(no(a)), a));
    EXPECT_TRUE(same(star(star(a)), star(a)));
    EXPECT_TRUE(same(plus(a), concatenation(a, star(a))));
    EXPECT_TRUE(same(star(union_of(a, b)), star(concatenation(star(a), star(b)))));
    EXPECT_TRUE(same(concatenation(a, union_of(b, c)), union_of(concatenation(a, b), concatenation(a, c))));
    EXPECT_TRUE(same(reversal(concatenation(a, b)), concatenation(reversal(b), reversal(a))));
    EXPECT_TRUE(same(reversal(no(a)), no(reversal(a))));
    EXPECT_TRUE(same(suffixes(a), reversal(prefixes(reversal(a)))));
  }
}

TEST(Operations, ChangeTheFormAndKeepTheLanguage) {
  Random random(4);
  for (int round = 0; round < 60; ++round) {
    Budget budget;
    const Nfa nfa = round % 2 == 0 ? random_nfa(random, 5, 2) : as_nfa(random_dfa(random, 5, 2, 50));
    for (const auto& [result, property] : {std::pair(without_epsilon(nfa, budget), Property::kNoEpsilon),
                                           {completed(nfa, budget), Property::kComplete},
                                           {trim(nfa), Property::kTrim},
                                           {coaccessible_part(accessible_part(nfa)), Property::kTrim},
                                           {renamed(trim(nfa), Naming::parse("letters")), Property::kTrim}}) {
      EXPECT_EQ(check(result, property, budget).holds, true);
      EXPECT_FALSE(find_difference(result, nfa, budget));
      EXPECT_TRUE(is_deterministic(result) || !is_deterministic(nfa));
    }
  }
}

TEST(Operations, ALongChainOfEpsilonMovesCostsItsLength) {
  constexpr State kLast = 20'000;
  std::vector<Edge> edges{{kLast, 0, kLast}};
  for (State state = 0; state < kLast; ++state) edges.push_back({state, kEpsilon, state + 1});
  Nfa chain{{"a"}, Names::numbered(kLast + 1), {0}, std::vector<bool>(kLast + 1), {kLast + 1, edges}};
  chain.accepting[kLast] = true;
  Budget budget(Budget::kDefaultStates, 50 * kLast);
  const Nfa result = without_epsilon(chain, budget);
  EXPECT_EQ(result.moves.size(), kLast + 1);
  EXPECT_EQ(result.moves.target(0, 0), kLast);
  EXPECT_TRUE(result.accepting[0]);
}

TEST(Operations, NewNamesAvoidTheOperands) {
  Nfa first = only_word({"a"});
  first.states = {"q1", "x"};
  EXPECT_EQ(union_of(first, first).states.list(), (std::vector<std::string>{"q1", "x", "q0", "q2", "q3"}));
  Nfa second = first;
  second.states = {"y", "q0"};
  EXPECT_EQ(union_of(first, second).states.list(), (std::vector<std::string>{"q1", "x", "y", "q0", "q2"}));
}

}  // namespace
}  // namespace af::test
