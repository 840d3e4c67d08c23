#include "libauto/core/random.hpp"

namespace af {

Random::Random(std::string_view seed) : state_(seed.size()) {
  for (const char byte : seed) state_ = next() ^ static_cast<unsigned char>(byte);
}

std::uint64_t Random::next() {
  state_ += 0x9E3779B97F4A7C15;
  std::uint64_t value = state_;
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
  return value ^ (value >> 31);
}

std::uint32_t Random::below(std::uint64_t bound) {
  const std::uint64_t biased = -bound % bound;
  std::uint64_t value = next();
  while (value < biased) value = next();
  return static_cast<std::uint32_t>(value % bound);
}

}  // namespace af
