#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace af {

/// Seeded random numbers that are the same on every platform, which the standard distributions are not.
/// The generator is SplitMix64 (Steele, Lea and Flood, 2014).
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}
  explicit Random(std::string_view seed);

  std::uint64_t next();
  /// Uniform in [0, bound); `bound` is positive.
  std::uint32_t below(std::uint64_t bound);
  /// Uniform in [low, high].
  std::uint32_t between(std::uint32_t low, std::uint32_t high) { return low + below(high - low + 1ULL); }
  bool chance(std::uint32_t percent) { return below(100) < percent; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace af
