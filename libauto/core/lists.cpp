#include "libauto/core/lists.hpp"

#include <algorithm>
#include <numeric>

#include "libauto/core/hash.hpp"

namespace af {

Lists Lists::grouped(const std::vector<std::uint32_t>& group_of, std::uint32_t groups) {
  Lists lists;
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
  while (slots_[at].index != kNone &&
         (slots_[at].hash != hash || !std::ranges::equal(lists_[slots_[at].index], list))) {
    at = (at + 1) & mask;
  }
  return at;
}

ListIndex::Entry ListIndex::intern(Lists::List list) {
  if (std::size_t{size()} * 2 >= slots_.size()) double_table(slots_);
  const std::uint32_t hash = hash_bytes(list.data(), list.size_bytes());
  Slot& slot = slots_[slot_of(list, hash)];
  if (slot.index != kNone) return {slot.index, false};
  slot = {hash, size()};
  lists_.push_back(list);
  return {slot.index, true};
}

std::uint32_t ListIndex::find(Lists::List list) const {
  return slots_[slot_of(list, hash_bytes(list.data(), list.size_bytes()))].index;
}

}  // namespace af
