#include "tools/kinds/commands.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afrun", "MACHINE [WORD…]", msg("Run a machine, or test a language, on words."));
  tool.describe(
      msg("It prints accept or reject and the word, the output of a Mealy or Moore machine, or a weight. "
          "Without words, "
          "it reads them from standard input, one a line. The exit status is 0 if all are accepted."));
  const af::cli::WordList words(tool);
  const auto& trace = tool.flag("trace", msg("show the states that each run goes through"));
  const auto& tree =
      tool.flag("tree", msg("show the tree of configurations; -t or -o can ask for a picture"));
  tool.example("afrun -e '(a+b)*abb' abb aabb", msg("Test two words"));
  tool.example("re2nfa --method glushkov '(0+1)*01' | afrun - 001 --tree", msg("See every run of an NFA"));
  return tool.run(argc, argv, [&] {
    const af::cli::Operand machine = tool.take_operand();
    const bool piped = machine.text == "-" && !machine.is_expression;
    af::cli::Loaded loaded = tool.load(machine);
    if (piped && !words.given()) {
      throw af::Error(af::tr("the machine came from standard input, so the words cannot"),
                      af::tr("give them after '-', or with --words FILE"));
    }
    const auto run = af::cli::commands_for(loaded.object, true).run;
    if (run == nullptr) throw af::cli::wrong_kind(loaded, msg("a machine or a language"));
    return run(tool, std::move(loaded), {words, trace, tree});
  });
}
