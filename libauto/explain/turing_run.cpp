#include "libauto/explain/turing_run.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af {

void explain_turing_run(Document& document, const TmRunner& runner, const TmPrinter& printer,
                        const Word& input, const std::vector<std::string>& trace, const TmRun& run) {
  constexpr std::size_t kLongestLine = 200;
  const TuringMachine& machine = runner.machine();
  document.heading(say(msg("The run on {}"), {math(shortened(printer.word(input)))}));
  if (!runner.is_deterministic()) {
    document.paragraph(
        tr("The machine has choices, so all its branches are followed side by side. This is one of them."));
  }
  std::vector<Text> lines;
  for (std::size_t at = 0; at < std::min(trace.size(), Document::kMostRows); ++at) {
    lines.push_back(math((at == 0 ? "" : "⊢ ") + shortened(trace[at], kLongestLine)));
  }
  const std::size_t left_out = run.last.steps + 1 - lines.size();
  document.formulas(std::move(lines));
  document.cut_short(left_out);
  if (left_out > 0)
    document.formulas({math("⊢* " + shortened(printer.configuration(run.last), kLongestLine))});

  const Text state = math(machine.states[run.last.state]);
  if (run.result == TmResult::kAccept) {
    document.paragraph(say(msg("{} is an accepting state, so the word is accepted."), {state}));
  } else if (run.result == TmResult::kLoop) {
    document.paragraph(tr("The machine does not stop: {}.", run.reason));
  } else if (run.result == TmResult::kUndecided) {
    document.paragraph(tr("The machine has not stopped yet: {}.", run.reason));
  } else if (run.result == TmResult::kHalt) {
    document.paragraph(say(msg("No move applies in {}, so the machine halts."), {state}));
  } else if (!runner.is_deterministic()) {
    document.paragraph(tr("Every branch stops without accepting, so the word is rejected."));
  } else {
    document.paragraph(
        say(msg("The machine stops in {}, which does not accept, so the word is rejected."), {state}));
  }
}

}  // namespace af
