#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/turing/machine.hpp"
#include "libauto/turing/tape.hpp"

namespace af {

struct TmConfiguration {
  std::uint64_t steps = 0;  ///< the moves made so far
  State state = 0;
  std::vector<Tape> tapes;
};

enum class TmResult {
  kAccept,
  kReject,
  kHalt,       ///< it stopped, and has no accepting states
  kLoop,       ///< proved never to accept and not to stop
  kUndecided,  ///< a budget ran out
};
/// `accept`, `reject`, `halt`, `loop` or `undecided`.
std::string_view result_name(TmResult result);

struct TmRun {
  TmResult result = TmResult::kUndecided;
  /// Where it ended. Of a nondeterministic machine: a shortest accepting branch, else a longest one seen.
  TmConfiguration last;
  std::string reason = {};  ///< of kLoop and kUndecided; no full stop
  std::string hint = {};    ///< of kUndecided: the option that raises the budget
};

/// Sees each configuration of a run, from the first to `TmRun::last`.
using TmObserver = std::function<void(const TmConfiguration&)>;

namespace turing {
class Program;
}

/// A machine made ready to run on many words.
class TmRunner {
 public:
  explicit TmRunner(TuringMachine machine);

  const TuringMachine& machine() const;
  bool is_deterministic() const;

  /// Runs on a word of *tape* symbols. Moves count as steps of the budget; cells, and the configurations of
  /// a nondeterministic machine, as its states. Running out is a result, not an error.
  /// Without an observer, a long run on one tape takes a faster path.
  TmRun run(const Word& input, Budget& budget, const TmObserver& observe = {}) const;
  /// The result alone. A word with a symbol outside the input alphabet is rejected, unless the machine has
  /// wildcards.
  TmResult decide(const Spelling& word, Budget& budget) const;

  /// A runner that knows the symbols of `word`, if the machine has wildcards; otherwise this one.
  TmRunner knowing(const Spelling& word) const;
  /// The tape symbols of a word of input symbols and blanks; nothing if it has any other.
  std::optional<Word> encode_input(const Spelling& word) const;

 private:
  std::shared_ptr<const turing::Program> program_;
};

}  // namespace af
