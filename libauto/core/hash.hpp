#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

// Hashing for the open-addressing tables. No output depends on these values.
namespace af {

inline constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;

/// Two rounds of multiplication, after which the high bits depend on every bit of `value`.
inline std::uint64_t mix(std::uint64_t value) {
  const std::uint64_t spread = (value ^ (value >> 32)) * kGoldenRatio;
  return (spread ^ (spread >> 29)) * kGoldenRatio;
}

inline std::uint32_t hash_bytes(const void* data, std::size_t size) {
  const auto* bytes = static_cast<const unsigned char*>(data);
  std::uint64_t hash = size;
  for (; size >= sizeof hash; size -= sizeof hash, bytes += sizeof hash) {
    std::uint64_t chunk = 0;
    std::memcpy(&chunk, bytes, sizeof chunk);
    hash = mix(hash ^ chunk);
  }
  std::uint64_t tail = 0;
  for (std::size_t i = 0; i < size; ++i) tail = tail << 8 | bytes[i];
  return static_cast<std::uint32_t>(mix(hash ^ tail) >> 32);
}

inline std::uint32_t hash_numbers(std::span<const std::uint32_t> numbers) {
  std::uint64_t hash = numbers.size();
  for (const std::uint32_t number : numbers) hash = (std::rotl(hash, 29) ^ number) * kGoldenRatio;
  return static_cast<std::uint32_t>(mix(hash) >> 32);
}

/// Doubles a linear-probing table whose slots keep their `hash`, and whose free slots are `Slot{}`.
template <class Slots>
void double_table(Slots& slots) {
  using Slot = typename Slots::value_type;
  Slots larger(slots.empty() ? 16 : slots.size() * 2);
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots) {
    if (slot.index == Slot{}.index) continue;
    std::size_t at = slot.hash & mask;
    while (larger[at].index != Slot{}.index) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots.swap(larger);
}

}  // namespace af
