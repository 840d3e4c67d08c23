#include <algorithm>

#include "libauto/core/lists.hpp"
#include "libauto/explain/finite_pairs.hpp"
#include "libauto/explain/finite_partitions.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {
namespace {

/// Keeping every round takes time and memory quadratic in the states, so a larger DFA is only summed up.
constexpr std::size_t kMostExplainedStates = 1000;
constexpr std::size_t kMostExplainedMoves = 50'000;

void state_sizes(Document& document, const Dfa& given, const Dfa& minimal) {
  Text sizes =
      trn("The minimal DFA has {} state; the given one has {}.",
          "The minimal DFA has {} states; the given one has {}.", minimal.states.size(), given.states.size());
  if (minimal.states.size() > given.states.size())
    sizes += " " + tr("The extra one is the dead state, which the given DFA leaves out.");
  document.paragraph(std::move(sizes));
}

void explain_completion(Document& document, const MinimizeSteps& steps) {
  if (steps.added_dead == kNone) return;
  document.heading(tr("The dead state"), 2);
  document.paragraph(
      say(msg("Some moves are missing. They are sent to a new state {}, which does not accept and "
              "which no symbol leaves."),
          {math(steps.worked.states[steps.added_dead])}));
  show_table(document, table_of(steps.worked, Document::kMostRows), steps.worked.states.size());
}

void explain_quotient(Document& document, const Dfa& given, const Dfa& minimal, const MinimizeSteps& steps) {
  const Lists classes = Lists::grouped(steps.result_of, minimal.states.size());
  document.heading(tr("The minimal DFA"), 2);
  document.paragraph(
      tr("Each class of equivalent states becomes one state, which moves as any of its members does. It "
         "is the start if it holds the start, and it accepts if its members do."));
  std::vector<State> dropped;
  for (State state = 0; state < steps.result_of.size(); ++state) {
    if (steps.result_of[state] == kNone) dropped.push_back(state);
  }
  if (!dropped.empty()) {
    document.paragraph(
        say(msg("The class {} leads to no accepting state, and is left out with the moves into it."),
            {math(finite_text::set_of(dropped, steps.worked.states))}));
  }
  finite_text::show_result(document, {minimal, tr("class"), [&](State state) {
                                        return finite_text::set_of(classes[state], steps.worked.states);
                                      }});
  state_sizes(document, given, minimal);
}

/// The reachable part as it was given; the state that completes it is the last.
Dfa without_added_state(const MinimizeSteps& steps) {
  Dfa dfa = steps.worked;
  if (steps.added_dead == kNone) return dfa;
  std::vector<Edge> edges = dfa.moves.edges();
  std::erase_if(edges, [&](const Edge& edge) { return edge.target == steps.added_dead; });
  dfa.accepting.pop_back();
  dfa.states = dfa.states.select(members(std::vector<bool>(steps.added_dead, true)));
  dfa.moves = MoveTable(steps.added_dead, edges);
  return dfa;
}

/// Shows the reversal of `dfa` and its subsets, which it returns as a DFA without the empty set.
Dfa explain_reversal(Document& document, const Dfa& dfa, const Naming& naming, Budget& budget) {
  std::vector<bool> was_start(dfa.states.size());
  was_start[dfa.start] = true;
  const Nfa reversal{dfa.alphabet, dfa.states, members(dfa.accepting), was_start, dfa.moves.reversed()};
  document.paragraph(tr("Turn every move round, and exchange the start and the accepting states:"));
  show_machine(document, reversal);
  Lists subsets;
  Dfa result = determinize(reversal, {.complete = false, .naming = naming}, budget, &subsets);
  document.paragraph(tr("The subset construction, without the empty set, makes this deterministic:"));
  finite_text::show_result(document, {result, tr("subset"), [&](State state) {
                                        return finite_text::set_of(subsets[state], dfa.states);
                                      }});
  return result;
}

Dfa explain_brzozowski(Document& document, const Dfa& dfa, const MinimizeOptions& options, Budget& budget) {
  MinimizeSteps steps;
  Dfa minimal = minimize(dfa, options, budget, &steps);
  explain_unreachable(document, dfa.states, steps.unreachable);
  const std::vector<bool>& accepting = minimal.accepting;
  if (std::find(accepting.begin(), accepting.end(), true) == accepting.end()) {
    document.paragraph(
        tr("No accepting state can be reached, so the language is empty and one state is enough."));
  } else {
    document.heading(tr("The first reversal"), 2);
    document.paragraph(
        tr("Brzozowski's method reverses the automaton and makes it deterministic, twice. The first time "
           "gives a DFA of the reversed words, and the second the minimal DFA of the language."));

    const bool r_is_taken = dfa.states.contains("r0") || minimal.states.contains("r0");
    const Dfa backward =
        explain_reversal(document, without_added_state(steps), {.prefix = r_is_taken ? "t" : "r"}, budget);
    document.heading(tr("The second reversal"), 2);
    const Dfa forward =
        explain_reversal(document, backward, options.naming.wants_sets() ? Naming{} : options.naming, budget);
    if (forward == minimal) {
      state_sizes(document, dfa, minimal);
      return minimal;
    }
    document.paragraph(forward.states.size() < minimal.states.size()
                           ? tr("The missing moves go to a dead state, and the states are named again in the "
                                "order they are reached.")
                           : tr("It only remains to name the states after those of the given DFA."));
  }
  document.heading(tr("The minimal DFA"), 2);
  show_machine(document, minimal, "δ'");
  state_sizes(document, dfa, minimal);
  return minimal;
}

}  // namespace

Dfa explain_minimize(Document& document, const Dfa& dfa, const MinimizeOptions& options, Budget& budget) {
  document.heading(tr("Minimisation"));
  document.heading(tr("The given DFA"), 2);
  show_machine(document, dfa);
  const std::size_t states = dfa.states.size();
  if (states > kMostExplainedStates || states * dfa.alphabet.size() > kMostExplainedMoves) {
    Dfa minimal = minimize(dfa, options, budget);
    document.heading(tr("The minimal DFA"), 2);
    document.note(
        tr("The steps are cut short here: the automaton is too large to show how its states are told apart. "
           "The result is whole."));
    show_machine(document, minimal, "δ'");
    state_sizes(document, dfa, minimal);
    return minimal;
  }
  if (options.method == MinimizeMethod::kBrzozowski)
    return explain_brzozowski(document, dfa, options, budget);

  MinimizeSteps steps;
  Dfa minimal = minimize(dfa, options, budget, &steps);
  const Dfa& worked = steps.worked;
  explain_unreachable(document, dfa.states, steps.unreachable);
  explain_completion(document, steps);
  if (options.method == MinimizeMethod::kTable) {
    explain_pair_table(document, worked, steps.pairs);
  } else {
    const Message first = steps.rounds.front().count > 1
                              ? msg("So {} parts the accepting states from the others.")
                          : worked.accepting.front() ? msg("Every state accepts, so {} has one class.")
                                                     : msg("No state accepts, so {} has one class.");
    explain_partitions(document, worked.states, worked.alphabet, worked.moves, steps.rounds,
                       say(first, {math("Q/E0")}));
  }
  explain_quotient(document, dfa, minimal, steps);
  return minimal;
}

}  // namespace af
