#pragma once

#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/omega/buchi.hpp"
#include "libauto/omega/lasso.hpp"

namespace af {

/// A path from a start state to an accepting one, and a cycle through that, which is repeated for ever.
struct LassoRun {
  std::vector<Edge> stem;
  std::vector<Edge> loop;
};

/// The same states and moves, for what does not depend on how words are accepted.
Nfa graph_of(Buchi buchi);
/// The accepting states that lie on a cycle.
std::vector<bool> recurrent_states(const Buchi& buchi);
/// The states that some accepting run goes through.
std::vector<bool> live_states(const Buchi& buchi);

/// A run that loops through the nearest of `targets`, which are recurrent states.
std::optional<LassoRun> run_through(const Buchi& buchi, const std::vector<bool>& targets);
/// An accepting run, unless the language is empty. It takes linear time.
std::optional<LassoRun> accepting_run(const Buchi& buchi);
/// An accepting run on an infinite word, if there is one.
std::optional<LassoRun> accepting_run(const Buchi& buchi, const Lasso& word, Budget& budget);
/// What a run reads, in its shortest form.
Lasso word_of(const LassoRun& run, const Alphabet& alphabet);

}  // namespace af
