#include "libauto/omega/product.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/omega/propositions.hpp"

namespace af {
namespace {

using Construction = BuchiStage::Construction;

bool accepts_in(const Buchi& buchi, State state) { return state != kNone && buchi.accepting[state]; }
std::span<const Move> moves_from(const Buchi& buchi, State state) {
  return state == kNone ? std::span<const Move>() : buchi.moves.from(state);
}

/// The constructions, on automata that share their alphabet. Each builds the tuples that can be reached.
class BuchiBuilder {
 public:
  BuchiBuilder(const Naming& naming, Budget& budget, std::vector<BuchiStage>* stages)
      : naming_(naming), budget_(budget), stages_(stages) {}

  Buchi intersection(const Buchi& first, const Buchi& second) {
    for (const State p : first.starts) {
      for (const State q : second.starts) add_start(std::array{p, q, 0U});
    }
    return explore(Construction::kIntersection, first, second, [&](State p, State q, std::uint32_t awaited) {
      const bool arrived = awaited == 0 ? first.accepting[p] : second.accepting[q];
      const std::uint32_t next = arrived ? 1 - awaited : awaited;
      for (const Move& move : first.moves.from(p)) {
        budget_.spend();
        for (const Move& other : second.moves.on(q, move.symbol)) {
          add_move(move.symbol, std::array{move.target, other.target, next});
        }
      }
      return awaited == 0 && arrived;
    });
  }

  /// Deterministic automata run in step, and others side by side.
  Buchi union_of(const Buchi& first, const Buchi& second) {
    if (is_deterministic(first) && is_deterministic(second) &&
        first.starts.size() + second.starts.size() == 2) {
      add_start(std::array{first.starts[0], second.starts[0]});
    } else {
      for (const State p : first.starts) add_start(std::array{p, kNone});
      for (const State q : second.starts) add_start(std::array{kNone, q});
    }
    return explore(Construction::kUnion, first, second, [&](State p, State q, std::uint32_t /*unused*/) {
      for (const Move& move : moves_from(first, p)) {
        add_move(move.symbol,
                 std::array{move.target, q == kNone ? kNone : second.moves.target(q, move.symbol)});
      }
      for (const Move& move : moves_from(second, q)) {
        if (p == kNone || first.moves.target(p, move.symbol) == kNone)
          add_move(move.symbol, std::array{kNone, move.target});
      }
      return accepts_in(first, p) || accepts_in(second, q);
    });
  }

  Buchi complement(const Buchi& buchi) {
    if (!is_deterministic(buchi)) {
      throw Error(tr("only a deterministic Büchi automaton can be complemented"),
                  tr("'--op and' and '--op or' take any Büchi automata"));
    }
    add_start(buchi.starts.empty() ? std::array{kNone, 1U} : std::array{buchi.starts[0], 0U});
    return explore(Construction::kComplement, buchi, buchi,
                   [&](State p, std::uint32_t past, std::uint32_t /*unused*/) {
                     for (Symbol symbol = 0; symbol < buchi.alphabet.size(); ++symbol) {
                       const State target = p == kNone ? kNone : buchi.moves.target(p, symbol);
                       if (past == 0 && target != kNone) add_move(symbol, std::array{target, 0U});
                       if (!accepts_in(buchi, target)) add_move(symbol, std::array{target, 1U});
                     }
                     return past == 1;
                   });
  }

 private:
  void add_start(Lists::List tuple) {
    result_.starts.push_back(tuples_.intern(tuple).index);
    budget_.hold(tuples_.size());
  }

  void add_move(Symbol symbol, Lists::List tuple) {
    constexpr std::size_t kMovesPerState = 8;
    budget_.spend();
    result_.moves.add(symbol, tuples_.intern(tuple).index);
    budget_.hold(std::max<std::size_t>(tuples_.size(), result_.moves.size() / kMovesPerState));
  }

  /// `expand` adds the moves of a tuple and tells whether it accepts.
  template <class Expand>
  Buchi explore(Construction construction, const Buchi& first, const Buchi& second, Expand expand) {
    for (State state = 0; state < tuples_.size(); ++state) {
      const Lists::List tuple = tuples_[state];
      result_.accepting.push_back(expand(tuple[0], tuple[1], tuple.back()));
      result_.moves.sort_and_end_row();
    }
    result_.alphabet = first.alphabet;
    if (!naming_.wants_sets()) result_.states = naming_.make(tuples_.size());
    if (naming_.wants_sets() || stages_ != nullptr) {
      BuchiStage stage{construction, first.states, second.states, tuples_.lists(), {}};
      while (result_.states.size() < tuples_.size())
        result_.states.add_fresh(stage.tuple_name(result_.states.size()));
      if (stages_ != nullptr) {
        stage.result = result_;
        stages_->push_back(std::move(stage));
      }
    }
    tuples_ = {};
    return std::exchange(result_, {});
  }

  const Naming& naming_;
  Budget& budget_;
  std::vector<BuchiStage>* stages_;
  ListIndex tuples_;
  Buchi result_;
};

}  // namespace

bool is_deterministic(const Buchi& buchi) {
  const auto same_symbol = [](const Move& a, const Move& b) { return a.symbol == b.symbol; };
  for (State state = 0; state < buchi.moves.state_count(); ++state) {
    const auto row = buchi.moves.from(state);
    if (std::adjacent_find(row.begin(), row.end(), same_symbol) != row.end()) return false;
  }
  return buchi.starts.size() <= 1;
}

std::string BuchiStage::tuple_name(State state) const {
  const Lists::List tuple = tuples[state];
  const auto name = [](const Names& names, State inner) { return inner == kNone ? "∅" : names[inner]; };
  if (construction == Construction::kComplement)
    return filled("({},{})", name(first, tuple[0]), tuple[1] + 1);
  const std::string pair = name(first, tuple[0]) + "," + name(second, tuple[1]);
  return construction == Construction::kUnion ? "(" + pair + ")" : filled("({},{})", pair, tuple[2] + 1);
}

Buchi complement(const Buchi& buchi, Budget& budget) {
  const Naming numbered;
  return BuchiBuilder(numbered, budget, nullptr).complement(buchi);
}

Buchi product(std::vector<Buchi> operands, const ProductOptions& options, Budget& budget,
              std::vector<BuchiStage>* stages) {
  // A complement is taken over the symbols of all the operands, which the first has after one pass.
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t at = 1; at < operands.size(); ++at) share_alphabet(operands[0], operands[at], budget);
  }
  BuchiBuilder builder(options.naming, budget, stages);
  Buchi result = std::move(operands[0]);
  for (std::size_t at = 1; at < operands.size(); ++at) {
    const Buchi& next = operands[at];
    switch (options.op) {
      case ProductOp::kAnd: result = builder.intersection(result, next); break;
      case ProductOp::kOr: result = builder.union_of(result, next); break;
      case ProductOp::kDiff: result = builder.intersection(result, builder.complement(next)); break;
      case ProductOp::kXor: {
        const Buchi only_before = builder.intersection(result, builder.complement(next));
        const Buchi only_next = builder.intersection(next, builder.complement(result));
        result = builder.union_of(only_before, only_next);
      }
    }
  }
  return result;
}

}  // namespace af
