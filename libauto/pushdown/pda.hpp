#pragma once

#include <vector>

#include "libauto/core/alphabet.hpp"

namespace af {

enum class AcceptBy { kFinalState, kEmptyStack };

struct PdaMove {
  State source = 0;
  Symbol read = kEpsilon;
  Word pop;   ///< stack symbols, top first
  Word push;  ///< stack symbols, top first
  State target = 0;
  bool operator==(const PdaMove&) const = default;
};

struct Pda {
  Alphabet alphabet;
  Alphabet stack_alphabet;
  Names states;
  State start = 0;
  std::vector<bool> accepting;
  Symbol stack_start = kNone;  ///< kNone: the stack starts empty
  AcceptBy accept_by = AcceptBy::kFinalState;
  std::vector<PdaMove> moves;
  bool operator==(const Pda&) const = default;
};

}  // namespace af
