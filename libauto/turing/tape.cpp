#include "libauto/turing/tape.hpp"

#include <algorithm>

namespace af {

Tape::Tape(Symbol blank, bool one_way, const Word& cells, Position first, Position head)
    : blank_(blank),
      one_way_(one_way),
      origin_(one_way ? 0 : std::min(first, head)),
      head_(head),
      left_(origin_),
      right_(std::max(first + static_cast<Position>(cells.size()) - 1, head)) {
  cells_.assign(size(), {blank, blank});
  for (std::size_t at = 0; at < cells.size(); ++at) cells_[first - origin_ + at].now = cells[at];
  mark();
}

Tape::Stretch Tape::stretch(Position first, Position last) const {
  Stretch result{first, {}};
  for (Position position = first; position <= last; ++position) result.cells.push_back(at(position));
  return result;
}

Tape::Stretch Tape::content() const {
  Position first = left_;
  Position last = right_;
  while (first <= last && at(first) == blank_) ++first;
  while (first <= last && at(last) == blank_) --last;
  return first > last ? Stretch{head_, {}} : stretch(first, last);
}

Tape::Stretch Tape::shown() const {
  Position first = left_;
  Position last = right_;
  while (!one_way_ && first < head_ && at(first) == blank_) ++first;
  while (last > head_ && at(last) == blank_) --last;
  return stretch(first, last);
}

bool Tape::explore() {
  if (one_way_ && head_ < 0) {
    head_ = 0;
    hit_wall_ = true;
    return false;
  }
  lowest_ = std::min(lowest_, head_);
  highest_ = std::max(highest_, head_);
  left_ = std::min(left_, head_);
  right_ = std::max(right_, head_);
  const std::size_t more = cells_.size() + 16;
  if (head_ < origin_) {
    cells_.insert(cells_.begin(), more, {blank_, blank_});
    origin_ -= static_cast<Position>(more);
  } else if (head_ - origin_ == static_cast<Position>(cells_.size())) {
    cells_.insert(cells_.end(), more, {blank_, blank_});
  }
  return true;
}

void Tape::mark() {
  for (Position position = left_; position <= right_; ++position) {
    Cell& cell = cells_[position - origin_];
    cell.marked = cell.now;
  }
  marked_head_ = lowest_ = highest_ = head_;
  marked_left_ = left_;
  marked_right_ = right_;
  changed_ = 0;
  hit_wall_ = false;
}

// The recurrence of Lin and Rado (1965). A head that drifts right never again passes further to the left of
// its starting point than it did this time, and beyond the part in use all is blank.
bool Tape::repeats(std::uint64_t& work) const {
  if (!may_repeat() || shift() == 0) return may_repeat();
  const Position step = shift() > 0 ? -1 : 1;
  const Position end = (shift() > 0 ? lowest_ : highest_) + step;
  for (Position position = shift() > 0 ? marked_right_ : marked_left_; position != end; position += step) {
    ++work;
    if (cells_[position - origin_].marked != at(position + shift())) return false;
  }
  return true;
}

}  // namespace af
