#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/alphabet.hpp"

namespace af {

enum class RegexSyntax { kTextbook, kPosix };

/// A regular expression as an array in which operands come before their operator and the root is last,
/// so that a loop does what would otherwise take recursion.
struct Regex {
  enum class Op : std::uint8_t {
    kEmptySet,
    kEmptyWord,
    kSymbol,
    kAny,  ///< any one symbol of the alphabet, as it is when the expression is used
    kUnion,
    kConcat,
    kStar,
    kPlus,
    kOptional,
    kRepeat,
  };
  struct Node {
    Op op = Op::kEmptySet;
    std::uint32_t left = kNone;   ///< the symbol of kSymbol, else the first operand
    std::uint32_t right = kNone;  ///< the second operand
    std::uint32_t min = 0;        ///< of kRepeat
    std::uint32_t max = 0;        ///< of kRepeat; kNone for no limit
    bool operator==(const Node&) const = default;
  };

  Alphabet alphabet;
  std::vector<Node> nodes;
  bool operator==(const Regex&) const = default;
};

}  // namespace af
