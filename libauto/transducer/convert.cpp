#include "libauto/transducer/convert.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {
namespace {

Symbol start_output(const Mealy& mealy) {
  Symbol entering = kNone;
  for (const State state : breadth_first(mealy.moves, {mealy.start})) {
    for (const Move& move : mealy.moves.from(state)) {
      if (move.target == mealy.start) entering = std::min(entering, mealy.output[mealy.moves.index_of(move)]);
    }
  }
  if (entering != kNone) return entering;
  return mealy.outputs.empty() ? kEpsilon : 0;
}

}  // namespace

Mealy to_mealy(Moore moore) {
  std::vector<Symbol> output;
  output.reserve(moore.moves.size());
  for (const Move& move : moore.moves.all()) output.push_back(moore.output[move.target]);
  return {std::move(moore.alphabet), std::move(moore.outputs), std::move(moore.states), moore.start,
          std::move(moore.moves),    std::move(output)};
}

Moore to_moore(const Mealy& mealy, const Naming& naming, Budget& budget, std::vector<State>* origins) {
  Moore moore{.alphabet = mealy.alphabet, .outputs = mealy.outputs};
  ListIndex pairs;
  pairs.intern(std::array{mealy.start, start_output(mealy)});
  if (origins != nullptr) origins->clear();
  for (State pair = 0; pair < pairs.size(); ++pair) {
    const State state = pairs[pair][0];
    const Symbol written = pairs[pair][1];
    moore.output.push_back(written);
    if (origins != nullptr) origins->push_back(state);
    if (naming.wants_sets()) {
      moore.states.add_fresh("(" + mealy.states[state] + "," + show_output(written, mealy.outputs) + ")");
    }
    for (const Move& move : mealy.moves.from(state)) {
      const Symbol output = mealy.output[mealy.moves.index_of(move)];
      moore.moves.add(move.symbol, pairs.intern(std::array{move.target, output}).index);
    }
    moore.moves.end_row();
    budget.hold(pairs.size());
    budget.spend(mealy.moves.from(state).size());
  }
  if (!naming.wants_sets()) moore.states = naming.make(pairs.size());
  return moore;
}

}  // namespace af
