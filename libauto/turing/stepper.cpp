#include <algorithm>

#include "libauto/turing/program.hpp"

namespace af::turing {
namespace {

/// Brent's method: each configuration is compared with a marked one, and the mark moves at doubling
/// intervals.
class LoopWatch {
 public:
  explicit LoopWatch(TmConfiguration& configuration) : now_(configuration) { mark(); }

  /// To be called after each move.
  bool sees_loop() {
    if (now_.state == state_ && repeats()) return true;
    if (now_.steps - since_ == interval_) {
      interval_ *= 2;
      mark();
    }
    return false;
  }

  Loop loop() const {
    Loop loop{since_, now_.steps - since_, {}};
    for (const Tape& tape : now_.tapes) loop.shifts.push_back(tape.shift());
    return loop;
  }

 private:
  void mark() {
    for (Tape& tape : now_.tapes) tape.mark();
    state_ = now_.state;
    since_ = now_.steps;
    work_ = 0;
  }

  bool repeats() {
    bool drifts = false;
    for (const Tape& tape : now_.tapes) {
      if (!tape.may_repeat()) return false;
      drifts = drifts || tape.shift() != 0;
    }
    // Comparing may cost no more than running. A drift that is skipped now shows again a period later.
    if (drifts && work_ > 4 * (now_.steps - since_)) return false;
    return std::all_of(now_.tapes.begin(), now_.tapes.end(),
                       [&](const Tape& tape) { return tape.repeats(work_); });
  }

  TmConfiguration& now_;
  State state_ = 0;
  std::uint64_t since_ = 0;
  std::uint64_t interval_ = 1;
  std::uint64_t work_ = 0;
};

}  // namespace

void apply(const TmMove& move, TmConfiguration& configuration) {
  for (std::size_t at = 0; at < configuration.tapes.size(); ++at) {
    configuration.tapes[at].write(move.write[at]);
    configuration.tapes[at].move(static_cast<int>(move.move[at]));
  }
  configuration.state = move.target;
  ++configuration.steps;
}

Stop step_plainly(const Program& program, TmConfiguration& configuration, Limits limits, Budget& budget,
                  const TmObserver& observe) {
  LoopWatch watch(configuration);
  Word read(configuration.tapes.size());
  while (true) {
    std::uint64_t cells = 0;
    for (std::size_t at = 0; at < read.size(); ++at) {
      read[at] = configuration.tapes[at].read();
      cells += configuration.tapes[at].size();
    }
    const Lists::List moves = program.moves_for(configuration.state, read);
    if (moves.size() != 1) return {moves.empty() ? Stop::Cause::kNoMove : Stop::Cause::kChoice};
    if (configuration.steps >= limits.steps) return {Stop::Cause::kSteps};
    if (cells > limits.cells) return {Stop::Cause::kCells};
    budget.spend();
    apply(program.machine.moves[moves[0]], configuration);
    if (observe) observe(configuration);
    if (watch.sees_loop()) return {Stop::Cause::kLoop, watch.loop()};
  }
}

}  // namespace af::turing
