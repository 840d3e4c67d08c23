#include "libauto/pushdown/product.hpp"

#include <array>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/pushdown/acceptance.hpp"

namespace af {

Pda product(const Pda& pda, const Dfa& dfa, const ProductOptions& options, Budget& budget,
            PdaProductSteps* steps) {
  if (options.op != ProductOp::kAnd && options.op != ProductOp::kDiff) {
    throw Error(
        tr("a context-free language can only be intersected with regular ones, or have them taken away"),
        tr("use --op and, or --op diff"));
  }
  const bool wanted = options.op == ProductOp::kAnd;
  const Pda worked = with_acceptance(pda, AcceptBy::kFinalState);
  const std::vector<Symbol> in_dfa = translation(pda.alphabet, dfa.alphabet);
  std::vector<State> sources;
  sources.reserve(worked.moves.size());
  for (const PdaMove& move : worked.moves) sources.push_back(move.source);
  const Lists moves_from = Lists::grouped(sources, worked.states.size());

  Pda result;
  result.alphabet = merged(pda.alphabet, dfa.alphabet);
  result.stack_alphabet = worked.stack_alphabet;
  result.stack_start = worked.stack_start;
  ListIndex pairs;
  const auto add_moves_of_new_pairs = [&] {
    for (auto pair = static_cast<State>(result.accepting.size()); pair < pairs.size(); ++pair) {
      const State own = pairs[pair][0];
      const State other = pairs[pair][1];
      result.accepting.push_back(worked.accepting[own] && (other != kNone && dfa.accepting[other]) == wanted);
      for (const std::uint32_t index : moves_from[own]) {
        const PdaMove& move = worked.moves[index];
        State next = other;
        if (move.read != kEpsilon && other != kNone) {
          next = in_dfa[move.read] == kNone ? kNone : dfa.moves.target(other, in_dfa[move.read]);
        }
        if (next == kNone && wanted) continue;
        result.moves.push_back(
            {pair, move.read, move.pop, move.push, pairs.intern(std::array{move.target, next}).index});
      }
      budget.spend(8 * moves_from[own].size());
      budget.hold(pairs.size() + result.moves.size());
    }
  };
  pairs.intern(std::array{worked.start, dfa.start});
  add_moves_of_new_pairs();
  if (options.all_pairs) {
    budget.hold(std::uint64_t{worked.states.size()} * dfa.states.size());
    for (State own = 0; own < worked.states.size(); ++own) {
      for (State other = 0; other < dfa.states.size(); ++other) pairs.intern(std::array{own, other});
    }
    add_moves_of_new_pairs();
  }

  if (!options.naming.wants_sets()) result.states = options.naming.make(pairs.size());
  for (State pair = result.states.size(); pair < pairs.size(); ++pair) {
    const State other = pairs[pair][1];
    result.states.add_fresh(
        filled("({},{})", worked.states[pairs[pair][0]], other == kNone ? "∅" : dfa.states[other]));
  }
  if (steps != nullptr) *steps = {worked, pairs.lists()};
  return result;
}

}  // namespace af
