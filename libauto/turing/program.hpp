#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/turing/run.hpp"

// What the ways of running a machine share.
namespace af::turing {

/// A machine with its moves indexed by state and symbols read.
class Program {
 public:
  explicit Program(TuringMachine source);

  /// The different moves that apply; none in an accepting or a rejecting state.
  Lists::List moves_for(State state, const Word& read) const {
    const std::uint32_t key = dense_ ? dense_key(state, read) : sparse_key(state, read);
    return key == kNone ? Lists::List{} : moves_[key];
  }
  /// What it means to stop in `state`.
  TmResult result_in(State state) const;

  const TuringMachine machine;
  bool deterministic = true;

 private:
  std::uint32_t dense_key(State state, const Word& read) const {
    for (const Symbol symbol : read) state = state * symbols_ + symbol;
    return state;
  }
  std::uint32_t sparse_key(State state, const Word& read) const;

  Symbol symbols_;
  bool can_accept_;
  bool dense_ = true;  ///< keys are numbers in base `symbols_`, unless there would be too many
  ListIndex keys_;
  Lists moves_;
};

/// The proof of a loop: the configuration after `since` steps has come back, with its tapes shifted.
struct Loop {
  std::uint64_t since = 0;
  std::uint64_t period = 0;
  std::vector<Tape::Position> shifts;
};

struct Stop {
  enum class Cause { kNoMove, kChoice, kLoop, kSteps, kCells };
  Cause cause;
  Loop loop = {};
};

struct Limits {
  std::uint64_t steps;  ///< the value that `TmConfiguration::steps` may reach
  std::uint64_t cells;
};

void apply(const TmMove& move, TmConfiguration& configuration);

/// Makes one move at a time, while there is exactly one, and looks for a loop. Moves are spent from `budget`.
Stop step_plainly(const Program& program, TmConfiguration& configuration, Limits limits, Budget& budget,
                  const TmObserver& observe = {});

/// Crosses blocks of cells at once, for a deterministic machine of one tape. It returns a proved loop, or
/// nothing when it is shortly before a stop or a limit, which `step_plainly` then reaches exactly.
std::optional<Loop> step_by_blocks(const Program& program, TmConfiguration& configuration, Limits limits,
                                   Budget& budget);

/// Breadth first through all branches.
TmRun search_branches(const Program& program, const TmConfiguration& start, Budget& budget,
                      const TmObserver& observe);

TmRun out_of_steps(TmConfiguration last, const Budget& budget);

}  // namespace af::turing
