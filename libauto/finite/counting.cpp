#include "libauto/finite/counting.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>

#include "libauto/finite/parts.hpp"

namespace af {
namespace {

using PathCount =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// The same on every platform, which the number of limbs is not.
std::uint64_t bytes_in(const PathCount& count) { return count.is_zero() ? 1 : msb(count) / 8 + 1; }

/// The states that accept words of one length, in order, and how many each accepts.
struct CountLayer {
  std::vector<State> states;
  std::vector<PathCount> counts;

  PathCount of(State state) const {
    const auto found = std::lower_bound(states.begin(), states.end(), state);
    return found != states.end() && *found == state ? counts[found - states.begin()] : 0;
  }
};

/// Calls `visit` with the layers of length 0, 1, … of a trim DFA, until they are empty.
template <class Visit>
void for_each_layer(const Dfa& dfa, std::optional<std::uint64_t> max_length, Budget& budget, Visit visit) {
  const MoveTable back = dfa.moves.reversed();
  CountLayer layer{members(dfa.accepting), {}};
  layer.counts.assign(layer.states.size(), 1);
  std::vector<PathCount> sums(dfa.states.size());
  for (std::uint64_t length = 0; !layer.states.empty(); ++length) {
    visit(layer);
    if (length == max_length) return;
    CountLayer next;
    for (std::size_t at = 0; at < layer.states.size(); ++at) {
      const auto row = back.from(layer.states[at]);
      budget.spend((1 + row.size()) * (8 + bytes_in(layer.counts[at]) / 32));
      for (const Move& move : row) {
        if (sums[move.target].is_zero()) next.states.push_back(move.target);
        sums[move.target] += layer.counts[at];
      }
    }
    std::sort(next.states.begin(), next.states.end());
    for (const State state : next.states) next.counts.push_back(std::exchange(sums[state], 0));
    layer = std::move(next);
  }
}

/// Uniform in [0, bound), by drawing as many bits as `bound` has until they fall below it.
PathCount random_below(const PathCount& bound, Random& random) {
  const std::size_t bits = msb(bound) + 1;
  std::vector<std::uint64_t> chunks((bits + 63) / 64);
  PathCount drawn;
  do {
    for (std::uint64_t& chunk : chunks) chunk = random.next();
    chunks.front() >>= chunks.size() * 64 - bits;
    import_bits(drawn, chunks.begin(), chunks.end(), 64);
  } while (drawn >= bound);
  return drawn;
}

}  // namespace

WordCounts count_words(const Dfa& dfa, std::optional<std::uint64_t> max_length, bool by_length,
                       Budget& budget) {
  const Dfa useful = as_dfa(trim(as_nfa(dfa)));
  const auto decimal = [&](const PathCount& count) {
    budget.spend(bytes_in(count) * (1 + bytes_in(count) / 256));
    return count.str();
  };
  WordCounts counts;
  PathCount total;
  for_each_layer(useful, max_length, budget, [&](const CountLayer& layer) {
    const PathCount count = layer.of(useful.start);
    total += count;
    if (!by_length) return;
    counts.by_length.push_back(decimal(count));
    budget.hold(counts.by_length.size());
  });
  counts.total = decimal(total);
  return counts;
}

struct WordSampler::Tables {
  Dfa dfa;
  std::vector<CountLayer> layers;
  std::vector<PathCount> up_to;  ///< the words to draw from of each length or less
};

WordSampler::WordSampler(const Dfa& dfa, std::uint64_t min_length, std::optional<std::uint64_t> max_length,
                         Budget& budget)
    : tables_(std::make_unique<Tables>()) {
  tables_->dfa = as_dfa(trim(as_nfa(dfa)));
  PathCount total;
  std::uint64_t cells = 0;
  for_each_layer(tables_->dfa, max_length, budget, [&](const CountLayer& layer) {
    for (const PathCount& count : layer.counts) cells += 1 + bytes_in(count) / 32;
    budget.hold(cells);
    if (tables_->layers.size() >= min_length) total += layer.of(tables_->dfa.start);
    tables_->up_to.push_back(total);
    tables_->layers.push_back(layer);
  });
}

WordSampler::~WordSampler() = default;

bool WordSampler::empty() const { return tables_->up_to.empty() || tables_->up_to.back().is_zero(); }

Word WordSampler::draw(Random& random) const {
  const std::vector<PathCount>& up_to = tables_->up_to;
  PathCount rank = random_below(up_to.back(), random);
  std::size_t left = std::upper_bound(up_to.begin(), up_to.end(), rank) - up_to.begin();
  if (left > 0) rank -= up_to[left - 1];
  Word word;
  for (State state = tables_->dfa.start; left > 0; --left) {
    for (const Move& move : tables_->dfa.moves.from(state)) {
      const PathCount this_way = tables_->layers[left - 1].of(move.target);
      if (rank < this_way) {
        word.push_back(move.symbol);
        state = move.target;
        break;
      }
      rank -= this_way;
    }
  }
  return word;
}

}  // namespace af
