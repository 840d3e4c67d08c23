#include "libauto/explain/finite_steps.hpp"
#include "tools/cli/tool.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("nfa2dfa", "[FILE]", msg("Turn an NFA into a DFA by the subset construction."));
  const auto& partial = tool.flag("partial", msg("leave out the empty set"));
  const auto& all_subsets = tool.flag("all-subsets", msg("build the whole power set, reachable or not"));
  tool.example("re2nfa '(a+b)*abb' | nfa2dfa -t table", msg("The DFA of an expression, as a table"));
  tool.example("re2nfa --method glushkov 'a*ab' | nfa2dfa --names sets --steps",
               msg("States named after their subsets, with the worked solution"));
  return tool.run(argc, argv, [&] {
    const af::DeterminizeOptions options{!partial, all_subsets, tool.naming()};
    const af::Nfa nfa = tool.read_nfa();
    tool.write(tool.steps() != nullptr ? af::explain_determinize(*tool.steps(), nfa, options, tool.budget())
                                       : af::determinize(nfa, options, tool.budget()));
  });
}
