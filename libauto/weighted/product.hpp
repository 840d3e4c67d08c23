#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/product.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// The automata of `make_compatible` side by side: the states of the first, then those of the second.
Weighted side_by_side(Weighted first, const Weighted& second);

/// One step from left to right: the operands and the result.
struct WeightedStage {
  Weighted first;
  Weighted second;
  Lists pairs;  ///< for each state of the result, its state in each operand; one is kNone in a sum
  Weighted result;
};

/// The automaton in which a word weighs the product of its weights (kAnd), their sum (kOr) or, over the
/// rationals, the first minus the others (kDiff). Only states that can be reached are built. Throws for kXor.
Weighted product(std::vector<Weighted> operands, const ProductOptions& options, Budget& budget,
                 std::vector<WeightedStage>* stages = nullptr);

/// `(p,q)`, with ∅ for kNone.
std::string pair_name(Lists::List pair, const Weighted& first, const Weighted& second);

}  // namespace af
