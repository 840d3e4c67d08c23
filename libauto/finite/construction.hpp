#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

// The operations of operations.hpp and parts.hpp, for callers that choose one at run time.
namespace af {

enum class Construction {
  kComplement,
  kUnion,
  kConcat,
  kStar,
  kPlus,
  kReverse,
  kRemoveEpsilon,
  kComplete,
  kTrim,
  kAccessible,
  kCoaccessible,
  kPrefixes,
  kSuffixes,
  kRightQuotient,
  kLeftQuotient,
  kSelfLoops,
};

/// As afop has them, in the order of `Construction`.
Names construction_names();
/// The second operand of kSelfLoops gives only its alphabet.
std::size_t operand_count(Construction construction);
/// Whether it makes a DFA of a DFA.
bool keeps_determinism(Construction construction);

Nfa construct(Construction construction, std::vector<Nfa> operands, Budget& budget);

}  // namespace af
