#include "libauto/pushdown/acceptance.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace af {
namespace {

State add_plain_state(Pda& pda) {
  std::uint32_t number = pda.states.size();
  while (pda.states.contains("q" + std::to_string(number))) ++number;
  pda.accepting.resize(pda.states.size() + 1);
  return pda.states.intern("q" + std::to_string(number));
}

// A new symbol lies under the stack, and is popped on the way to a new last state where `pda` would accept.
// The result accepts the same words by either rule.
Pda with_marked_bottom(const Pda& pda) {
  Pda result = pda;
  const Symbol bottom = result.stack_alphabet.add_fresh(result.stack_alphabet.contains("#") ? "⊥" : "#");
  result.stack_start = bottom;
  if (pda.stack_start != kNone) {
    result.start = add_plain_state(result);
    result.moves.insert(result.moves.begin(),
                        {result.start, kEpsilon, {bottom}, {pda.stack_start, bottom}, pda.start});
  }
  const State last = add_plain_state(result);
  const auto drain_from = [&](State state) {
    for (Symbol top = 0; top <= bottom; ++top) result.moves.push_back({state, kEpsilon, {top}, {}, last});
  };
  for (State state = 0; state < pda.states.size(); ++state) {
    if (pda.accept_by == AcceptBy::kEmptyStack) {
      result.moves.push_back({state, kEpsilon, {bottom}, {}, last});
    } else if (pda.accepting[state]) {
      drain_from(state);
    }
  }
  if (pda.accept_by == AcceptBy::kFinalState) drain_from(last);
  result.accepting.assign(result.states.size(), false);
  result.accept_by = AcceptBy::kEmptyStack;
  return result;
}

}  // namespace

Pda with_acceptance(const Pda& pda, AcceptBy accept_by) {
  if (pda.accept_by == accept_by) return pda;
  Pda result = with_marked_bottom(pda);
  result.accept_by = accept_by;
  result.accepting.back() = accept_by == AcceptBy::kFinalState;
  return result;
}

// The marked bottom gives a move that pops nothing something to put back, and keeps the stack from being
// empty halfway through a move that pops several symbols.
Pda with_single_pops(const Pda& pda) {
  const bool pops_singly = std::all_of(pda.moves.begin(), pda.moves.end(),
                                       [](const PdaMove& move) { return move.pop.size() == 1; });
  if (pops_singly && pda.stack_start != kNone && pda.accept_by == AcceptBy::kEmptyStack) return pda;
  Pda result = with_marked_bottom(pda);
  for (const PdaMove& move : std::exchange(result.moves, {})) {
    for (Symbol top = 0; move.pop.empty() && top < result.stack_alphabet.size(); ++top) {
      result.moves.push_back({move.source, move.read, {top}, move.push, move.target});
      result.moves.back().push.push_back(top);
    }
    State source = move.source;
    for (std::size_t at = 0; at < move.pop.size(); ++at) {
      const bool is_last = at + 1 == move.pop.size();
      const State target = is_last ? move.target : add_plain_state(result);
      result.moves.push_back(
          {source, at == 0 ? move.read : kEpsilon, {move.pop[at]}, is_last ? move.push : Word(), target});
      source = target;
    }
  }
  return result;
}

}  // namespace af
