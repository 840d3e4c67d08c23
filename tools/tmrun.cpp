#include "tools/kinds/turing_run.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("tmrun", "MACHINE [WORD...]", msg("Run a Turing machine."));
  tool.describe(
      msg("The result is accept, reject, halt (it has no accepting states), loop (proved) or undecided. "
          "Without a word, the tape is empty, or as a simulator's file sets it. --max-steps limits the moves "
          "on each word, and --max-states the cells of the tape."));
  const af::cli::WordList words(tool);
  const auto& trace = tool.flag("trace", msg("print each configuration"));
  const auto& notation =
      tool.choice("notation", {"inline", "pair"}, msg("configurations as 'ab q1 ba' or as '(q1, ab[b]a)'"));
  const auto& diagram = tool.text("diagram", "FILE", msg("draw the tape over time, in a .svg or .png file"));
  tool.default_budget(af::Budget::kDefaultStates, af::cli::kTuringSteps);
  tool.example("tmrun examples/turing/anbncn.yaml aabbcc", msg("is the word accepted?"));
  tool.example("tmrun examples/turing/binary-complement.yaml 0110 --trace", msg("the run, move by move"));
  tool.example("echo 1RB1LB_1LA1RZ | tmrun --diagram beaver.svg", msg("a busy beaver and its picture"));
  return tool.run(argc, argv, [&] {
    af::cli::Loaded loaded = tool.load(tool.take_operand());
    auto* machine = std::get_if<af::TuringMachine>(&loaded.object);
    if (machine == nullptr) throw wrong_kind(loaded, kind_description(af::Kind::kTm));
    if (diagram && tool.operands().size() > 1) throw af::Error(af::tr("--diagram draws the run on one word"));
    const af::Spelling example = spell(machine->example_input, machine->tape_alphabet);
    af::cli::TuringSession session(
        tool, std::move(*machine), words,
        {trace, notation == "pair" ? af::TmNotation::kPair : af::TmNotation::kInline, diagram.value_or("")});
    if (words.given()) {
      words.for_each([&](std::string_view typed) { session.run_typed(typed); });
    } else {
      session.run(example);
    }
    return session.status();
  });
}
