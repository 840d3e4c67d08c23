#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/grammar/linear.hpp"

// The conversions between regular grammars and automata, rule by move.
namespace af {

void explain_grammar_to_nfa(Document& document, const Grammar& grammar, const Nfa& result,
                            const GrammarToNfaSteps& steps);
void explain_nfa_to_grammar(Document& document, const Nfa& nfa, const NfaToGrammarOptions& options,
                            const Grammar& result, const NfaToGrammarSteps& steps);

}  // namespace af
