// Hopcroft (1971), with the blocks as ranges of one array as in Valmari and Lehtinen (2008). It departs from
// the book in three ways. A splitter is a block with all symbols at once, so only the moves that exist cost
// anything. The first splitters are just the blocks that split something. And a state alone in its block is
// never looked at.
#include "libauto/finite/hopcroft.hpp"

#include <algorithm>
#include <numeric>

namespace af {
namespace {

/// The blocks that some block is not stable against, found by holding each state against the first of its
/// own.
std::vector<std::uint32_t> first_splitters(const MoveTable& moves, const Partition& partition) {
  std::vector<State> first(partition.count, kNone);
  std::vector<bool> splits(partition.count);
  const auto block_of = [&](const Move& move) { return partition.block[move.target]; };
  for (State state = 0; state < moves.state_count(); ++state) {
    State& model = first[partition.block[state]];
    if (model == kNone) {
      model = state;
      continue;
    }
    const auto row = moves.from(state);
    const auto model_row = moves.from(model);
    if (!std::ranges::equal(row, model_row, {}, &Move::symbol, &Move::symbol)) {
      std::vector<std::uint32_t> all(partition.count);
      std::iota(all.begin(), all.end(), 0);
      return all;
    }
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (block_of(row[at]) != block_of(model_row[at]))
        splits[block_of(row[at])] = splits[block_of(model_row[at])] = true;
    }
  }
  std::vector<std::uint32_t> splitters;
  for (std::uint32_t block = 0; block < partition.count; ++block) {
    if (splits[block]) splitters.push_back(block);
  }
  return splitters;
}

class Hopcroft {
 public:
  Hopcroft(const MoveTable& moves, const Partition& initial, std::vector<std::uint32_t> splitters)
      : order_(moves.state_count()),
        places_(moves.state_count() + std::size_t{1}),
        splitters_(std::move(splitters)) {
    lay_out_blocks(initial);
    index_sources(moves);
  }

  void run(Budget& budget) {
    while (!splitters_.empty()) {
      const Block splitter = blocks_[splitters_.back()];
      splitters_.pop_back();
      split_by(splitter, budget);
    }
  }

  /// One of Moore's rounds; false if it splits nothing. A range keeps its states when its block is split, so
  /// every splitter acts as it was when the round began.
  bool run_round(Budget& budget) {
    std::vector<Block> round;
    round.reserve(splitters_.size());
    for (const std::uint32_t index : splitters_) round.push_back(blocks_[index]);
    splitters_.clear();
    for (const Block& splitter : round) split_by(splitter, budget);
    return !splitters_.empty();
  }

  void store(Partition& partition) const {
    for (State state = 0; state < order_.size(); ++state) partition.block[state] = places_[state].block;
    partition.count = static_cast<std::uint32_t>(blocks_.size());
  }

 private:
  /// A range of `order_`, whose states before `unmarked` have a move into the splitter.
  struct Block {
    std::uint32_t begin = 0;
    std::uint32_t unmarked = 0;
    std::uint32_t end = 0;
  };
  struct Place {
    std::uint32_t block = 0;
    std::uint32_t position = 0;
    std::uint32_t first_arrival = 0;
  };
  struct Arrival {
    Symbol symbol;
    State source;
  };

  void lay_out_blocks(const Partition& initial) {
    blocks_.reserve(order_.size());
    blocks_.resize(initial.count);
    for (const std::uint32_t block : initial.block) ++blocks_[block].end;
    std::uint32_t begin = 0;
    for (Block& block : blocks_) {
      const std::uint32_t size = block.end;
      block = {begin, begin, begin};
      begin += size;
    }
    for (State state = 0; state < order_.size(); ++state) {
      places_[state] = {initial.block[state], blocks_[initial.block[state]].end++, 0};
      order_[places_[state].position] = state;
    }
  }

  void index_sources(const MoveTable& moves) {
    std::vector<State> shared;
    for (State state = 0; state < order_.size(); ++state) {
      const Block& block = blocks_[places_[state].block];
      if (block.end - block.begin == 1) continue;
      shared.push_back(state);
      for (const Move& move : moves.from(state)) {
        ++places_[move.target].first_arrival;
        if (move.symbol >= sources_.size()) sources_.resize(move.symbol + 1);
      }
    }
    std::uint32_t total = 0;
    for (Place& place : places_) place.first_arrival = total += place.first_arrival;
    arrivals_.resize(total);
    for (const State state : shared) {
      for (const Move& move : moves.from(state))
        arrivals_[--places_[move.target].first_arrival] = {move.symbol, state};
    }
  }

  void split_by(Block splitter, Budget& budget) {
    for (std::uint32_t at = splitter.begin; at < splitter.end; ++at) {
      const State target = order_[at];
      for (std::uint32_t in = places_[target].first_arrival; in < places_[target + 1].first_arrival; ++in) {
        std::vector<State>& sources = sources_[arrivals_[in].symbol];
        if (sources.empty()) symbols_.push_back(arrivals_[in].symbol);
        sources.push_back(arrivals_[in].source);
      }
    }
    for (const Symbol symbol : symbols_) {
      budget.spend(sources_[symbol].size());
      split_off(sources_[symbol]);
      sources_[symbol].clear();
    }
    symbols_.clear();
  }

  /// The smaller part of each block that `states` cut becomes a new block, and a splitter.
  void split_off(const std::vector<State>& states) {
    constexpr std::size_t kAhead = 12;
    for (std::size_t at = 0; at < states.size(); ++at) {
      if (at + kAhead < states.size()) __builtin_prefetch(&places_[states[at + kAhead]]);
      const State state = states[at];
      Place& place = places_[state];
      Block& block = blocks_[place.block];
      if (block.unmarked == block.begin) touched_.push_back(place.block);
      if (place.position != block.unmarked) {
        const State displaced = order_[block.unmarked];
        order_[places_[displaced].position = place.position] = displaced;
        order_[place.position = block.unmarked] = state;
      }
      ++block.unmarked;
    }
    for (const std::uint32_t index : touched_) {
      Block& block = blocks_[index];
      const Block marked{block.begin, block.begin, block.unmarked};
      const Block others{block.unmarked, block.unmarked, block.end};
      const bool fewer_marked = marked.end - marked.begin <= others.end - others.begin;
      block = fewer_marked ? others : marked;
      const Block smaller = fewer_marked ? marked : others;
      if (smaller.begin == smaller.end) continue;
      const auto added = static_cast<std::uint32_t>(blocks_.size());
      for (std::uint32_t at = smaller.begin; at < smaller.end; ++at) places_[order_[at]].block = added;
      blocks_.push_back(smaller);
      splitters_.push_back(added);
    }
    touched_.clear();
  }

  std::vector<State> order_;
  std::vector<Place> places_;
  std::vector<Block> blocks_;
  std::vector<Arrival> arrivals_;
  std::vector<std::uint32_t> splitters_;
  std::vector<std::vector<State>> sources_;  ///< by symbol, of the moves into the splitter
  std::vector<Symbol> symbols_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace

Partition refine_hopcroft(const MoveTable& moves, Partition initial, Budget& budget) {
  if (initial.count == moves.state_count()) return initial;
  std::vector<std::uint32_t> splitters = first_splitters(moves, initial);
  if (splitters.empty()) return initial;
  Hopcroft hopcroft(moves, initial, std::move(splitters));
  hopcroft.run(budget);
  hopcroft.store(initial);
  return initial;
}

std::uint32_t refine_in_rounds(const MoveTable& moves, Partition& partition, Budget& budget) {
  Hopcroft hopcroft(moves, partition, first_splitters(moves, partition));
  std::uint32_t rounds = 0;
  while (hopcroft.run_round(budget)) ++rounds;
  hopcroft.store(partition);
  return rounds;
}

}  // namespace af
