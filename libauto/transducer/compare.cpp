#include "libauto/transducer/compare.hpp"

#include <algorithm>
#include <numeric>

#include "libauto/core/messages.hpp"
#include "libauto/transducer/run.hpp"

namespace af {
namespace {

/// The states of both machines that the comparison has taken to be equivalent.
class AssumedEquivalent {
 public:
  explicit AssumedEquivalent(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// False if they were together already.
  bool join(std::uint32_t a, std::uint32_t b) {
    a = root(a);
    b = root(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::uint32_t root(std::uint32_t item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }
  std::vector<std::uint32_t> parent_;
};

std::optional<Spelling> find_telling_input(const Transducer& first, const Transducer& second, Budget& budget,
                                           std::vector<StatePair>& pairs) {
  const std::vector<Symbol> forth = translation(first.alphabet, second.alphabet);
  const std::vector<Symbol> back = translation(second.alphabet, first.alphabet);
  const std::vector<Symbol> outputs = translation(first.outputs, second.outputs);
  const auto same = [&](Symbol a, Symbol b) { return (a == kEpsilon ? a : outputs[a]) == b; };
  pairs = {{first.start, second.start}};
  if (first.is_moore && second.is_moore &&
      !same(first.written_at(first.start), second.written_at(second.start))) {
    return Spelling{};
  }
  const std::uint32_t offset = first.states.size();
  AssumedEquivalent assumed(std::size_t{offset} + second.states.size());
  assumed.join(first.start, offset + second.start);
  for (std::uint32_t next = 0; next < pairs.size(); ++next) {
    const StatePair pair = pairs[next];
    const auto ending_in = [&](std::string symbol) {
      Spelling input = spell(input_to(pairs, next), first.alphabet);
      input.push_back(std::move(symbol));
      pairs.resize(next + 1);
      return input;
    };
    const auto row = first.moves.from(pair.first);
    budget.spend(1 + row.size());
    for (const Move& move : row) {
      const Move* other = second.move_on(pair.second, forth[move.symbol]);
      if (other == nullptr || !same(first.written_by(move), second.written_by(*other))) {
        return ending_in(first.alphabet[move.symbol]);
      }
      if (assumed.join(move.target, offset + other->target)) {
        pairs.push_back({move.target, other->target, next, move.symbol});
      }
    }
    if (second.moves.from(pair.second).size() == row.size()) continue;
    for (const Move& other : second.moves.from(pair.second)) {
      if (first.move_on(pair.first, back[other.symbol]) == nullptr)
        return ending_in(second.alphabet[other.symbol]);
    }
  }
  return std::nullopt;
}

/// A one-to-one map that is found pair by pair.
class PartialBijection {
 public:
  PartialBijection(std::size_t from, std::size_t to) : image(from, kNone), taken_(to) {}

  /// False if the pair contradicts an earlier one.
  bool add(std::uint32_t from, std::uint32_t to) {
    if (image[from] != kNone || taken_[to]) return image[from] == to;
    image[from] = to;
    taken_[to] = true;
    return true;
  }
  std::vector<std::uint32_t> image;

 private:
  std::vector<bool> taken_;
};

}  // namespace

Word input_to(const std::vector<StatePair>& pairs, std::uint32_t index) {
  Word input;
  for (; pairs[index].parent != kNone; index = pairs[index].parent) input.push_back(pairs[index].symbol);
  std::reverse(input.begin(), input.end());
  return input;
}

std::optional<OutputDifference> find_difference(const Transducer& first, const Transducer& second,
                                                Budget& budget, std::vector<StatePair>* pairs) {
  std::vector<StatePair> own_pairs;
  const auto input = find_telling_input(first, second, budget, pairs != nullptr ? *pairs : own_pairs);
  if (!input) return std::nullopt;
  return OutputDifference{*input, output_of(first, *input), output_of(second, *input)};
}

Nfa labelled_graph(const Transducer& machine) {
  Nfa graph{{}, machine.states, {machine.start}, std::vector<bool>(machine.states.size()), {}};
  // The length keeps a label apart from every other, whatever the names hold.
  const auto label = [&](const std::string& read, Symbol written) {
    return graph.alphabet.intern(
        filled("{}:{}{}", read.size(), read, written == kEpsilon ? "" : "/" + machine.outputs[written]));
  };
  for (State state = 0; state < machine.states.size(); ++state) {
    if (machine.is_moore) graph.moves.add(label("", machine.written_at(state)), state);
    for (const Move& move : machine.moves.from(state)) {
      graph.moves.add(label(machine.alphabet[move.symbol], machine.written_by(move)), move.target);
    }
    graph.moves.sort_and_end_row();
  }
  return graph;
}

std::optional<std::vector<std::pair<std::string, std::string>>> output_renaming(const Transducer& first,
                                                                                const Transducer& second) {
  const std::vector<State> order = breadth_first(first.moves, {first.start});
  if (first.is_moore != second.is_moore || order.size() != first.states.size() ||
      order.size() != second.states.size() || first.moves.size() != second.moves.size()) {
    return std::nullopt;
  }
  const std::vector<Symbol> forth = translation(first.alphabet, second.alphabet);
  PartialBijection states(order.size(), order.size());
  PartialBijection outputs(first.outputs.size(), second.outputs.size());
  const auto match = [&](Symbol a, Symbol b) {
    return a == kEpsilon || b == kEpsilon ? a == b : outputs.add(a, b);
  };
  states.add(first.start, second.start);
  if (!match(first.written_at(first.start), second.written_at(second.start))) return std::nullopt;
  for (const State state : order) {
    for (const Move& move : first.moves.from(state)) {
      const Move* other = second.move_on(states.image[state], forth[move.symbol]);
      if (other == nullptr || !states.add(move.target, other->target) ||
          !match(first.written_by(move), second.written_by(*other))) {
        return std::nullopt;
      }
    }
  }
  std::vector<std::pair<std::string, std::string>> renaming;
  for (Symbol output = 0; output < first.outputs.size(); ++output) {
    if (outputs.image[output] != kNone)
      renaming.emplace_back(first.outputs[output], second.outputs[outputs.image[output]]);
  }
  return renaming;
}

}  // namespace af
