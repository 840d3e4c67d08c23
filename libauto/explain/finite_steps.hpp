#pragma once

#include <optional>
#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/finite/product.hpp"

// Worked solutions for finite automata. Each returns what the algorithm that it is named after returns, and
// adds to the document a heading of level 1, the operands, the work and the result.
namespace af {

Dfa explain_determinize(Document& document, const Nfa& nfa, const DeterminizeOptions& options,
                        Budget& budget);
Dfa explain_minimize(Document& document, const Dfa& dfa, const MinimizeOptions& options, Budget& budget);
Dfa explain_product(Document& document, const std::vector<Dfa>& operands, const ProductOptions& options,
                    Budget& budget);

/// `to_dfa` with its steps: nothing is added for an automaton that is already deterministic.
Dfa explain_to_dfa(Document& document, const Nfa& nfa, Budget& budget);

/// Which of `find_difference`, `find_excess` and `find_common` to explain.
enum class LanguageClaim { kEqual, kSubset, kDisjoint };
/// The word that refutes the claim, or nothing if it holds. A word of both languages is `accepted_by` 1.
std::optional<Witness> explain_comparison(Document& document, const Nfa& first, const Nfa& second,
                                          LanguageClaim claim, Budget& budget);

/// The ε-moves as a relation T, its closure T*, and each state's ε-closure, under no heading.
void explain_closures(Document& document, const Nfa& nfa);

}  // namespace af
