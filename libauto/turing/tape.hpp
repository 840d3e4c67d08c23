#pragma once

#include <cstddef>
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
    /// Returns by how much the number of cells that differ from the mark changes.
    int overwrite(Symbol symbol) {
      const int change = static_cast<int>(symbol != marked) - static_cast<int>(now != marked);
      now = symbol;
      return change;
    }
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

  void write(Symbol symbol) { changed_ += cells_[head_ - origin_].overwrite(symbol); }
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
    if (shift() == 0) return changed_ == 0;
    return !hit_wall_ && shift() == (shift() > 0 ? right_ - marked_right_ : left_ - marked_left_);
  }
  /// Whether all that the head can still come to see is as it was at the mark, but shifted. A machine that
  /// is in the same state as then does the same again, for ever. `work` grows by the cells compared.
  bool repeats(std::uint64_t& work) const;

  class Cursor;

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

/// The head of a tape for a hot loop: its few numbers stay in registers, and go back into the tape at the
/// end. It moves only within the range visited since the mark; `Tape::move` goes further.
class Tape::Cursor {
 public:
  explicit Cursor(Tape& tape)
      : tape_(tape),
        cell_(cell_at(tape.head_)),
        lowest_(cell_at(tape.lowest_)),
        highest_(cell_at(tape.highest_)),
        marked_(cell_at(tape.marked_head_)),
        drifted_right_(drifted(tape.right_ - tape.marked_right_)),
        drifted_left_(drifted(tape.left_ - tape.marked_left_)),
        changed_(tape.changed_) {}
  Cursor(const Cursor&) = delete;
  Cursor& operator=(const Cursor&) = delete;
  ~Cursor() {
    tape_.head_ = tape_.origin_ + (cell_ - tape_.cells_.data());
    tape_.changed_ = changed_;
  }

  Symbol read() const { return cell_->now; }
  /// These do nothing, and return false, at the end of the range.
  bool write_and_go_left(Symbol symbol) {
    if (cell_ == lowest_) return false;
    changed_ += (cell_--)->overwrite(symbol);
    return true;
  }
  bool write_and_go_right(Symbol symbol) {
    if (cell_ == highest_) return false;
    changed_ += (cell_++)->overwrite(symbol);
    return true;
  }
  /// True whenever `Tape::may_repeat` is.
  bool may_repeat() const {
    return cell_ == drifted_right_ || cell_ == drifted_left_ || ((cell_ - marked_) | changed_) == 0;
  }

 private:
  Cell* cell_at(Position position) const { return &tape_.cells_[position - tape_.origin_]; }
  const Cell* drifted(Position shift) const {
    return shift == 0 ? nullptr : cell_at(tape_.marked_head_ + shift);
  }

  Tape& tape_;
  Cell* cell_;
  const Cell* lowest_;
  const Cell* highest_;
  const Cell* marked_;
  const Cell* drifted_right_;
  const Cell* drifted_left_;
  std::int64_t changed_;
};

}  // namespace af
