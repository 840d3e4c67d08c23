#pragma once

#include <cstdint>

namespace af {

/// Told now and then how far a computation has come.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual void report(std::uint64_t states, std::uint64_t steps) = 0;
};

/// Limits on a computation, counted in work and never in time. Passing one throws an undecided `Error`.
class Budget {
 public:
  static constexpr std::uint64_t kDefaultStates = 10'000'000;
  static constexpr std::uint64_t kDefaultSteps = 1'000'000'000;

  explicit Budget(std::uint64_t max_states = kDefaultStates, std::uint64_t max_steps = kDefaultSteps,
                  Progress* progress = nullptr);

  std::uint64_t max_states() const { return max_states_; }
  std::uint64_t max_steps() const { return max_steps_; }
  std::uint64_t steps_left() const { return steps_ < max_steps_ ? max_steps_ - steps_ : 0; }

  /// Says that the thing being built now holds `count` states (or rules, nodes, items, configurations).
  void hold(std::uint64_t count) {
    states_ = count;
    if (count > max_states_) throw_out_of_states();
  }
  /// Counts `steps` more units of work, each of about the cost of following one move.
  void spend(std::uint64_t steps = 1) {
    steps_ += steps;
    if (steps_ > checkpoint_) pass_checkpoint();
  }

 private:
  [[noreturn]] void throw_out_of_states() const;
  void pass_checkpoint();

  std::uint64_t max_states_;
  std::uint64_t max_steps_;
  Progress* progress_;
  std::uint64_t states_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t checkpoint_ = 0;
};

}  // namespace af
