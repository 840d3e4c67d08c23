#include "tools/commands/statistics.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afstat", "[FILE]", msg("Show the kind, sizes and properties of any object."));
  tool.describe(
      msg("--require takes deterministic, complete, minimal, trim, no-epsilon, empty, finite, universal, "
          "right-linear, "
          "left-linear, context-free, reduced, no-units, no-left-recursion, left-factored, cnf, gnf, ll1 and "
          "max-states=N. "
          "The exit status is 1 if one does not hold, and 3 if one cannot be decided."));
  const auto& require = tool.text("require", "LIST", msg("check these properties, separated by commas"));
  const auto& pump = tool.text("pump", "WORD", msg("split an accepted word as the pumping lemma does"));
  const auto& classes = tool.flag(
      "classes", msg("the Myhill–Nerode classes; of a machine with output, the distinguishability numbers"));
  const auto& closures = tool.flag("closures", msg("the ε-closure of each state"));
  const auto& matrix = tool.flag("matrix", msg("the transition matrix"));
  const auto& transfer =
      tool.text("transfer", "P,Q", msg("a shortest input that leads from state P to state Q"));
  tool.flag("parts", msg("list the sinks and connected parts even of a very large automaton"));
  tool.example("afstat -e '(a+b)*abb' --classes", msg("The properties and classes of a language"));
  tool.example("re2nfa 'a*b' | dfamin | afstat --require complete,minimal",
               msg("Check an automaton in a script"));
  return tool.run(argc, argv, [&] {
    return af::cli::show_statistics(tool, {pump, classes, closures, matrix, transfer}, require);
  });
}
