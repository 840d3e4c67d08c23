#include "libauto/finite/explore.hpp"

#include <algorithm>

namespace af {

// Room that is never touched costs nothing, but each move of an array touches it all again: so, few large
// steps.
void Explorer::make_room() {
  constexpr std::size_t kMostSpareMoves = std::size_t{1} << 23;
  constexpr std::size_t kGrowth = 16;
  if (keys_.size() < room_) return;
  room_ = keys_.size() * kGrowth;
  const std::size_t moves_each = 1 + symbols_.size() / row_ends_.size();
  if (room_ * std::max(moves_each, keys_[0].size()) > kMostSpareMoves) return;
  keys_.reserve(room_);
  moves_.reserve(room_, room_ * moves_each);
}

void Explorer::look_up_targets() {
  keys_.intern_all(targets_, found_);
  budget_.hold(keys_.size());
  budget_.spend(symbols_.size() + row_ends_.size());
  make_room();
  std::size_t move = 0;
  for (const std::size_t end : row_ends_) {
    for (; move < end; ++move) moves_.add(symbols_[move], found_[move]);
    moves_.end_row();
  }
  symbols_.clear();
  targets_.clear();
  row_ends_.clear();
}

}  // namespace af
