#pragma once

#include <vector>

#include "tools/kinds/commands.hpp"

// The commands that grammars, pushdown automata and Turing machines share.
namespace af::cli {

CompareAnswer compare_any_languages(Tool& tool, Loaded first, Loaded second, const CompareRequest& request);
Exit list_language_words(Tool& tool, Loaded loaded, const WordsRequest& request);
/// One grammar or pushdown automaton, with regular languages; the result is of its kind.
Object context_free_product(Tool& tool, std::vector<Loaded> operands, const ProductOptions& options);

/// A grammar as it is, or a grammar for a regular language. Throws for anything else.
Grammar grammar_of(Tool& tool, Loaded loaded);
/// The same, but it points at a rule that is not context-free.
Grammar context_free_grammar_of(Tool& tool, Loaded loaded);

}  // namespace af::cli
