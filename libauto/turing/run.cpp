#include "libauto/turing/run.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/messages.hpp"
#include "libauto/turing/program.hpp"

namespace af {
namespace {

/// Most runs are short, and over before the fast path could have filled its table.
constexpr std::uint64_t kStepsBeforeBlocks = 1 << 14;

std::string loop_reason(const turing::Loop& loop) {
  const std::uint64_t again = loop.since + loop.period;
  if (std::all_of(loop.shifts.begin(), loop.shifts.end(), [](Tape::Position shift) { return shift == 0; })) {
    return tr("the configuration after step {} is the same as after step {}", again, loop.since);
  }
  if (loop.shifts.size() > 1) {
    return tr("after step {} it is as after step {}, but further into blank tape, so it drifts for ever",
              again, loop.since);
  }
  const Tape::Position shift = loop.shifts[0];
  return shift > 0 ? trn("after step {1} it is as after step {2}, but {0} cell to the right, so it drifts "
                         "into blank tape for ever",
                         "after step {1} it is as after step {2}, but {0} cells to the right, so it drifts "
                         "into blank tape for ever",
                         shift, again, loop.since)
                   : trn("after step {1} it is as after step {2}, but {0} cell to the left, so it drifts "
                         "into blank tape for ever",
                         "after step {1} it is as after step {2}, but {0} cells to the left, so it drifts "
                         "into blank tape for ever",
                         -shift, again, loop.since);
}

}  // namespace

TmRun turing::out_of_steps(TmConfiguration last, const Budget& budget) {
  return {TmResult::kUndecided, std::move(last), tr("the budget of {} steps ran out", budget.max_steps()),
          tr("--max-steps raises it")};
}

std::string_view result_name(TmResult result) {
  constexpr std::array<std::string_view, 5> kNames = {"accept", "reject", "halt", "loop", "undecided"};
  return kNames[static_cast<std::size_t>(result)];
}

TmRunner::TmRunner(TuringMachine machine) : program_(std::make_shared<turing::Program>(std::move(machine))) {}

const TuringMachine& TmRunner::machine() const { return program_->machine; }

bool TmRunner::is_deterministic() const { return program_->deterministic; }

TmRun TmRunner::run(const Word& input, Budget& budget, const TmObserver& observe) const {
  using Cause = turing::Stop::Cause;
  TmConfiguration now{0, machine().start, {machine().tapes, Tape(machine().blank, machine().one_way)}};
  now.tapes[0] = Tape(machine().blank, machine().one_way, input);
  if (observe) observe(now);
  if (!is_deterministic()) return search_branches(*program_, now, budget, observe);

  const turing::Limits limits{budget.steps_left(), budget.max_states()};
  const bool uses_blocks = !observe && machine().tapes == 1 && limits.steps > kStepsBeforeBlocks;
  turing::Stop stop = step_plainly(
      *program_, now, {uses_blocks ? kStepsBeforeBlocks : limits.steps, limits.cells}, budget, observe);
  if (uses_blocks && stop.cause == Cause::kSteps) {
    const std::optional<turing::Loop> loop = step_by_blocks(*program_, now, limits, budget);
    stop = loop ? turing::Stop{Cause::kLoop, *loop} : step_plainly(*program_, now, limits, budget);
  }
  switch (stop.cause) {
    case Cause::kLoop: return {TmResult::kLoop, std::move(now), loop_reason(stop.loop)};
    case Cause::kSteps: return turing::out_of_steps(std::move(now), budget);
    case Cause::kCells:
      return {TmResult::kUndecided, std::move(now), tr("the budget of {} tape cells ran out", limits.cells),
              tr("--max-states raises it")};
    default: return {program_->result_in(now.state), std::move(now)};
  }
}

TmResult TmRunner::decide(const Spelling& word, Budget& budget) const {
  const TmRunner runner = knowing(word);
  const bool is_input = encode(word, runner.machine().alphabet).has_value();
  const std::optional<Word> input = runner.encode_input(word);
  return is_input && input ? runner.run(*input, budget).result : TmResult::kReject;
}

TmRunner TmRunner::knowing(const Spelling& word) const {
  if (machine().other == kNone || encode_input(word)) return *this;
  Alphabet symbols;
  for (const std::string& symbol : word) symbols.intern(symbol);
  TuringMachine widened = machine();
  add_input_symbols(widened, symbols);
  return TmRunner(std::move(widened));
}

std::optional<Word> TmRunner::encode_input(const Spelling& word) const {
  Word input;
  for (const std::string& name : word) {
    input.push_back(machine().tape_alphabet.find(name));
    if (input.back() == kNone || (input.back() != machine().blank && !machine().alphabet.contains(name)))
      return std::nullopt;
  }
  return input;
}

}  // namespace af
