#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/product.hpp"
#include "libauto/omega/buchi.hpp"

namespace af {

/// At most one start state, and at most one move for each state and symbol.
bool is_deterministic(const Buchi& buchi);

/// One construction on the way to a product.
struct BuchiStage {
  enum class Construction {
    kIntersection,  ///< states (p, q, i), where i is 0 or 1: the operand whose accepting state is awaited
    kUnion,         ///< states (p, q); either may be kNone
    kComplement,    ///< of `first`: states (p, i), where p may be kNone and i is 1 once no accepting state is
                    ///< to come
  };
  Construction construction = Construction::kIntersection;
  Names first;  ///< the operands' states
  Names second;
  Lists tuples;  ///< what each state of the result stands for
  Buchi result;

  /// `(p,q,1)`.
  std::string tuple_name(State state) const;
};

/// The complement of a deterministic automaton, which needs a guess (Kurshan, 1987); at most 2n + 2 states.
Buchi complement(const Buchi& buchi, Budget& budget);

/// Combines the operands from left to right. The intersection and the union of deterministic automata are
/// deterministic. kDiff and kXor throw unless those that they must complement are deterministic.
Buchi product(std::vector<Buchi> operands, const ProductOptions& options, Budget& budget,
              std::vector<BuchiStage>* stages = nullptr);

}  // namespace af
