#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/ids.hpp"

namespace af {

/// A tape with its head. It also keeps what it held at its last `mark`, which is how loops are proved.
class Tape {
 public:
  using Position = std::int64_t;
  struct Cell {
    Symbol now;
    Symbol marked;
  };

  /// `cells` begin at position `first`.
  Tape(Symbol blank, bool one_way, const Word& cells = {}, Position first = 0, Position head = 0);

  Position head() const { return head_; }
  /// The ends of the part in use: the input, and all that the head has visited.
  Position left() const { return left_; }
  Position right() const { return right_; }
  std::uint64_t size() const { return static_cast<std::uint64_t>(right_ - left_) + 1; }
  Symbol read() const { return cells_[head_ - origin_].now; }
  Symbol at(Position position) const {
    return position < left_ || position > right_ ? blank_ : cells_[position - origin_].now;
  }

  struct Stretch {
    Position first = 0;
    Word cells;
  };
  /// From the first to the last cell that is not blank.
  Stretch content() const;
  /// That and the cell under the head; a one-way tape from its beginning.
  Stretch shown() const;

  void write(Symbol symbol) {
    Cell& cell = cells_[head_ - origin_];
    changed_ += static_cast<int>(symbol != cell.marked) - static_cast<int>(cell.now != cell.marked);
    cell.now = symbol;
  }
  /// By -1, 0 or 1. False if the left end of a one-way tape is in the way.
  bool move(int by) {
    head_ += by;
    return (lowest_ <= head_ && head_ <= highest_) || explore();
  }

  void mark();
  /// How far the head is from where it was at the mark.
  Position shift() const { return head_ - marked_head_; }
  /// In constant time, false if `repeats` is; without a shift, the same as `repeats`.
  bool may_repeat() const {
    // Without branches on the shift, which would be hard to predict.
    const Position by = shift();
    const Position grown = by > 0 ? right_ - marked_right_ : left_ - marked_left_;
    return (by == 0 ? changed_ : grown - by) == 0 && (by == 0 || !hit_wall_);
  }
  /// Whether all that the head can still come to see is as it was at the mark, but shifted. A machine that
  /// is in the same state as then does the same again, for ever. `work` grows by the cells compared.
  bool repeats(std::uint64_t& work) const;

 private:
  bool explore();
  Stretch stretch(Position first, Position last) const;

  Symbol blank_;
  bool one_way_;
  std::vector<Cell> cells_;
  Position origin_;  ///< of cells_[0]
  Position head_;
  Position left_;
  Position right_;

  Position marked_head_ = 0;
  Position marked_left_ = 0;
  Position marked_right_ = 0;
  Position lowest_ = 0;  ///< the head's range since the mark
  Position highest_ = 0;
  std::int64_t changed_ = 0;  ///< how many cells differ from the mark
  bool hit_wall_ = false;     ///< since the mark, a left move has stayed on the first cell
};

}  // namespace af
