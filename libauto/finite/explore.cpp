#include "libauto/finite/explore.hpp"

namespace af {

void Explorer::look_up_targets() {
  keys_.intern_all(targets_, found_);
  budget_.hold(keys_.size());
  budget_.spend(symbols_.size() + row_ends_.size());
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
