#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/finite/product.hpp"
#include "libauto/pushdown/pda.hpp"

namespace af {

struct PdaProductSteps {
  Pda worked;   ///< the pushdown automaton, accepting by final state
  Lists pairs;  ///< for each state of the result, those of `worked` and of the DFA (kNone: its dead state)
};

/// The words of `pda` that `dfa` accepts (kAnd) or rejects (kDiff), over the union of their alphabets, by
/// final state. Throws for the other operations.
Pda product(const Pda& pda, const Dfa& dfa, const ProductOptions& options, Budget& budget,
            PdaProductSteps* steps = nullptr);

}  // namespace af
