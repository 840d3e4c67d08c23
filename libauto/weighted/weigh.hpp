#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// The states whose weight is not zero after some prefix, with those weights.
using StateWeights = std::vector<std::pair<State, Weight>>;

/// Weighs words in one automaton, in time linear in their length, with exact numbers.
class Weigher {
 public:
  explicit Weigher(const Weighted& automaton);

  /// A symbol that is kNone has no move. `trace` receives the weights before the first symbol and after each.
  Weight weigh(const Word& word, Budget& budget, std::vector<StateWeights>* trace = nullptr) const {
    return weigh_(word, budget, trace);
  }

 private:
  std::function<Weight(const Word&, Budget&, std::vector<StateWeights>*)> weigh_;
};

}  // namespace af
