#include "libauto/weighted/weigh.hpp"

#include "libauto/weighted/linear.hpp"

namespace af {
namespace {

template <class K>
Weight weigh_in(const semiring::Linear<K>& linear, const Word& word, Budget& budget,
                std::vector<StateWeights>* trace) {
  auto vector = linear.start();
  std::size_t traced = 0;
  const auto record = [&] {
    if (trace == nullptr) return;
    trace->emplace_back();
    for (const auto& [state, weight] : vector) {
      trace->back().emplace_back(state, K::show(weight));
      budget.hold(traced += trace->back().back().second.size());
    }
  };
  record();
  for (const Symbol symbol : word) {
    vector = linear.step(vector, symbol, budget);
    record();
  }
  return K::show(linear.value(vector));
}

}  // namespace

Weigher::Weigher(const Weighted& automaton)
    : weigh_(semiring::with_type(automaton.semiring, [&]<class K>(K) -> decltype(weigh_) {
        return [linear = semiring::Linear<K>(automaton)](const Word& word, Budget& budget,
                                                         std::vector<StateWeights>* trace) {
          return weigh_in(linear, word, budget, trace);
        };
      })) {}

}  // namespace af
