#include "libauto/explain/grammar_linear.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/linear.hpp"
#include "tools/cli/tool.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("af2gr", "[FILE]", msg("Turn a finite automaton into a right-linear grammar."));
  tool.describe(msg("The states become nonterminals of the same names, unless --names is given."));
  const auto& left = tool.flag("left", msg("write a left-linear grammar"));
  const auto& epsilon_rules = tool.flag("epsilon-rules", msg("end words by q → ε, rather than by p → a"));
  tool.example("dfamin -e '(a+b)*abb' | af2gr --names letters",
               msg("A grammar for the words that end in abb"));
  tool.example("dfamin -e 'ab*' | af2gr --left --steps", msg("A left-linear grammar, move by move"));
  return tool.run(argc, argv, [&] {
    af::Nfa nfa = tool.read_nfa();
    if (tool.given("names") && !tool.naming().wants_sets())
      nfa.states = tool.naming().make(nfa.states.size());
    const af::NfaToGrammarOptions options{left, epsilon_rules};
    af::NfaToGrammarSteps steps;
    af::Grammar grammar = af::nfa_to_grammar(nfa, options, tool.budget(), tool.steps() ? &steps : nullptr);
    if (tool.steps()) af::explain_nfa_to_grammar(*tool.steps(), nfa, options, grammar, steps);
    if (af::has_empty_language(grammar)) tool.note(af::tr("the language is empty"));
    tool.write(std::move(grammar));
  });
}
