// Several methods, each where it is the fastest. A machine without cycles is settled in one pass from its
// ends. On others, rounds of hashing split blocks for as long as they split many, reading the moves in order.
// Hopcroft's algorithm then does whatever is left, which makes the result exact and keeps the bound of
// O(m log n).
#include "libauto/finite/refine.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "libauto/core/hash.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/hopcroft.hpp"

namespace af {
namespace {

/// A state's label, then each symbol with its target's block.
void write_signature(std::vector<std::uint32_t>& signature, std::uint32_t label, std::span<const Move> row,
                     const std::vector<std::uint32_t>& block) {
  signature.assign(1, label);
  for (const Move& move : row) {
    signature.push_back(move.symbol);
    signature.push_back(block[move.target]);
  }
}

/// Revuz's method, on an order by Kahn's; nothing if there is a cycle.
std::optional<Partition> refine_acyclic(const MoveTable& moves, const Partition& initial) {
  bool has_end = false;
  for (State state = moves.state_count(); state-- > 0 && !has_end;) has_end = moves.from(state).empty();
  if (!has_end) return std::nullopt;

  std::vector<std::uint32_t> waiting(moves.state_count());
  for (const Move& move : moves.all()) ++waiting[move.target];
  std::vector<State> order;
  order.reserve(moves.state_count());
  for (State state = 0; state < moves.state_count(); ++state) {
    if (waiting[state] == 0) order.push_back(state);
  }
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Move& move : moves.from(order[next])) {
      if (--waiting[move.target] == 0) order.push_back(move.target);
    }
  }
  if (order.size() < moves.state_count()) return std::nullopt;

  std::vector<std::uint32_t>& block = waiting;
  ListIndex signatures;
  std::vector<std::uint32_t> signature;
  for (auto state = order.rbegin(); state != order.rend(); ++state) {
    write_signature(signature, initial.block[*state], moves.from(*state), block);
    block[*state] = signatures.intern(signature).index;
  }
  return Partition{std::move(block), signatures.size()};
}

/// Splits each block by the states' hashes, numbering the parts by their first states.
void split_by_hash(Partition& partition, const std::vector<std::uint32_t>& hashes,
                   std::size_t expected_parts) {
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t block = 0;
    std::uint32_t index = kNone;
  };
  constexpr std::size_t kAhead = 16;
  std::vector<Slot> slots(std::bit_ceil(expected_parts * 3 / 2 + 1));
  std::uint32_t count = 0;
  for (std::size_t state = 0; state < hashes.size(); ++state) {
    if (std::size_t{count} * 3 >= slots.size() * 2) double_table(slots);
    const std::size_t mask = slots.size() - 1;
    if (state + kAhead < hashes.size()) __builtin_prefetch(&slots[hashes[state + kAhead] & mask]);
    const Slot wanted{hashes[state], partition.block[state], count};
    std::size_t at = wanted.hash & mask;
    while (slots[at].index != kNone && (slots[at].hash != wanted.hash || slots[at].block != wanted.block))
      at = (at + 1) & mask;
    if (slots[at].index == kNone) {
      slots[at] = wanted;
      ++count;
    }
    partition.block[state] = slots[at].index;
  }
  partition.count = count;
}

/// Splits by hashes that `next_round(hashes, next)` makes finer. Equivalent states always hash alike, so no
/// split is wrong; a collision only leaves one for later. The number of blocks must keep doubling, so there
/// are O(log n) rounds.
template <class Round>
void split_while_it_pays(Partition& partition, Round next_round) {
  constexpr int kRoundsAtOnce = 5;
  const std::size_t states = partition.block.size();
  std::vector<std::uint32_t> hashes = partition.block;
  std::vector<std::uint32_t> next(states);
  for (std::uint64_t before = 0; partition.count >= 2 * before && partition.count < states - states / 16;) {
    for (int round = 0; round < kRoundsAtOnce; ++round) {
      next_round(hashes, next);
      hashes.swap(next);
    }
    before = partition.count;
    split_by_hash(partition, hashes, std::min<std::uint64_t>(states, before << kRoundsAtOnce));
  }
}

/// Moore's rounds, on hashes in the place of blocks.
void refine_by_hashing(const MoveTable& moves, Partition& partition, Budget& budget) {
  split_while_it_pays(
      partition, [&](const std::vector<std::uint32_t>& hashes, std::vector<std::uint32_t>& next) {
        budget.spend((hashes.size() + moves.size()) / 4);
        for (State state = 0; state < hashes.size(); ++state) {
          std::uint64_t hash = hashes[state] * kGoldenRatio;
          for (const Move& move : moves.from(state)) {
            hash = (std::rotl(hash, 29) ^ (std::uint64_t{move.symbol + 1} << 32 | hashes[move.target])) *
                   kGoldenRatio;
          }
          next[state] = static_cast<std::uint32_t>(mix(hash) >> 32);
        }
      });
}

/// Where states differ only far down a path, as in a counter, a round of Moore's gains little. Strides that
/// double along each state's first move (Karp, Miller and Rosenberg) look 2^k moves ahead in k rounds.
void refine_by_doubling(const MoveTable& moves, Partition& partition, Budget& budget) {
  std::vector<State> ahead(moves.state_count());
  std::vector<State> further(ahead.size());
  for (State state = 0; state < ahead.size(); ++state) {
    ahead[state] = moves.from(state).empty() ? state : moves.from(state).front().target;
  }
  split_while_it_pays(
      partition, [&](const std::vector<std::uint32_t>& hashes, std::vector<std::uint32_t>& next) {
        budget.spend(hashes.size() / 4);
        for (State state = 0; state < hashes.size(); ++state) {
          next[state] =
              static_cast<std::uint32_t>(mix(hashes[state] * kGoldenRatio + hashes[ahead[state]]) >> 32);
          further[state] = ahead[ahead[state]];
        }
        ahead.swap(further);
      });
}

}  // namespace

Partition Partition::by_label(const std::vector<std::uint32_t>& labels) {
  Partition partition{std::vector<std::uint32_t>(labels.size()), 1};
  std::vector<std::uint32_t> scattered = labels;
  // Both steps can be undone, so different labels stay different.
  for (std::uint32_t& label : scattered) {
    label *= static_cast<std::uint32_t>(kGoldenRatio);
    label ^= label >> 16;
  }
  split_by_hash(partition, scattered, 1);
  return partition;
}

Partition Partition::by_label(const std::vector<bool>& labels) {
  Partition partition{std::vector<std::uint32_t>(labels.size()), 0};
  std::uint32_t highest = 0;
  for (std::size_t state = 0; state < labels.size(); ++state)
    highest |= partition.block[state] = labels[state] != labels[0] ? 1 : 0;
  partition.count = labels.empty() ? 0 : highest + 1;
  return partition;
}

Partition refine(const MoveTable& moves, Partition initial, Budget& budget) {
  budget.spend(moves.size());
  if (std::optional<Partition> settled = refine_acyclic(moves, initial)) return std::move(*settled);
  refine_by_hashing(moves, initial, budget);
  if (std::uint64_t{initial.count} * initial.count < moves.state_count())
    refine_by_doubling(moves, initial, budget);
  return refine_hopcroft(moves, std::move(initial), budget);
}

Partition refine_once(const MoveTable& moves, const Partition& partition, Budget& budget) {
  budget.spend(4 * (moves.state_count() + moves.size()));
  Partition finer;
  ListIndex signatures;
  std::vector<std::uint32_t> signature;
  for (State state = 0; state < moves.state_count(); ++state) {
    write_signature(signature, partition.block[state], moves.from(state), partition.block);
    finer.block.push_back(signatures.intern(signature).index);
  }
  finer.count = signatures.size();
  return finer;
}

}  // namespace af
