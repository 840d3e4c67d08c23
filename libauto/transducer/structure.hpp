#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/property.hpp"
#include "libauto/transducer/machines.hpp"

namespace af {

/// The shape of a machine's graph.
struct MachineStructure {
  std::vector<State> unreachable;
  std::vector<State> transient;  ///< no input leads from one of these back to it
  std::vector<State> sinks;      ///< every input leads from one of these back to it
  /// Two states such that no input leads from the first to the second; nothing if it is strongly connected.
  std::optional<std::pair<State, State>> disconnected;
  /// The sets of states that one state leads to, but for the set of all. Every submachine over the whole
  /// alphabet is a union of them. Of a large machine only some of the `submachine_count` are listed.
  std::vector<std::vector<State>> submachines;
  std::uint32_t submachine_count = 0;
};
MachineStructure structure_of(const Transducer& machine);

/// `trim` means that every state is reachable. Properties of languages are unknown.
Finding check(const Transducer& machine, Property property, Budget& budget);
inline Finding check(const Mealy& mealy, Property property, Budget& budget) {
  return check(Transducer(mealy), property, budget);
}
inline Finding check(const Moore& moore, Property property, Budget& budget) {
  return check(Transducer(moore), property, budget);
}

}  // namespace af
