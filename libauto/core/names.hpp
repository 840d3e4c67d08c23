#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/ids.hpp"

namespace af {

/// A list of distinct names, with constant-time look-up in both directions.
/// A leading run of `q0`, `q1`, … is counted and not stored; the other names share one arena.
class Names {
 public:
  Names() = default;
  Names(std::initializer_list<std::string_view> names);
  /// `prefix`0, `prefix`1, …
  static Names numbered(std::size_t count, std::string_view prefix = "q");

  std::uint32_t size() const { return numbered_ + static_cast<std::uint32_t>(ends_.size()); }
  bool empty() const { return size() == 0; }
  std::string operator[](std::uint32_t index) const;
  std::vector<std::string> list() const;

  /// The index of `name`, or kNone.
  std::uint32_t find(std::string_view name) const;
  bool contains(std::string_view name) const { return find(name) != kNone; }
  /// The index of `name`, which is added if it is new.
  std::uint32_t intern(std::string_view name);
  /// `find` and `intern` for a batch of some hundred names, whose cache misses then overlap.
  void find_all(std::span<const std::string_view> names, std::vector<std::uint32_t>& append_to) const;
  void intern_all(std::span<const std::string_view> names);
  /// Adds `wish` or, if that is taken, the first free one of `wish'`, `wish''`, `wish_3`, `wish_4`, …
  std::uint32_t add_fresh(std::string_view wish);
  /// The names at `indices`, which are distinct, in that order.
  Names select(const std::vector<std::uint32_t>& indices) const;

  /// For writers that make no string per name: index i is `prefix()` and i below `numbered_count()`,
  /// and `stored(i)` from there on.
  std::uint32_t numbered_count() const { return numbered_; }
  std::string_view prefix() const { return prefix_; }
  std::string_view stored(std::uint32_t index) const {
    const std::size_t at = index - numbered_;
    const std::size_t begin = at == 0 ? 0 : ends_[at - 1];
    return {arena_.data() + begin, ends_[at] - begin};
  }

  bool operator==(const Names& other) const;

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t index = kNone;
  };
  std::uint32_t number_in(std::string_view name) const;
  std::size_t slot_of(std::string_view name, std::uint32_t hash) const;

  std::string prefix_ = "q";
  std::uint32_t numbered_ = 0;
  std::string arena_;
  std::vector<std::size_t> ends_;
  std::vector<Slot> slots_;
};

/// How a tool names the states that it makes: the value of `--names`.
struct Naming {
  enum class Style { kNumbered, kLetters, kSets };
  Style style = Style::kNumbered;
  std::string prefix = "q";

  /// `sets`, `letters`, or else a prefix.
  static Naming parse(std::string_view text);
  bool wants_sets() const { return style == Style::kSets; }
  /// `count` names by number or letter (A … Z, AA, …). Sets, which only the caller can name, give numbers.
  Names make(std::size_t count) const;
};

/// The one of `names` nearest to `typed`, if it is near enough to be a typing mistake; else "".
std::string nearest_name(std::string_view typed, const Names& names);

}  // namespace af
