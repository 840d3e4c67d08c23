#include <algorithm>
#include <gtest/gtest.h>
#include <numeric>

#include "libauto/core/text.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "libauto/finite/line_matcher.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/finite/run.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

Nfa with_states_permuted(const Nfa& nfa, const std::vector<State>& image) {
  Nfa result = nfa;
  std::vector<Edge> edges = nfa.moves.edges();
  for (Edge& edge : edges) edge = {image[edge.source], edge.symbol, image[edge.target]};
  result.moves = MoveTable(image.size(), edges);
  for (State state = 0; state < image.size(); ++state) result.accepting[image[state]] = nfa.accepting[state];
  for (State& start : result.starts) start = image[start];
  std::sort(result.starts.begin(), result.starts.end());
  return result;
}

/// An idle start state, and cycles on `a` of the given lengths, which colours cannot tell apart.
Nfa unreachable_cycles(const std::vector<State>& lengths) {
  std::vector<Edge> edges;
  State states = 1;
  for (const State length : lengths) {
    for (State at = 0; at < length; ++at) edges.push_back({states + at, 0, states + (at + 1) % length});
    states += length;
  }
  return {letters(1), Names::numbered(states), {0}, std::vector<bool>(states), MoveTable(states, edges)};
}

TEST(Components, AreTheClassesOfMutualReach) {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    const MoveTable moves = random_dfa(random, 8, 2, 60).moves;
    const Components parts = strong_components(moves);
    std::vector<bool> cyclic(parts.count);
    for (const Edge& edge : moves.edges()) {
      EXPECT_GE(parts.of[edge.source], parts.of[edge.target]);
      if (parts.of[edge.source] == parts.of[edge.target]) cyclic[parts.of[edge.source]] = true;
    }
    EXPECT_EQ(parts.cyclic, cyclic);
    for (State p = 0; p < 8; ++p) {
      for (const State q : members(reachable(moves, {p})))
        EXPECT_EQ(parts.of[p] == parts.of[q], reachable(moves, {q})[p]);
    }
  }
}

TEST(Components, NeedNoCallStack) {
  EXPECT_EQ(strong_components(unreachable_cycles({200'000}).moves).count, 2U);
}

TEST(Isomorphism, AgreesWithTryingEveryMap) {
  Random random(2);
  int found = 0;
  for (int round = 0; round < 300; ++round) {
    Budget budget;
    const Nfa first = random_nfa(random, 4, 1, round % 3 == 0);
    std::vector<State> image{0, 1, 2, 3};
    random.shuffle(image);
    Nfa second = with_states_permuted(first, image);
    if (std::vector<Edge> edges = second.moves.edges(); round % 2 == 0 && !edges.empty()) {
      edges[random.below(edges.size())].target = random.below(4);
      second.moves = MoveTable(4, edges);
    }
    bool exists = false;
    std::iota(image.begin(), image.end(), 0);
    do {
      exists = with_states_permuted(first, image) == second;
    } while (!exists && std::next_permutation(image.begin(), image.end()));
    const auto mapping = find_isomorphism(first, second, budget);
    ASSERT_EQ(mapping.has_value(), exists);
    if (!mapping) continue;
    EXPECT_EQ(with_states_permuted(first, *mapping), second);
    ++found;
  }
  EXPECT_GT(found, 150);
  EXPECT_LT(found, 290);
}

TEST(Isomorphism, ManyEqualPartsDoNotMultiply) {
  Budget budget(1000, 100'000);
  std::vector<State> threes(30, 3), with_six(28, 3);
  with_six.push_back(6);
  EXPECT_FALSE(find_isomorphism(unreachable_cycles(threes), unreachable_cycles(with_six), budget));
  EXPECT_FALSE(find_isomorphism(unreachable_cycles(with_six), unreachable_cycles(threes), budget));
  EXPECT_TRUE(find_isomorphism(unreachable_cycles({6, 3, 3}), unreachable_cycles({3, 6, 3}), budget));
}

TEST(Runs, AgreeWithThePlainSearchAndPump) {
  Random random(3);
  for (int round = 0; round < 30; ++round) {
    Budget budget;
    const Nfa nfa = random_nfa(random, 3, 2);
    for (const Spelling& spelling : all_words(nfa.alphabet, 4)) {
      const Word word = encode_loosely(spelling, nfa.alphabet);
      const auto run = accepting_run(nfa, word, budget);
      ASSERT_EQ(accepts(nfa, word), plainly_accepts(nfa, spelling));
      ASSERT_EQ(run.has_value(), accepts(nfa, word));
      if (!run || word.size() < 3) continue;
      EXPECT_EQ(run->word(), word);
      const Pumping loop = first_loop(*run).value_or(Pumping{});
      EXPECT_FALSE(loop.v.empty());
      EXPECT_LE(loop.u.size() + loop.v.size(), 3U);
      for (Word head = loop.u; head.size() < 8 && !loop.v.empty();
           head.insert(head.end(), loop.v.begin(), loop.v.end())) {
        Word pumped = head;
        pumped.insert(pumped.end(), loop.w.begin(), loop.w.end());
        EXPECT_TRUE(accepts(nfa, pumped));
      }
    }
  }
}

TEST(Properties, OfTheLanguageAgreeWithItsShortWords) {
  Random random(4);
  for (int round = 0; round < 80; ++round) {
    Budget budget;
    const Nfa nfa = round % 2 == 0 ? random_nfa(random, 3, 2) : as_nfa(random_dfa(random, 3, 2, 70));
    std::optional<std::size_t> accepted, rejected;
    bool infinite = false;
    for (const Spelling& word : all_words(nfa.alphabet, 5)) {
      const bool in = plainly_accepts(nfa, word);
      if (auto& shortest = in ? accepted : rejected; !shortest) shortest = word.size();
      infinite = infinite || (in && word.size() >= 3);
    }
    const auto length = [](const std::optional<Word>& word) {
      return word ? std::optional(word->size()) : std::nullopt;
    };
    EXPECT_EQ(length(shortest_word(nfa)), accepted);
    EXPECT_EQ(length(shortest_rejected_word(nfa, budget)), rejected);
    EXPECT_EQ(check(nfa, Property::kFinite, budget).holds, !infinite);
    EXPECT_EQ(check(nfa, Property::kDeterministic, budget).holds, is_deterministic(nfa));
  }
}

TEST(LineMatcher, AgreesWithARunOfEachLine) {
  using Verdict = LineMatcher::Verdict;
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    const Dfa dfa = random_dfa(random, 4, 2, 90);
    std::string text;
    for (std::uint32_t left = random.below(60); left > 0; --left)
      text += "aaaaabbbbb\n\n\nx "[random.below(15)];
    const std::vector<std::string_view> words = split(text += '\n', '\n');
    LineMatcher matcher = LineMatcher::of(dfa).value_or(LineMatcher{});
    const auto lines = matcher.match(text);
    ASSERT_EQ(lines.size(), words.size() - 1);
    for (std::size_t at = 0; at < lines.size(); ++at) {
      const std::string_view word = words[at];
      EXPECT_EQ(text.data() + lines[at].end, word.data() + word.size());
      const Verdict expected = word.empty() || word.find(' ') != word.npos            ? Verdict::kUnsure
                               : word.find('x') != word.npos                          ? Verdict::kForeign
                               : plainly_accepts(dfa, split_word(word, dfa.alphabet)) ? Verdict::kAccept
                                                                                      : Verdict::kReject;
      EXPECT_EQ(matcher.verdict(lines[at]), expected) << word;
    }
  }
}

}  // namespace
}  // namespace af::test
