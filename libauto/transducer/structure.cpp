#include "libauto/transducer/structure.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/transducer/distinguish.hpp"

namespace af {
namespace {

void list_submachines(const Transducer& machine, const Components& components, MachineStructure& structure) {
  constexpr std::size_t kMostListed = 64;
  constexpr std::size_t kMostWork = 1 << 22;
  const Lists parts = components.members();
  // Only the last component can lead to all the others.
  const bool last_is_all =
      breadth_first(machine.moves, {parts[components.count - 1][0]}).size() == machine.states.size();
  structure.submachine_count = components.count - (last_is_all ? 1 : 0);
  const std::size_t most =
      std::min(kMostListed, kMostWork / (machine.states.size() + machine.moves.size()) + 1);
  for (std::uint32_t part = 0; part < structure.submachine_count && part < most; ++part) {
    structure.submachines.push_back(members(reachable(machine.moves, {parts[part][0]})));
  }
  std::sort(structure.submachines.begin(), structure.submachines.end());
}

}  // namespace

MachineStructure structure_of(const Transducer& machine) {
  MachineStructure structure;
  const Components components = strong_components(machine.moves);
  const std::vector<bool> reached = reachable(machine.moves, {machine.start});
  for (State state = 0; state < machine.states.size(); ++state) {
    if (!reached[state]) structure.unreachable.push_back(state);
    if (!components.cyclic[components.of[state]]) structure.transient.push_back(state);
    if (!structure.disconnected && components.of[state] != components.of[0]) {
      structure.disconnected =
          components.of[state] < components.of[0] ? std::pair(state, 0U) : std::pair(0U, state);
    }
  }
  for (const State state : sink_states(machine.moves)) {
    if (machine.moves.from(state).size() == machine.alphabet.size()) structure.sinks.push_back(state);
  }
  list_submachines(machine, components, structure);
  return structure;
}

Finding check(const Transducer& machine, Property property, Budget& budget) {
  const auto check_graph = [&](Property asked) {
    const std::vector<bool> all(machine.states.size(), true);
    return check(Nfa{machine.alphabet, machine.states, {machine.start}, all, machine.moves}, asked, budget);
  };
  switch (property) {
    case Property::kDeterministic:
    case Property::kNoEpsilon: return Finding::yes();
    case Property::kComplete:
    case Property::kTrim: return check_graph(property);
    case Property::kMinimal: break;
    default: return Finding::unknown(tr("a machine with output has no such property"));
  }
  if (Finding found = check_graph(Property::kTrim); found.holds == false) return found;
  const Partition classes = equivalent_states(machine, budget);
  // Up to the first state that is equivalent to an earlier one, each state has the class of its own number.
  for (State state = 0; state < machine.states.size(); ++state) {
    if (classes.block[state] == state) continue;
    return Finding::no(tr("states '{}' and '{}' are equivalent", machine.states[classes.block[state]],
                          machine.states[state]));
  }
  return Finding::yes();
}

}  // namespace af
