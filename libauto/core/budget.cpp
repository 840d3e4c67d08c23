#include "libauto/core/budget.hpp"

#include <algorithm>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"

namespace af {
namespace {

constexpr std::uint64_t kStepsBetweenReports = 1 << 20;
/// States are 32-bit indices, and this leaves room for the special values.
constexpr std::uint64_t kMostIndices = 4'000'000'000;

}  // namespace

Budget::Budget(std::uint64_t max_states, std::uint64_t max_steps, Progress* progress)
    : max_states_(std::min(max_states, kMostIndices)), max_steps_(max_steps), progress_(progress) {}

void Budget::throw_out_of_states() const {
  throw Error::undecided(tr("the budget of {} states ran out", max_states_), tr("--max-states raises it"));
}

void Budget::pass_checkpoint() {
  if (steps_ > max_steps_) {
    throw Error::undecided(tr("the budget of {} steps ran out", max_steps_), tr("--max-steps raises it"));
  }
  if (progress_ != nullptr) progress_->report(states_, steps_);
  checkpoint_ = std::min(max_steps_, steps_ + kStepsBetweenReports);
}

}  // namespace af
