// The two automata are put side by side as one, so a set of its states is a pair of sets. The search goes
// through these pairs by the length of their words, and so meets a shortest witness first.
//
// The first pairs are all followed, as a course does. Past those, a pair is dropped if earlier ones imply it:
// bisimulation up to congruence (Bonchi and Pous, 2013), which for inclusion contains the antichain method. A
// word that refutes a dropped pair refutes one of those earlier ones, so the witness is still a shortest. Two
// large DFAs go to Hopcroft and Karp's algorithm instead, and intersection to a search through pairs of
// single states.
#include "libauto/finite/compare.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "libauto/finite/closure.hpp"
#include "libauto/finite/implications.hpp"
#include "libauto/finite/pair_search.hpp"

namespace af {
namespace {

enum class Question { kDifference, kExcess, kCommon };

constexpr std::uint32_t kPlainPairs = 256;

class SetSearch {
 public:
  SetSearch(const SideBySide& both, Question question, Budget& budget)
      : both_(both), question_(question), budget_(budget), stepper_(both.nfa.moves) {
    meet(stepper_.closure(both.nfa.starts), kNone, kEpsilon);
  }

  /// Follows every pair, until the answer is known or there are too many.
  void run_plainly() {
    while (!settled() && pairs_.size() <= kPlainPairs) follow(next_++);
  }

  void run_up_to_congruence() {
    // Where implications prune nothing they would cost quadratic time, so they get a share of the work.
    constexpr std::int64_t kFirstCredit = 20'000'000;
    constexpr std::int64_t kShare = 2;
    std::int64_t credit = kFirstCredit;
    Implications known(both_.nfa.states.size());
    for (std::uint32_t pair = 0; pair < next_; ++pair) remember(known, pair);
    // The plain search stopped within a length, which has to be finished first.
    std::uint32_t end = next_;
    while (end < pairs_.size() && trail_.length(end) == trail_.length(next_)) ++end;
    for (; !settled(); next_ = std::exchange(end, pairs_.size())) {
      // Small sets imply large ones, so among words of one length they go first.
      std::vector<std::uint32_t> level(end - next_);
      std::iota(level.begin(), level.end(), next_);
      std::ranges::stable_sort(level, {}, [&](std::uint32_t pair) { return pairs_[pair].size(); });
      for (const std::uint32_t pair : level) {
        if (credit > 0) {
          if (is_implied(known, pair, credit)) continue;
          remember(known, pair);
        }
        credit += kShare * static_cast<std::int64_t>(follow(pair));
        if (witness_) return;
      }
    }
  }

  bool settled() const { return witness_ || next_ == pairs_.size(); }
  const std::optional<Witness>& witness() const { return witness_; }

  void record(CompareSteps& steps) const {
    for (std::uint32_t pair = 0; pair < pairs_.size(); ++pair) {
      const auto [first, second] = halves(pairs_[pair]);
      std::vector<State> own(second.begin(), second.end());
      for (State& state : own) state -= both_.offset;
      steps.words.push_back(spell(trail_.word(pair), both_.nfa.alphabet));
      steps.first.push_back(first);
      steps.second.push_back(own);
    }
  }

 private:
  std::array<Lists::List, 2> halves(Lists::List pair) const {
    const auto size = static_cast<std::size_t>(std::ranges::lower_bound(pair, both_.offset) - pair.begin());
    return {pair.first(size), pair.subspan(size)};
  }

  bool accepts(Lists::List set) const {
    return std::ranges::any_of(set, [&](State state) { return both_.nfa.accepting[state]; });
  }

  void meet(Lists::List pair, std::uint32_t parent, Symbol symbol) {
    const auto [first, second] = halves(pair);
    const bool hopeless = (question_ != Question::kDifference && first.empty()) ||
                          (question_ == Question::kCommon && second.empty());
    if (witness_ || hopeless || !pairs_.intern(pair).is_new) return;
    trail_.add(parent, symbol);
    budget_.hold(pairs_.size());
    const bool in_first = accepts(first);
    const bool in_second = accepts(second);
    const bool refutes = question_ == Question::kDifference
                             ? in_first != in_second
                             : in_first && in_second == (question_ == Question::kCommon);
    if (refutes) witness_ = {spell(trail_.word(pairs_.size() - 1), both_.nfa.alphabet), in_first ? 1 : 2};
  }

  std::size_t follow(std::uint32_t pair) {
    const std::size_t work = stepper_.step_all(
        pairs_[pair], [&](Symbol symbol, const std::vector<State>& reached) { meet(reached, pair, symbol); });
    budget_.spend(work);
    return work;
  }

  void remember(Implications& known, std::uint32_t pair) const {
    const auto [first, second] = halves(pairs_[pair]);
    known.add(second, first);
    if (question_ == Question::kDifference) known.add(first, second);
  }

  bool is_implied(Implications& known, std::uint32_t pair, std::int64_t& credit) const {
    const auto covers = [&](Lists::List larger, Lists::List smaller) {
      credit -= static_cast<std::int64_t>(known.saturate(larger));
      return std::ranges::all_of(smaller, [&](State state) { return known.has(state); });
    };
    const auto [first, second] = halves(pairs_[pair]);
    return covers(second, first) && (question_ == Question::kExcess || covers(first, second));
  }

  const SideBySide& both_;
  Question question_;
  Budget& budget_;
  SetStepper stepper_;
  ListIndex pairs_;
  WordTrail trail_;
  std::uint32_t next_ = 0;
  std::optional<Witness> witness_;
};

std::optional<Witness> search_for(Question question, const Nfa& first, const Nfa& second, Budget& budget,
                                  CompareSteps* steps) {
  const SideBySide both(first, second);
  SetSearch search(both, question, budget);
  search.run_plainly();
  if (steps != nullptr) {
    search.record(*steps);
    steps->whole = search.settled();
  }
  if (search.settled()) return search.witness();
  if (question == Question::kCommon) return common_word_by_states(both, budget);
  if (question == Question::kDifference && is_deterministic(first) && is_deterministic(second)) {
    return difference_by_merging(both, budget);
  }
  search.run_up_to_congruence();
  return search.witness();
}

std::optional<Spelling> word_of_witness(std::optional<Witness> witness) {
  if (!witness) return std::nullopt;
  return std::move(witness->word);
}

}  // namespace

std::optional<Witness> find_difference(const Nfa& first, const Nfa& second, Budget& budget,
                                       CompareSteps* steps) {
  return search_for(Question::kDifference, first, second, budget, steps);
}

std::optional<Spelling> find_excess(const Nfa& first, const Nfa& second, Budget& budget,
                                    CompareSteps* steps) {
  return word_of_witness(search_for(Question::kExcess, first, second, budget, steps));
}

std::optional<Spelling> find_common(const Nfa& first, const Nfa& second, Budget& budget,
                                    CompareSteps* steps) {
  return word_of_witness(search_for(Question::kCommon, first, second, budget, steps));
}

}  // namespace af
