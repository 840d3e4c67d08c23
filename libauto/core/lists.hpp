#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "libauto/core/ids.hpp"

namespace af {

/// Many short lists of numbers in one array.
class Lists {
 public:
  using List = std::span<const std::uint32_t>;

  std::uint32_t size() const { return size_; }
  List operator[](std::uint32_t index) const {
    if (first_.empty()) return {items_.data() + index * width_, width_};
    return {items_.data() + first_[index], first_[index + 1] - first_[index]};
  }
  std::size_t item_count() const { return items_.size(); }

  void push_back(List list) {
    if (size_ == 0) width_ = list.size();
    if (first_.empty() && list.size() != width_) store_bounds();
    for (const std::uint32_t item : list) items_.push_back(item);
    if (!first_.empty()) first_.push_back(items_.size());
    ++size_;
  }
  void clear() {
    size_ = 0;
    first_.clear();
    items_.clear();
  }
  /// Makes room for so many lists like those that are there.
  void reserve(std::size_t lists);

  /// For each of `groups` groups, the indices i that have it as `group_of[i]`, in order. kNone is in none.
  static Lists grouped(const std::vector<std::uint32_t>& group_of, std::uint32_t groups);

 private:
  void store_bounds();

  std::uint32_t size_ = 0;
  std::size_t width_ = 0;
  std::vector<std::size_t> first_;  ///< empty while all lists have `width_` items, as tuples and bit sets do
  std::vector<std::uint32_t> items_;
};

/// Numbers distinct lists (subsets, tuples, signatures, words) 0, 1, 2, … in the order they first appear.
class ListIndex {
 public:
  struct Entry {
    std::uint32_t index;
    bool is_new;
  };
  /// `list` must not be a view of this index, and adding a list ends all such views.
  Entry intern(Lists::List list);
  /// The same for each of `lists` in turn, but with their cache misses overlapping.
  void intern_all(const Lists& lists, std::vector<std::uint32_t>& indices);
  /// The number of `list`, or kNone.
  std::uint32_t find(Lists::List list) const;

  /// Promises that every list is a tuple whose items are below these bounds, or kNone. Once such tuples fill
  /// a fair part of their grid, they are looked up in it and no longer hashed.
  void bound_tuples(std::vector<std::uint32_t> bounds);
  /// Makes room for so many lists like those that are there; the room costs nothing until it is used.
  void reserve(std::size_t lists) { lists_.reserve(lists); }

  std::uint32_t size() const { return lists_.size(); }
  Lists::List operator[](std::uint32_t index) const { return lists_[index]; }
  const Lists& lists() const { return lists_; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t index = kNone;
  };
  Entry intern(Lists::List list, std::uint32_t hash);
  std::size_t slot_of(Lists::List list, std::uint32_t hash) const;
  void move_to_grid();
  std::uint32_t cell_of(Lists::List tuple) const;
  Entry intern_in_cell(Lists::List tuple, std::uint32_t cell);

  Lists lists_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::vector<std::uint32_t> bounds_;
  std::uint64_t cells_ = kNone;      ///< kNone for that many or more
  std::vector<std::uint32_t> grid_;  ///< takes the place of `slots_` unless it is empty
};

}  // namespace af
