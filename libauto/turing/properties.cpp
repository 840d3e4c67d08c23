#include "libauto/turing/properties.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/turing/program.hpp"

namespace af {
namespace {

bool stops_in(const TuringMachine& machine, State state) {
  return machine.accepting[state] || machine.rejecting[state];
}

MoveTable state_graph(const TuringMachine& machine) {
  std::vector<Edge> edges;
  for (const TmMove& move : machine.moves) {
    if (!stops_in(machine, move.source)) edges.push_back({move.source, 0, move.target});
  }
  return {machine.states.size(), edges};
}

Finding check_one_move(const TuringMachine& machine) {
  const turing::Program program(machine);
  for (const TmMove& move : machine.moves) {
    const std::size_t count = program.moves_for(move.source, move.read).size();
    if (count < 2) continue;
    return Finding::no(tr("state '{}' has {} moves on '{}'", machine.states[move.source], count,
                          joined(spell(move.read, machine.tape_alphabet), ", ")));
  }
  return Finding::yes();
}

/// Each reading that has a move is one of the machine's moves, so the search is no longer than their list.
Finding check_every_move(const TuringMachine& machine) {
  const turing::Program program(machine);
  for (State state = 0; state < machine.states.size(); ++state) {
    Word read(machine.tapes, 0);
    for (bool more = !stops_in(machine, state); more;) {
      if (program.moves_for(state, read).empty()) {
        return Finding::no(tr("state '{}' has no move on '{}'", machine.states[state],
                              joined(spell(read, machine.tape_alphabet), ", ")));
      }
      more = false;
      for (auto symbol = read.rbegin(); symbol != read.rend() && !more; ++symbol) {
        *symbol = (*symbol + 1) % machine.tape_alphabet.size();
        more = *symbol != 0;
      }
    }
  }
  return Finding::yes();
}

}  // namespace

Finding check(const TuringMachine& machine, Property property) {
  if (property == Property::kDeterministic) return check_one_move(machine);
  if (property == Property::kComplete) return check_every_move(machine);
  if (property == Property::kNoEpsilon) return Finding::yes();

  const std::vector<bool> reached = reachable(state_graph(machine), {machine.start});
  if (property == Property::kTrim) {
    const auto lost = std::find(reached.begin(), reached.end(), false);
    if (lost == reached.end()) return Finding::yes();
    return Finding::no(
        tr("state '{}' cannot be reached", machine.states[static_cast<State>(lost - reached.begin())]));
  }
  const std::vector<State> accepting = members(machine.accepting);
  // A machine without accepting states has the words on which it halts.
  if (!accepting.empty() &&
      std::none_of(accepting.begin(), accepting.end(), [&](State state) { return reached[state]; })) {
    if (property == Property::kEmpty || property == Property::kFinite) return Finding::yes();
    if (property == Property::kUniversal) return Finding::no(tr("no accepting state can be reached"));
  }
  return Finding::unknown(tr("this cannot be decided for a Turing machine"));
}

}  // namespace af
