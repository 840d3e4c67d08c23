#include "libauto/core/lists.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "libauto/core/hash.hpp"

namespace af {

void Lists::store_bounds() {
  for (std::size_t index = 0; index <= size_; ++index) first_.push_back(index * width_);
}

void Lists::reserve(std::size_t lists) {
  if (first_.empty()) items_.reserve(lists * width_);
}

Lists Lists::grouped(const std::vector<std::uint32_t>& group_of, std::uint32_t groups) {
  Lists lists;
  lists.size_ = groups;
  lists.first_.assign(groups + std::size_t{1}, 0);
  for (const std::uint32_t group : group_of) {
    if (group != kNone) ++lists.first_[group];
  }
  std::partial_sum(lists.first_.begin(), lists.first_.end(), lists.first_.begin());
  lists.items_.resize(lists.first_.back());
  for (auto index = static_cast<std::uint32_t>(group_of.size()); index-- > 0;) {
    if (group_of[index] != kNone) lists.items_[--lists.first_[group_of[index]]] = index;
  }
  return lists;
}

std::size_t ListIndex::slot_of(Lists::List list, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  // Naming the comparison keeps it an inline loop, which beats memcmp on short lists.
  while (
      slots_[at].index != kNone &&
      (slots_[at].hash != hash || !std::ranges::equal(lists_[slots_[at].index], list, std::equal_to<>()))) {
    at = (at + 1) & mask;
  }
  return at;
}

void ListIndex::bound_tuples(std::vector<std::uint32_t> bounds) {
  bounds_ = std::move(bounds);
  cells_ = 1;
  for (const std::uint64_t bound : bounds_) cells_ = std::min<std::uint64_t>(cells_ * (bound + 1), kNone);
}

std::uint32_t ListIndex::cell_of(Lists::List tuple) const {
  std::uint32_t cell = 0;
  // Adding 1 turns kNone into 0.
  for (std::size_t at = 0; at < tuple.size(); ++at) cell = cell * (bounds_[at] + 1) + (tuple[at] + 1);
  return cell;
}

void ListIndex::move_to_grid() {
  slots_ = std::vector<Slot>();
  grid_.assign(cells_, kNone);
  for (std::uint32_t index = 0; index < size(); ++index) grid_[cell_of(lists_[index])] = index;
}

ListIndex::Entry ListIndex::intern_in_cell(Lists::List tuple, std::uint32_t cell) {
  if (grid_[cell] != kNone) return {grid_[cell], false};
  grid_[cell] = size();
  lists_.push_back(tuple);
  return {grid_[cell], true};
}

ListIndex::Entry ListIndex::intern(Lists::List list) {
  return grid_.empty() ? intern(list, hash_numbers(list)) : intern_in_cell(list, cell_of(list));
}

void ListIndex::intern_all(const Lists& lists, std::vector<std::uint32_t>& indices) {
  constexpr std::uint64_t kMostCellsForEach = 16;
  if (grid_.empty() && cells_ < kNone && cells_ <= size() * kMostCellsForEach) move_to_grid();
  indices.resize(lists.size());
  if (!grid_.empty()) {
    for (std::uint32_t at = 0; at < lists.size(); ++at)
      __builtin_prefetch(&grid_[indices[at] = cell_of(lists[at])]);
    for (std::uint32_t at = 0; at < lists.size(); ++at)
      indices[at] = intern_in_cell(lists[at], indices[at]).index;
    return;
  }
  // A look-up misses the cache at the slot, and then at the list. Each pass starts one of these.
  std::vector<std::uint32_t>& hashes = indices;
  const std::size_t mask = slots_.size() - 1;
  for (std::uint32_t at = 0; at < lists.size(); ++at) {
    hashes[at] = hash_numbers(lists[at]);
    __builtin_prefetch(&slots_[hashes[at] & mask]);
  }
  for (const std::uint32_t hash : hashes) {
    if (const Slot slot = slots_[hash & mask]; slot.hash == hash && slot.index != kNone)
      __builtin_prefetch(lists_[slot.index].data());
  }
  for (std::uint32_t at = 0; at < lists.size(); ++at) indices[at] = intern(lists[at], hashes[at]).index;
}

ListIndex::Entry ListIndex::intern(Lists::List list, std::uint32_t hash) {
  if (std::size_t{size()} * 8 >= slots_.size() * 5) double_table(slots_);
  Slot& slot = slots_[slot_of(list, hash)];
  if (slot.index != kNone) return {slot.index, false};
  slot = {hash, size()};
  lists_.push_back(list);
  return {slot.index, true};
}

std::uint32_t ListIndex::find(Lists::List list) const {
  return grid_.empty() ? slots_[slot_of(list, hash_numbers(list))].index : grid_[cell_of(list)];
}

}  // namespace af
