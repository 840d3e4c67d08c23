#pragma once

#include <optional>

#include "libauto/transducer/machines.hpp"
#include "tests/support/automata.hpp"

namespace af::test {

inline std::vector<Symbol> random_outputs(Random& random, std::size_t count) {
  std::vector<Symbol> outputs(count);
  for (Symbol& output : outputs) output = random.chance(5) ? kEpsilon : random.chance(25) ? 1 : 0;
  return outputs;
}

/// Up to `most_states` states over {a, b}; a third of the machines are partial.
inline Mealy random_mealy(Random& random, std::uint32_t most_states) {
  const Dfa dfa = random_dfa(random, random.between(1, most_states), 2, random.chance(33) ? 85 : 100);
  return {dfa.alphabet, {"y", "x"}, dfa.states,
          dfa.start,    dfa.moves,  random_outputs(random, dfa.moves.size())};
}

inline Moore random_moore(Random& random, std::uint32_t most_states) {
  const Mealy mealy = random_mealy(random, most_states);
  return {mealy.alphabet, mealy.outputs, mealy.states,
          mealy.start,    mealy.moves,   random_outputs(random, mealy.states.size())};
}

/// The output from `state`, one character a symbol, straight from the definition.
template <class Machine>
std::optional<std::string> plain_output(const Machine& machine, State state, const Spelling& input) {
  constexpr bool kMoore = std::is_same_v<Machine, Moore>;
  const auto name = [&](std::size_t at) {
    return machine.output[at] == kEpsilon ? "" : machine.outputs[machine.output[at]];
  };
  const std::vector<Edge> edges = machine.moves.edges();
  std::string output = kMoore ? name(state) : "";
  for (const std::string& symbol : input) {
    std::size_t at = 0;
    while (at < edges.size() && (edges[at].source != state || machine.alphabet[edges[at].symbol] != symbol))
      ++at;
    if (at == edges.size()) return std::nullopt;
    state = edges[at].target;
    output += name(kMoore ? state : at);
  }
  return output;
}

}  // namespace af::test
