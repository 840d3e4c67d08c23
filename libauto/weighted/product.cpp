#include "libauto/weighted/product.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/weighted/support.hpp"

namespace af {
namespace {

/// A state of a sum has only one of the two components, and one of a product both.
class WeightedPairs {
 public:
  WeightedPairs(const Weighted& first, const Weighted& second, Budget& budget)
      : first_(first),
        second_(second),
        left_(support_of(first)),
        right_(support_of(second)),
        budget_(budget),
        result_{first.semiring, first.alphabet, {}, {}, {}, {}} {}

  Weighted build(bool multiplies) {
    for (const State p : left_.graph.starts) {
      if (!multiplies) add_start(p, kNone);
      for (std::size_t at = 0; multiplies && at < right_.graph.starts.size(); ++at)
        add_start(p, right_.graph.starts[at]);
    }
    for (std::size_t at = 0; !multiplies && at < right_.graph.starts.size(); ++at)
      add_start(kNone, right_.graph.starts[at]);
    if (pairs.size() == 0) add_start(0, multiplies ? 0 : kNone);
    for (State state = 0; state < pairs.size(); ++state) expand(state, pairs[state][0], pairs[state][1]);
    result_.start.resize(pairs.size(), zero_of(result_.semiring));
    return std::move(result_);
  }

  ListIndex pairs;

 private:
  Weight combined(const std::vector<Weight>& left, State p, const std::vector<Weight>& right, State q) {
    if (p == kNone || q == kNone) return p == kNone ? right[q] : left[p];
    return multiplied(left[p], right[q]);
  }

  Weight multiplied(const Weight& a, const Weight& b) {
    constexpr std::size_t kStepsPerProduct = 100;
    budget_.spend(kStepsPerProduct + a.size() * b.size());
    return multiply_weights(result_.semiring, a, b);
  }

  void add_start(State p, State q) {
    budget_.hold(pairs.intern(std::array{p, q}).index + 1);
    result_.start.push_back(combined(first_.start, p, second_.start, q));
  }

  void add_move(State source, Symbol symbol, Weight weight, State p, State q) {
    result_.moves.push_back({source, symbol, std::move(weight), pairs.intern(std::array{p, q}).index});
    budget_.hold(std::max<std::size_t>(pairs.size(), result_.moves.size()));
  }

  void expand(State state, State p, State q) {
    result_.accept.push_back(combined(first_.accept, p, second_.accept, q));
    if (p == kNone) {
      for (const Move& move : right_.graph.moves.from(q))
        add_move(state, move.symbol, right_.weight_of(move), kNone, move.target);
      return;
    }
    for (const Move& move : left_.graph.moves.from(p)) {
      budget_.spend();
      if (q == kNone) {
        add_move(state, move.symbol, left_.weight_of(move), move.target, kNone);
        continue;
      }
      for (const Move& other : right_.graph.moves.on(q, move.symbol)) {
        add_move(state, move.symbol, multiplied(left_.weight_of(move), right_.weight_of(other)), move.target,
                 other.target);
      }
    }
  }

  const Weighted& first_;
  const Weighted& second_;
  const Support left_;
  const Support right_;
  Budget& budget_;
  Weighted result_;
};

}  // namespace

Weighted side_by_side(Weighted first, const Weighted& second) {
  const State offset = first.states.size();
  first.states = Names::numbered(std::size_t{offset} + second.states.size());
  first.start.insert(first.start.end(), second.start.begin(), second.start.end());
  first.accept.insert(first.accept.end(), second.accept.begin(), second.accept.end());
  for (const WeightedMove& move : second.moves) {
    first.moves.push_back({offset + move.source, move.read, move.weight, offset + move.target});
  }
  return first;
}

std::string pair_name(Lists::List pair, const Weighted& first, const Weighted& second) {
  return filled("({},{})", pair[0] == kNone ? "∅" : first.states[pair[0]],
                pair[1] == kNone ? "∅" : second.states[pair[1]]);
}

Weighted product(std::vector<Weighted> operands, const ProductOptions& options, Budget& budget,
                 std::vector<WeightedStage>* stages) {
  Weighted result = std::move(operands[0]);
  for (std::size_t at = 1; at < operands.size(); ++at) {
    Weighted first = std::move(result);
    Weighted& second = operands[at];
    make_compatible(first, second);
    if (options.op == ProductOp::kXor ||
        (options.op == ProductOp::kDiff && first.semiring != Semiring::kRational)) {
      throw Error(tr("weighted automata over this semiring have no such operation"),
                  tr("'--op or' adds the weights, '--op and' multiplies them, and '--op diff' subtracts "
                     "rational ones"));
    }
    if (options.op == ProductOp::kDiff) {
      for (Weight& weight : second.start) weight = multiply_weights(second.semiring, "-1", weight);
    }
    WeightedPairs builder(first, second, budget);
    result = builder.build(options.op == ProductOp::kAnd);
    if (!options.naming.wants_sets()) result.states = options.naming.make(builder.pairs.size());
    while (result.states.size() < builder.pairs.size()) {
      result.states.add_fresh(pair_name(builder.pairs[result.states.size()], first, second));
    }
    if (stages != nullptr) stages->push_back({first, second, builder.pairs.lists(), result});
  }
  return result;
}

}  // namespace af
