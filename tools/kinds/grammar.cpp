#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/object/regular.hpp"
#include "tools/kinds/grammar_facts.hpp"
#include "tools/kinds/languages.hpp"
#include "tools/kinds/parse.hpp"

namespace af::cli {
namespace {

Exit run_grammar(Tool& tool, Loaded loaded, const RunRequest& request) {
  return parse(
      tool, std::move(loaded),
      {.words = &request.words, .derivation = request.trace, .tree = request.tree, .verbose = request.trace});
}

}  // namespace

Grammar grammar_of(Tool& tool, Loaded loaded) {
  if (auto* grammar = std::get_if<Grammar>(&loaded.object)) return std::move(*grammar);
  if (!is_regular(loaded.object)) throw wrong_kind(loaded, msg("a grammar"));
  return nfa_to_grammar(tool.nfa_of(std::move(loaded)), {}, tool.budget());
}

Grammar context_free_grammar_of(Tool& tool, Loaded loaded) {
  try {
    if (const auto* grammar = std::get_if<Grammar>(&loaded.object)) require_context_free(*grammar);
  } catch (Error& error) {
    loaded.source.locate(error.diagnostic);
    throw;
  }
  return grammar_of(tool, std::move(loaded));
}

const Commands kGrammarCommands{.run = run_grammar,
                                .facts = grammar_facts,
                                .compare = compare_any_languages,
                                .words = list_language_words,
                                .product = context_free_product};

}  // namespace af::cli
