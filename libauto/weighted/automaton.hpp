#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/alphabet.hpp"

namespace af {

enum class Semiring { kBoolean, kNatural, kTropical, kRational };

/// A weight as its canonical text (`3`, `-1/2`, `inf`), which keeps big-number headers out of this one.
using Weight = std::string;

std::string_view semiring_name(Semiring semiring);
std::optional<Semiring> semiring_named(std::string_view name);
Weight zero_of(Semiring semiring);
Weight one_of(Semiring semiring);
/// The canonical text of a weight as typed, or nothing if the semiring has no such element.
std::optional<Weight> parse_weight(Semiring semiring, std::string_view typed);
Weight add_weights(Semiring semiring, const Weight& a, const Weight& b);
Weight multiply_weights(Semiring semiring, const Weight& a, const Weight& b);

struct WeightedMove {
  State source = 0;
  Symbol read = 0;  ///< never ε
  Weight weight;
  State target = 0;
  bool operator==(const WeightedMove&) const = default;
};

/// A word weighs the sum, over its paths, of the product of the start, move and accept weights.
struct Weighted {
  Semiring semiring = Semiring::kNatural;
  Alphabet alphabet;
  Names states;
  std::vector<Weight> start;   ///< of each state; the semiring's zero for most
  std::vector<Weight> accept;  ///< likewise
  std::vector<WeightedMove> moves;
  bool operator==(const Weighted&) const = default;
};

}  // namespace af
