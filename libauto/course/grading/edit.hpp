#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "libauto/core/alphabet.hpp"

namespace af::grading {

/// Where an edit of a finite machine is.
struct Edit {
  enum class Type {
    kStart,
    kAcceptance,
    kStateOutput,
    kMove,
    kMoveOutput,
    kMissingMove,
    kMissingState,
  };
  Type type = Type::kStart;
  State state = 0;
  Symbol symbol = kEpsilon;
};

/// How many edits a search needed, and one of them.
struct Edits {
  std::uint32_t count = 0;
  Edit last;
};

/// The hint for an answer that this one edit repairs.
std::string hint_for(const Edit& edit, const Names& states, const Alphabet& symbols);

/// The number of edits that earns nothing, for a solution of this size.
std::uint32_t edits_for_nothing(std::size_t size);

}  // namespace af::grading
