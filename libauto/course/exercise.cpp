#include "libauto/course/exercise.hpp"

#include <cmath>

namespace af {

Alphabet symbols_of(const Exercise& exercise) {
  Alphabet symbols = exercise.alphabet;
  if (exercise.solution) return merged(symbols, alphabet_of(*exercise.solution));
  if (!symbols.empty()) return symbols;
  for (const Object& object : exercise.given) symbols = merged(symbols, alphabet_of(object));
  return symbols;
}

std::string show_points(double points) {
  constexpr long long kScale = 1'000'000;
  const long long scaled = std::llround(points * kScale);
  std::string fraction = std::to_string(kScale + scaled % kScale).substr(1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  return std::to_string(scaled / kScale) + (fraction.empty() ? "" : "." + fraction);
}

}  // namespace af
