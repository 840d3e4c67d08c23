#include "libauto/explain/pushdown_steps.hpp"
#include "libauto/pushdown/from_grammar.hpp"
#include "tools/kinds/languages.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("gr2pda", "[FILE]", msg("Turn a context-free grammar into a pushdown automaton."));
  tool.describe(
      msg("The automaton has one state and accepts by empty stack, or three with --accept-by final-state."));
  tool.example("gr2pda examples/grammars/dyck.gr -t delta", msg("The moves for balanced brackets"));
  tool.example("gr2pda examples/grammars/dyck.gr --accept-by final-state | afrun - '(())' --trace",
               msg("A run that ends in an accepting state"));
  return tool.run(argc, argv, [&] {
    const af::Grammar grammar = af::cli::context_free_grammar_of(tool, tool.read());
    const af::Pda pda = af::grammar_to_pda(
        grammar, tool.read_options().accept_by.value_or(af::AcceptBy::kEmptyStack), tool.naming());
    if (af::Document* steps = tool.steps()) af::explain_grammar_to_pda(*steps, grammar, pda);
    tool.write(pda);
  });
}
