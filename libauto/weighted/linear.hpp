#pragma once

#include <map>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/weighted/semirings.hpp"
#include "libauto/weighted/support.hpp"

namespace af::semiring {

/// An automaton as linear algebra over the semiring K: a word a₁…aₙ weighs I · E(a₁) ⋯ E(aₙ) · T.
template <class K>
class Linear {
 public:
  using Element = typename K::Element;
  /// A row vector, without its zeros.
  using Vector = std::map<State, Element>;

  explicit Linear(const Weighted& automaton) {
    Support support = support_of(automaton);
    for (const Weight& weight : support.weights) weights_.push_back(element<K>(weight));
    for (const Weight& weight : automaton.accept) accept_.push_back(element<K>(weight));
    for (const State state : support.graph.starts) start_.emplace(state, element<K>(automaton.start[state]));
    moves_ = std::move(support.graph.moves);
  }

  const Vector& start() const { return start_; }

  /// vector · E(symbol)
  Vector step(const Vector& vector, Symbol symbol, Budget& budget) const {
    Vector next;
    budget.spend(1 + vector.size());
    for (const auto& [state, weight] : vector) {
      for (const Move& move : moves_.on(state, symbol))
        add_product(next, move.target, weight, weights_[moves_.index_of(move)], budget);
    }
    return next;
  }

  /// vector · T, counting only the states from `begin` to before `end`.
  Element value(const Vector& vector, State begin = 0, State end = kNone) const {
    Element sum = K::zero();
    for (auto entry = vector.lower_bound(begin); entry != vector.end() && entry->first < end; ++entry) {
      sum = K::add(sum, K::multiply(entry->second, accept_[entry->first]));
    }
    return sum;
  }

  /// vector[state] += a · b
  static void add_product(Vector& vector, State state, const Element& a, const Element& b, Budget& budget) {
    constexpr std::size_t kStepsPerProduct = 20;
    budget.spend(kStepsPerProduct + K::effort(a) + K::effort(b));
    const auto entry = vector.try_emplace(state, K::zero()).first;
    entry->second = K::add(entry->second, K::multiply(a, b));
    if (entry->second == K::zero()) vector.erase(entry);
  }

 private:
  MoveTable moves_;
  std::vector<Element> weights_;
  std::vector<Element> accept_;
  Vector start_;
};

}  // namespace af::semiring
