#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/pushdown/product.hpp"
#include "libauto/pushdown/run.hpp"
#include "libauto/pushdown/to_grammar.hpp"

// Worked solutions about pushdown automata.
namespace af {

/// Each configuration with the move that led to it.
void explain_run(Document& document, const Pda& pda, const Spelling& word, const PdaRun& run);
/// `pda` is what `grammar_to_pda` made of the grammar.
void explain_grammar_to_pda(Document& document, const Grammar& grammar, const Pda& pda);
void explain_pda_to_grammar(Document& document, const Pda& pda, const Grammar& grammar,
                            const PdaToGrammarSteps& steps);
/// `result` is what `with_acceptance` made of `pda`.
void explain_acceptance(Document& document, const Pda& pda, const Pda& result);
void explain_product(Document& document, const Dfa& dfa, ProductOp op, const Pda& result,
                     const PdaProductSteps& steps);

}  // namespace af
