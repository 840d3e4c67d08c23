// If two Büchi automata differ, they differ on a word u(v)^ω (Büchi, 1962). All that matters about u is the
// set of states that it leads to, and all that matters about v is its profile: from which state to which it
// leads, and whether it can pass an accepting state on the way. So the search goes through the words by
// length and keeps one for each set and each profile. There are finitely many, and when no new one comes up,
// the automata are proved to agree.
#include "libauto/omega/lasso_search.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/finite/closure.hpp"
#include "libauto/finite/components.hpp"

namespace af::omega {
namespace {

/// Distinct lists, each with the first word that gave it. List 0 is the empty word's.
class WordClasses {
 public:
  explicit WordClasses(Lists::List of_empty_word) { lists.intern(of_empty_word); }

  /// Adds the classes of the words that are one symbol longer; `step` gives a list's successor.
  template <class Step>
  void lengthen(std::uint32_t symbols, Step step, Budget& budget) {
    constexpr std::size_t kItemsPerState = 4;
    for (const std::uint32_t end = lists.size(); expanded_ < end; ++expanded_) {
      for (Symbol symbol = 0; symbol < symbols; ++symbol) {
        const std::vector<std::uint32_t> next = step(lists[expanded_], symbol);
        budget.spend(kStepsPerItem * (4 + lists[expanded_].size() + next.size()));
        if (lists.intern(next).is_new) came_from_.push_back({symbol, expanded_});
        budget.hold(lists.size() + lists.lists().item_count() / kItemsPerState);
      }
    }
  }
  bool is_complete() const { return expanded_ == lists.size(); }

  Word word(std::uint32_t index) const {
    Word word;
    for (; index != 0; index = came_from_[index].target) word.push_back(came_from_[index].symbol);
    std::reverse(word.begin(), word.end());
    return word;
  }

  static constexpr std::uint64_t kStepsPerItem = 8;
  ListIndex lists;

 private:
  std::vector<Move> came_from_{{kNone, kNone}};
  std::uint32_t expanded_ = 0;
};

Buchi side_by_side(const Buchi& first, const Buchi& second) {
  Buchi both = first;
  const State offset = first.moves.state_count();
  for (const State start : second.starts) both.starts.push_back(offset + start);
  for (State state = 0; state < second.moves.state_count(); ++state) {
    both.accepting.push_back(second.accepting[state]);
    for (const Move& move : second.moves.from(state)) both.moves.add(move.symbol, offset + move.target);
    both.moves.end_row();
  }
  return both;
}

// A profile is a sorted list of pairs: a source, then twice a target, plus 1 if an accepting state is passed.

std::vector<std::uint32_t> empty_word_profile(const Buchi& buchi) {
  std::vector<std::uint32_t> profile;
  for (State state = 0; state < buchi.moves.state_count(); ++state)
    profile.insert(profile.end(), {state, 2 * state});
  return profile;
}

std::vector<std::uint32_t> extended_profile(const Buchi& buchi, Lists::List profile, Symbol symbol,
                                            Budget& budget) {
  std::vector<std::uint32_t> extended;
  std::vector<std::uint32_t> ends;
  for (std::size_t at = 0; at < profile.size();) {
    const State source = profile[at];
    for (ends.clear(); at < profile.size() && profile[at] == source; at += 2) {
      for (const Move& move : buchi.moves.on(profile[at + 1] / 2, symbol)) {
        ends.push_back(2 * move.target + (buchi.accepting[move.target] ? 1 : profile[at + 1] % 2));
      }
    }
    budget.spend(WordClasses::kStepsPerItem * ends.size());
    std::sort(ends.begin(), ends.end());
    for (std::size_t end = 0; end < ends.size(); ++end) {
      if (end + 1 == ends.size() || ends[end + 1] / 2 != ends[end] / 2)
        extended.insert(extended.end(), {source, ends[end]});
    }
  }
  return extended;
}

/// The states from which v^ω is accepted, for a word v with this profile.
std::vector<State> winning_states(Lists::List profile, std::uint32_t states) {
  std::vector<Edge> edges;
  for (std::size_t at = 0; at < profile.size(); at += 2) {
    edges.push_back({profile[at], profile[at + 1] % 2, profile[at + 1] / 2});
  }
  const MoveTable graph(states, edges);
  const Components components = strong_components(graph);
  std::vector<bool> loops(states);
  for (const Edge& edge : edges) {
    if (edge.symbol == 1 && components.of[edge.source] == components.of[edge.target])
      loops[edge.source] = true;
  }
  return members(productive(graph, loops));
}

class LassoSearch {
 public:
  LassoSearch(const Buchi& first, const Buchi& second, bool both_ways, Budget& budget)
      : both_(side_by_side(first, second)),
        offset_(first.moves.state_count()),
        both_ways_(both_ways),
        budget_(budget),
        prefixes_(both_.starts),
        periods_(empty_word_profile(both_)) {}

  /// Tries the prefixes and periods that are one symbol longer, and fills in `verdict` if that decides.
  void lengthen(BuchiVerdict& verdict) {
    SetStepper stepper(both_.moves);
    const std::uint32_t states = both_.moves.state_count();
    const std::uint32_t old_prefixes = prefixes_.lists.size();
    const std::uint32_t old_periods = periods_.lists.size();
    prefixes_.lengthen(
        both_.alphabet.size(), [&](Lists::List set, Symbol symbol) { return stepper.step(set, symbol); },
        budget_);
    for (std::uint32_t winners = 0; winners < winners_.size(); ++winners) {
      if (find_witness(winners, old_prefixes, verdict)) return;
    }
    periods_.lengthen(
        both_.alphabet.size(),
        [&](Lists::List profile, Symbol symbol) { return extended_profile(both_, profile, symbol, budget_); },
        budget_);
    for (std::uint32_t period = old_periods; period < periods_.lists.size(); ++period) {
      budget_.spend(WordClasses::kStepsPerItem * (32 + 2 * states + periods_.lists[period].size()));
      const ListIndex::Entry winners = winners_.intern(winning_states(periods_.lists[period], states));
      if (!winners.is_new) continue;
      period_of_.push_back(period);
      if (find_witness(winners.index, 0, verdict)) return;
    }
    ++verdict.length;
    if (prefixes_.is_complete() && periods_.is_complete()) verdict.holds = true;
  }

 private:
  bool find_witness(std::uint32_t winners, std::uint32_t first_prefix, BuchiVerdict& verdict) {
    std::vector<bool> wins(both_.moves.state_count());
    budget_.spend(1 + winners_[winners].size());
    for (const State state : winners_[winners]) wins[state] = true;
    for (std::uint32_t prefix = first_prefix; prefix < prefixes_.lists.size(); ++prefix) {
      budget_.spend(1 + prefixes_.lists[prefix].size());
      std::array<bool, 2> accepted{};
      for (const State state : prefixes_.lists[prefix]) {
        if (wins[state]) accepted[state < offset_ ? 0 : 1] = true;
      }
      if (accepted[0] == accepted[1] || (accepted[1] && !both_ways_)) continue;
      verdict.holds = false;
      verdict.accepted_by = accepted[0] ? 1 : 2;
      verdict.witness = shortest_form({spell(prefixes_.word(prefix), both_.alphabet),
                                       spell(periods_.word(period_of_[winners]), both_.alphabet)});
      return true;
    }
    return false;
  }

  const Buchi both_;
  const State offset_;
  const bool both_ways_;
  Budget& budget_;
  WordClasses prefixes_;
  WordClasses periods_;
  ListIndex winners_;                     ///< the distinct sets of winning states
  std::vector<std::uint32_t> period_of_;  ///< the first period with each
};

}  // namespace

BuchiVerdict search_lassos(const Buchi& first, const Buchi& second, bool both_ways,
                           std::optional<std::uint64_t> max_length, Budget& budget) {
  BuchiVerdict verdict{std::nullopt, BuchiVerdict::Method::kSearch};
  LassoSearch search(first, second, both_ways, budget);
  try {
    while (!verdict.holds && verdict.length != max_length) search.lengthen(verdict);
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    verdict.exhausted = error.diagnostic;
  }
  return verdict;
}

}  // namespace af::omega
