#include "libauto/omega/compare.hpp"

#include <algorithm>

#include "libauto/omega/lasso_search.hpp"
#include "libauto/omega/product.hpp"
#include "libauto/omega/propositions.hpp"
#include "libauto/omega/run.hpp"

namespace af {
namespace {

using Method = BuchiVerdict::Method;

/// Without the moves and start states that no accepting run uses, which may make it deterministic.
Buchi without_dead_ends(Buchi buchi) {
  const std::vector<bool> live = live_states(buchi);
  std::vector<Edge> edges = buchi.moves.edges();
  std::erase_if(edges, [&](const Edge& edge) { return !live[edge.source] || !live[edge.target]; });
  std::erase_if(buchi.starts, [&](State start) { return !live[start]; });
  buchi.moves = MoveTable(live.size(), edges);
  return buchi;
}

std::optional<Lasso> common_word(Buchi first, Buchi second, Budget& budget) {
  const Buchi both = product({std::move(first), std::move(second)}, {}, budget);
  const auto run = accepting_run(both);
  return run ? std::optional(word_of(*run, both.alphabet)) : std::nullopt;
}

/// Direct simulation: `larger` can answer each move of `smaller`, and accepts whenever that does. It proves
/// an inclusion. False also means that finding out would take too long.
bool simulates(const Buchi& larger, const Buchi& smaller) {
  if (larger.starts == smaller.starts && larger.accepting == smaller.accepting &&
      larger.moves == smaller.moves) {
    return true;
  }
  constexpr std::uint64_t kMostWork = 50'000'000;
  const std::size_t columns = larger.moves.state_count();
  const std::size_t rows = smaller.moves.state_count();
  const std::uint64_t round = (rows + smaller.moves.size()) * (columns + larger.moves.size());
  if (round > kMostWork) return false;
  std::vector<bool> answers(rows * columns, true);
  const auto keeps_up = [&](State p, State q) {
    for (const Move& move : smaller.moves.from(p)) {
      const auto replies = larger.moves.on(q, move.symbol);
      const auto is_answer = [&](const Move& reply) { return answers[move.target * columns + reply.target]; };
      if (std::none_of(replies.begin(), replies.end(), is_answer)) return false;
    }
    return !smaller.accepting[p] || larger.accepting[q];
  };
  std::uint64_t work = 0;
  for (bool changed = true; changed; work += (rows + smaller.moves.size()) * columns) {
    if (work > kMostWork) return false;
    changed = false;
    for (std::size_t pair = answers.size(); pair-- > 0;) {
      if (!answers[pair] || keeps_up(pair / columns, pair % columns)) continue;
      answers[pair] = false;
      changed = true;
    }
  }
  return std::all_of(smaller.starts.begin(), smaller.starts.end(), [&](State p) {
    return std::any_of(larger.starts.begin(), larger.starts.end(),
                       [&](State q) { return answers[p * columns + q]; });
  });
}

/// Tries a short word through each of some accepting states, which finds long witnesses that a search by
/// length would not reach.
std::optional<Lasso> guess_excess(const Buchi& first, const Buchi& second, Budget& budget) {
  constexpr int kMostGuesses = 32;
  std::vector<bool> untried = recurrent_states(first);
  for (int guess = 0; guess < kMostGuesses; ++guess) {
    const auto run = run_through(first, untried);
    if (!run) break;
    Lasso word = word_of(*run, first.alphabet);
    if (!accepting_run(second, word, budget)) return word;
    untried[run->loop.front().source] = false;
  }
  return std::nullopt;
}

/// What can be told about an inclusion without the search.
BuchiVerdict check_inclusion_directly(const Buchi& first, const Buchi& second, Budget& budget) {
  if (is_deterministic(second)) {
    const auto excess = common_word(first, complement(second, budget), budget);
    return {!excess, Method::kProduct, excess.value_or(Lasso{})};
  }
  if (const auto excess = guess_excess(first, second, budget)) return {false, Method::kSearch, *excess};
  if (simulates(second, first)) return {true, Method::kSimulation};
  return {std::nullopt, Method::kSearch};
}

BuchiVerdict check_inclusions(Buchi first, Buchi second, bool both_ways,
                              std::optional<std::uint64_t> max_length, Budget& budget) {
  share_alphabet(first, second, budget);
  first = without_dead_ends(std::move(first));
  second = without_dead_ends(std::move(second));
  BuchiVerdict forth = check_inclusion_directly(first, second, budget);
  if (forth.holds == false) return forth;
  BuchiVerdict back = both_ways ? check_inclusion_directly(second, first, budget) : forth;
  back.accepted_by = 2;
  if (back.holds == false) return back;
  if (forth.holds && back.holds) return {true, std::max(forth.method, back.method)};
  return omega::search_lassos(first, second, both_ways, max_length, budget);
}

}  // namespace

BuchiVerdict check_inclusion(Buchi first, Buchi second, std::optional<std::uint64_t> max_length,
                             Budget& budget) {
  return check_inclusions(std::move(first), std::move(second), false, max_length, budget);
}

BuchiVerdict check_equality(Buchi first, Buchi second, std::optional<std::uint64_t> max_length,
                            Budget& budget) {
  return check_inclusions(std::move(first), std::move(second), true, max_length, budget);
}

BuchiVerdict check_disjointness(Buchi first, Buchi second, Budget& budget) {
  const auto common = common_word(std::move(first), std::move(second), budget);
  return {!common, Method::kProduct, common.value_or(Lasso{})};
}

}  // namespace af
