#include "libauto/explain/grammar_linear.hpp"
#include "libauto/grammar/linear.hpp"
#include "tools/cli/tool.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("gr2af", "[FILE]", msg("Turn a right-linear or left-linear grammar into an NFA."));
  tool.describe(
      msg("The nonterminals become states of the same names. A rule may have several terminals, or none."));
  tool.example("gr2af examples/grammars/ends-in-ab.gr -t table",
               msg("The automaton of a grammar, as a table"));
  tool.example("echo 'S -> Sab | c' | gr2af --steps", msg("A left-linear grammar, rule by rule"));
  return tool.run(argc, argv, [&] {
    af::cli::Loaded loaded = tool.read();
    const auto* grammar = std::get_if<af::Grammar>(&loaded.object);
    // Other descriptions are converted as everywhere, and so is the error that points at a rule in the way.
    if (grammar == nullptr || !af::is_regular_grammar(*grammar))
      return tool.write(tool.nfa_of(std::move(loaded)));
    af::GrammarToNfaSteps steps;
    af::Nfa nfa = af::grammar_to_nfa(*grammar, tool.budget(), tool.naming(), tool.steps() ? &steps : nullptr);
    if (tool.steps()) af::explain_grammar_to_nfa(*tool.steps(), *grammar, nfa, steps);
    tool.write(std::move(nfa));
  });
}
