#include "libauto/pushdown/search.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace af::pushdown {
namespace {

constexpr std::uint32_t kOutermostCall = 0;
/// The shortest run may be exponentially long; no budget lets one of this cost be written out.
constexpr std::uint64_t kHighestCost = std::uint64_t{1} << 60;

}  // namespace

RunSearch::RunSearch(const Pda& pda, const Dfa& input, Cost cost, Budget& budget)
    : pda_(pda), budget_(budget) {
  const std::uint32_t first_place = cut_moves(cost);
  call_keys_.intern({});
  calls_.push_back({kNone, offer(kOutermostCall, first_place, input.start, {})});
  while (!queue_.empty()) {
    const std::uint32_t fact = queue_.top().second;
    queue_.pop();
    if (facts_[fact].settled) continue;
    facts_[fact].settled = true;
    const std::uint32_t place = keys_[fact][1];
    const State state = keys_[fact][2];
    if (place < pda.states.size()) {
      accepted_ =
          input.accepting[state] &&
          (pda.accept_by == AcceptBy::kFinalState ? pda.accepting[place] : call_of(fact) == kOutermostCall);
      if (accepted_ || best_ == kNone || state > input_state()) best_ = fact;
      if (accepted_) return;
    }
    budget.spend(operations_at_[place].size());
    for (const std::uint32_t operation : operations_at_[place]) {
      const Symbol read = operations_[operation].read;
      const State next = read == kEpsilon ? state : input.moves.target(state, read);
      if (next != kNone) take({fact, operation, next});
    }
  }
}

// Returns the place where runs begin.
std::uint32_t RunSearch::cut_moves(Cost cost) {
  std::uint32_t places = pda_.states.size();
  std::vector<std::uint32_t> sources;
  for (std::uint32_t index = 0; index < pda_.moves.size(); ++index) {
    const PdaMove& move = pda_.moves[index];
    const std::size_t first = operations_.size();
    for (const Symbol symbol : move.pop) operations_.push_back({Operation::kPop, symbol, move.target});
    for (auto symbol = move.push.rbegin(); symbol != move.push.rend(); ++symbol) {
      operations_.push_back({Operation::kPush, *symbol, move.target});
    }
    if (operations_.size() == first) operations_.push_back({Operation::kStay, kNone, move.target});
    operations_[first].read = move.read;
    operations_[first].move = index;
    operations_[first].cost = cost == Cost::kMoves || move.read != kEpsilon ? 1 : 0;
    sources.push_back(move.source);
    for (std::size_t at = first; at + 1 < operations_.size(); ++at) {
      operations_[at].target = places;
      sources.push_back(places++);
    }
  }
  operations_.push_back(
      {pda_.stack_start == kNone ? Operation::kStay : Operation::kPush, pda_.stack_start, pda_.start});
  sources.push_back(places);
  operations_at_ = Lists::grouped(sources, places + 1);
  return places;
}

std::uint32_t RunSearch::offer(std::uint32_t call, std::uint32_t place, State input, const Fact& fact) {
  budget_.spend(8);
  const auto entry = keys_.intern(std::array{call, place, input});
  if (entry.is_new) {
    facts_.push_back(fact);
    budget_.hold(facts_.size());
  } else if (fact.cost < facts_[entry.index].cost) {
    facts_[entry.index] = fact;
  } else {
    return entry.index;
  }
  queue_.emplace(fact.cost, entry.index);
  return entry.index;
}

void RunSearch::take(const Step& step) {
  const Operation& operation = operations_[step.operation];
  const Fact after{std::min(cost_after(step), kHighestCost), step, {}, false};
  const std::uint32_t call = call_of(step.fact);
  if (operation.kind == Operation::kStay) {
    offer(call, operation.target, step.input, after);
  } else if (operation.kind == Operation::kPush) {
    const auto inner = call_keys_.intern(std::array{operation.symbol, operation.target, step.input});
    const std::uint32_t first_fact = offer(inner.index, operation.target, step.input, after);
    if (inner.is_new) calls_.push_back({operation.symbol, first_fact});
    calls_[inner.index].pushes.push_back(step);
    for (const Step& pop : calls_[inner.index].pops) join(step, pop);
  } else if (operation.symbol == calls_[call].top) {
    calls_[call].pops.push_back(step);
    for (const Step& push : calls_[call].pushes) join(push, step);
  }
}

void RunSearch::join(const Step& push, const Step& pop) {
  const std::uint64_t inside = cost_after(pop) - facts_[calls_[call_of(pop.fact)].first_fact].cost;
  offer(call_of(push.fact), operations_[pop.operation].target, pop.input,
        {std::min(cost_after(push) + inside, kHighestCost), push, pop, false});
}

// Backwards. A call that has returned is followed to its first fact, and then the push that made it this
// time.
std::vector<std::uint32_t> RunSearch::moves() const {
  std::vector<std::uint32_t> moves;
  std::vector<Step> open_pushes;
  for (std::uint32_t index = best_; index != calls_[kOutermostCall].first_fact;) {
    const Fact& fact = facts_[index];
    Step step = fact.step;
    if (fact.pop.fact != kNone) {
      open_pushes.push_back(std::exchange(step, fact.pop));
    } else if (!open_pushes.empty() && index == calls_[call_of(index)].first_fact) {
      step = open_pushes.back();
      open_pushes.pop_back();
    }
    if (operations_[step.operation].move != kNone) moves.push_back(operations_[step.operation].move);
    index = step.fact;
    budget_.spend();
    budget_.hold(moves.size());
  }
  std::reverse(moves.begin(), moves.end());
  return moves;
}

}  // namespace af::pushdown
