#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// kDiff is the first language without all the others; kXor is the words in an odd number of them.
enum class ProductOp { kAnd, kOr, kDiff, kXor };

struct ProductOptions {
  ProductOp op = ProductOp::kAnd;
  bool all_pairs = false;  ///< also the tuples that cannot be reached, after those that can
  Naming naming = {};
};

/// The product of one DFA or more over the union of their alphabets. An operand that lacks a move goes to a
/// dead state, kNone in `tuples` and ∅ in a name; the move is left out if that rules out acceptance.
/// `tuples` receives the operands' states that each state of the result stands for.
Dfa product(const std::vector<Dfa>& operands, const ProductOptions& options, Budget& budget,
            Lists* tuples = nullptr);

}  // namespace af
