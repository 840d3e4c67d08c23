#pragma once

#include <algorithm>
#include <cstdint>

#include "libauto/core/budget.hpp"
#include "libauto/core/error.hpp"

// For searches that have something to say even when their budget runs out.
namespace af {

/// Calls `work(budget)`, and returns false if the budget ran out.
template <class Work>
bool finishes(Work work, Budget& budget) {
  try {
    work(budget);
    return true;
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    return false;
  }
}

/// The same with at most `steps` of the budget's steps.
template <class Work>
bool finishes_within(std::uint64_t steps, Work work, Budget& budget) {
  Budget part(budget.max_states(), std::min(steps, budget.steps_left()));
  const bool finished = finishes(work, part);
  if (part.steps_left() < part.max_steps()) budget.spend(part.max_steps() - part.steps_left());
  return finished;
}

}  // namespace af
