// Both automata run side by side, so that a word leads to one vector of weights. The words are tried by
// length, and one is extended only if its vector tells something new. Over a field that means linearly
// independent of the earlier ones, so at most as many words as states are extended (Schützenberger, 1961;
// Tzeng, 1992).
#include "libauto/weighted/compare.hpp"

#include <algorithm>
#include <deque>

#include "libauto/finite/compare.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "libauto/weighted/linear.hpp"
#include "libauto/weighted/product.hpp"
#include "libauto/weighted/weigh.hpp"

namespace af {
namespace {

/// Keeps a basis in echelon form.
class IndependentVectors {
 public:
  using K = semiring::Rational;
  using Vector = semiring::Linear<K>::Vector;
  static constexpr bool kAlwaysEnds = true;

  /// Takes away from `vector` what the earlier ones span, which leaves equal weights equal; false if that is
  /// all.
  bool is_new(Vector& vector, Budget& budget) {
    while (!vector.empty()) {
      const auto row = basis_.find(vector.begin()->first);
      if (row == basis_.end()) break;
      const K::Element factor = -vector.begin()->second;
      for (const auto& [state, weight] : row->second)
        semiring::Linear<K>::add_product(vector, state, factor, weight, budget);
    }
    if (vector.empty()) return false;
    const K::Element leading = vector.begin()->second;
    for (auto& entry : vector) entry.second /= leading;
    budget.hold(entries_ += vector.size());
    basis_.emplace(vector.begin()->first, vector);
    return true;
  }

 private:
  std::map<State, Vector> basis_;  ///< by their first state, where they have a 1
  std::size_t entries_ = 0;
};

/// Keeps every vector, up to a factor if the semiring can divide.
template <class Semi>
class DistinctVectors {
 public:
  using K = Semi;
  using Vector = typename semiring::Linear<K>::Vector;
  static constexpr bool kAlwaysEnds = false;

  bool is_new(Vector& vector, Budget& budget) {
    constexpr std::size_t kStepsPerEntry = 200;
    if (vector.empty()) return false;
    budget.spend(kStepsPerEntry * vector.size());
    if constexpr (requires { K::divide(K::one(), K::one()); }) {
      const typename K::Element leading = vector.begin()->second;
      for (auto& entry : vector) entry.second = K::divide(entry.second, leading);
    }
    std::string text;
    for (const auto& [state, weight] : vector) text += std::to_string(state) + ":" + K::show(weight) + " ";
    if (seen_.contains(text)) return false;
    seen_.intern(text);
    budget.hold(entries_ += vector.size());
    return true;
  }

 private:
  Names seen_;
  std::size_t entries_ = 0;
};

/// What a search found, in words over the shared alphabet.
struct WeightSearch {
  std::optional<Word> witness;
  bool finished = false;
  std::uint64_t length = 0;
  std::vector<Word> tried;
};

template <class Filter>
void search_words(const Weighted& both, State offset, std::optional<std::uint64_t> max_length, Budget& budget,
                  WeightSearch& search) {
  constexpr std::size_t kMostTried = 64;
  constexpr std::size_t kDefaultWords = 20'000;
  const semiring::Linear<typename Filter::K> linear(both);
  Filter filter;
  std::vector<Move> came_from;
  std::deque<typename Filter::Vector> queue;
  const auto word_to = [&](Move last) {
    Word word;
    for (; last.target != kNone; last = came_from[last.target]) word.push_back(last.symbol);
    std::reverse(word.begin(), word.end());
    return word;
  };
  const auto agrees = [&](typename Filter::Vector vector, Move last) {
    if (search.tried.size() < kMostTried) search.tried.push_back(word_to(last));
    if (linear.value(vector, 0, offset) != linear.value(vector, offset)) {
      search.witness = word_to(last);
      return false;
    }
    if (filter.is_new(vector, budget)) {
      came_from.push_back(last);
      queue.push_back(std::move(vector));
    }
    return true;
  };
  if (!agrees(linear.start(), {kNone, kNone})) return;
  for (std::uint32_t next = 0; !queue.empty(); ++search.length) {
    if (!Filter::kAlwaysEnds &&
        (max_length ? search.length == *max_length : came_from.size() > kDefaultWords))
      return;
    for (const std::size_t end = came_from.size(); next < end; ++next, queue.pop_front()) {
      for (Symbol symbol = 0; symbol < both.alphabet.size(); ++symbol) {
        if (!agrees(linear.step(queue.front(), symbol, budget), {symbol, next})) return;
      }
    }
  }
  search.finished = true;
}

bool differ_only_in_names(const Weighted& first, const Weighted& second) {
  constexpr std::uint64_t kMostSteps = 100'000'000;
  Budget budget(Budget::kDefaultStates, kMostSteps);
  try {
    return find_isomorphism(labelled_graph(first), labelled_graph(second), budget).has_value();
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    return false;
  }
}

void search_difference(const Weighted& first, const Weighted& second, std::optional<std::uint64_t> max_length,
                       Budget& budget, WeightSearch& search) {
  const Weighted both = side_by_side(first, second);
  semiring::with_type(first.semiring, [&]<class K>(K) {
    if constexpr (std::is_same_v<K, semiring::Natural> || std::is_same_v<K, semiring::Rational>) {
      search_words<IndependentVectors>(both, first.states.size(), max_length, budget, search);
    } else if constexpr (std::is_same_v<K, semiring::Boolean>) {
      const auto witness = find_difference(path_language(first), path_language(second), budget);
      if (witness) search.witness = encode(witness->word, both.alphabet);
      search.finished = true;
    } else {
      search_words<DistinctVectors<K>>(both, first.states.size(), max_length, budget, search);
    }
  });
}

}  // namespace

WeightVerdict compare_weights(Weighted first, Weighted second, std::optional<std::uint64_t> max_length,
                              Budget& budget, std::vector<WeighedWord>* tried) {
  make_compatible(first, second);
  WeightVerdict verdict;
  WeightSearch search;
  const Budget for_weighing = budget;
  try {
    search_difference(first, second, max_length, budget, search);
  } catch (const Error& error) {
    if (!error.is_undecided() || first.semiring == Semiring::kBoolean) throw;
    verdict.exhausted = error.diagnostic;
  }
  if (!search.witness && !search.finished && differ_only_in_names(first, second))
    search.finished = verdict.by_renaming = true;
  const Weigher in_first(first);
  const Weigher in_second(second);
  const auto weighed = [&](const Word& word) {
    Budget own = for_weighing;
    return WeighedWord{spell(word, first.alphabet), in_first.weigh(word, own), in_second.weigh(word, own)};
  };
  for (std::size_t at = 0; tried != nullptr && at < search.tried.size(); ++at)
    tried->push_back(weighed(search.tried[at]));
  verdict.length = search.length;
  if (search.witness) {
    verdict.equal = false;
    verdict.witness = weighed(*search.witness);
  } else if (search.finished) {
    verdict.equal = true;
  }
  return verdict;
}

}  // namespace af
