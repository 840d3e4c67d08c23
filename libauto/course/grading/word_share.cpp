#include "libauto/course/grading/word_share.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace af::grading {

double word_share(const std::vector<Length>& lengths, const std::vector<double>& wrong) {
  double lost = 0;
  std::map<std::uint32_t, std::size_t> uniform;  // the lengths with only one outcome, by that outcome
  std::size_t free = 0;
  for (std::size_t at = 0; at < wrong.size(); ++at) {
    const Length& length = lengths[at];
    if (wrong[at] > 0) lost += wrong[at] >= length.minority ? 1 : wrong[at] / length.minority;
    if (length.minority == 0) free = std::max(free, ++uniform[length.commonest]);
  }
  const auto at_stake = static_cast<double>(wrong.size() - free);
  return lost >= at_stake ? 0 : 1 - lost / at_stake;
}

std::vector<Length> lengths_of(const Table& solution) {
  constexpr std::size_t kLeastLongest = 12;
  constexpr std::size_t kMostLongest = 64;
  const std::size_t longest = std::clamp<std::size_t>(2 * solution.sink(), kLeastLongest, kMostLongest);
  std::vector<Length> lengths;
  if (solution.writes.empty()) lengths.push_back({0, solution.marks[solution.start]});
  std::vector<double> weights(solution.marks.size());
  weights[solution.start] = 1;
  for (std::size_t length = 1; length <= longest && solution.symbols > 0; ++length) {
    std::vector<double> after(weights.size());
    std::map<std::uint32_t, double> outcomes;
    for (State state = 0; state < weights.size(); ++state) {
      const double weight = weights[state] / solution.symbols;
      for (Symbol symbol = 0; symbol < solution.symbols && weight > 0; ++symbol) {
        after[solution.target(state, symbol)] += weight;
        outcomes[solution.outcome(state, symbol)] += weight;
      }
    }
    Length& found = lengths.emplace_back();
    found.commonest =
        std::ranges::max_element(outcomes, {}, [](const auto& entry) { return entry.second; })->first;
    // A sum and not a difference from 1, in which a few words among many would be rounded away.
    for (const auto& [outcome, weight] : outcomes) found.minority += outcome == found.commonest ? 0 : weight;
    weights = std::move(after);
  }
  return lengths;
}

std::vector<double> wrong_words(const Table& answer, const Table& solution, const Pairs& pairs,
                                std::size_t count) {
  std::vector<double> wrong;
  wrong.reserve(count);
  if (solution.writes.empty() && count > 0)
    wrong.push_back(answer.marks[answer.start] != solution.marks[solution.start] ? 1 : 0);
  std::vector<double> wrong_moves(pairs.states.size());
  for (std::size_t pair = 0; pair < pairs.states.size(); ++pair) {
    const auto [own, other] = pairs.states[pair];
    for (Symbol symbol = 0; symbol < answer.symbols; ++symbol)
      wrong_moves[pair] += answer.outcome(own, symbol) != solution.outcome(other, symbol) ? 1 : 0;
  }
  std::vector<double> weights(pairs.states.size());
  std::vector<double> after(weights.size());
  weights[0] = 1;
  while (wrong.size() < count) {
    double sum = 0;
    for (std::size_t pair = 0; pair < weights.size(); ++pair) {
      if (weights[pair] == 0) continue;
      const double weight = std::exchange(weights[pair], 0) / solution.symbols;
      if (wrong_moves[pair] > 0) sum += weight * wrong_moves[pair];
      for (Symbol symbol = 0; symbol < answer.symbols; ++symbol)
        after[pairs.next[pair * answer.symbols + symbol]] += weight;
    }
    wrong.push_back(sum);
    weights.swap(after);
  }
  return wrong;
}

}  // namespace af::grading
