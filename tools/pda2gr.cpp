#include "libauto/explain/pushdown_steps.hpp"
#include "tools/kinds/commands.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("pda2gr", "[FILE]", msg("Turn a pushdown automaton into a context-free grammar."));
  tool.describe(
      msg("The nonterminal [p,X,q] derives what is read from state p until X is popped in state q. Useless "
          "triples are left out. --accept-by says how an automaton accepts whose file does not."));
  tool.example("pda2gr examples/pushdown/anbn.yaml", msg("A grammar for as many b as a"));
  tool.example("pda2gr examples/pushdown/palindromes.yaml | afwords --max-length 3",
               msg("The shortest palindromes"));
  return tool.run(argc, argv, [&] {
    const af::cli::Loaded loaded = tool.read();
    const auto* pda = std::get_if<af::Pda>(&loaded.object);
    if (pda == nullptr) throw af::cli::wrong_kind(loaded, msg("a pushdown automaton"));
    af::PdaToGrammarSteps done;
    const af::Grammar grammar =
        af::pda_to_grammar(*pda, tool.budget(), tool.steps() != nullptr ? &done : nullptr);
    if (af::Document* steps = tool.steps()) af::explain_pda_to_grammar(*steps, *pda, grammar, done);
    if (grammar.rules.empty()) tool.note(af::tr("the language is empty"));
    tool.write(grammar);
  });
}
