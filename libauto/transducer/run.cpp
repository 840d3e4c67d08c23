#include "libauto/transducer/run.hpp"

#include <unordered_map>

namespace af {
namespace {

/// Takes the run further through `input`; false if it gets stuck.
bool advance_run(const Transducer& machine, const Spelling& input, Transduction& run) {
  for (const std::string& name : input) {
    const Move* move = machine.move_on(run.states.back(), machine.alphabet.find(name));
    if (move == nullptr) {
      run.stuck_on = name;
      return false;
    }
    run.read.push_back(move->symbol);
    run.written.push_back(machine.written_by(*move));
    run.states.push_back(move->target);
  }
  return true;
}

}  // namespace

Transduction transduce(const Transducer& machine, const Lasso& input, Budget& budget) {
  Transduction run;
  run.states.push_back(machine.start);
  if (advance_run(machine, input.prefix, run) && !input.period.empty()) {
    std::unordered_map<State, std::size_t> period_began;
    while (period_began.emplace(run.states.back(), run.read.size()).second) {
      budget.hold(run.states.size());
      if (!advance_run(machine, input.period, run)) break;
    }
    if (!run.stuck_on) run.repeats_from = period_began[run.states.back()];
  }
  const auto write = [&](Spelling& word, Symbol output) {
    if (output != kEpsilon) word.push_back(machine.outputs[output]);
  };
  write(run.output.prefix, machine.written_at(machine.start));
  for (std::size_t step = 0; step < run.written.size(); ++step) {
    write(run.repeats_from && step >= *run.repeats_from ? run.output.period : run.output.prefix,
          run.written[step]);
  }
  run.output = shortest_form(std::move(run.output));
  return run;
}

std::optional<Spelling> output_of(const Transducer& machine, const Spelling& input) {
  Budget budget;
  Transduction run = transduce(machine, {input, {}}, budget);
  if (run.stuck_on) return std::nullopt;
  return std::move(run.output.prefix);
}

}  // namespace af
