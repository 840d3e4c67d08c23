#include "libauto/course/grading/edit.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af::grading {

std::string hint_for(const Edit& edit, const Names& states, const Alphabet& symbols) {
  if (edit.type == Edit::Type::kStart) return tr("Check which state is the start state.");
  if (edit.type == Edit::Type::kMissingState) return tr("A state is missing.");
  const std::string state = shortened(states[edit.state]);
  const std::string symbol = edit.symbol == kEpsilon ? "ε" : shortened(symbols[edit.symbol]);
  switch (edit.type) {
    case Edit::Type::kAcceptance: return tr("Check whether state '{}' should be accepting.", state);
    case Edit::Type::kStateOutput: return tr("Check the output of state '{}'.", state);
    case Edit::Type::kMoveOutput: return tr("Check what state '{}' writes on '{}'.", state, symbol);
    case Edit::Type::kMissingMove: return tr("A move from state '{}' on '{}' is missing.", state, symbol);
    default: return tr("Check the move from state '{}' on '{}'.", state, symbol);
  }
}

std::uint32_t edits_for_nothing(std::size_t size) {
  constexpr std::size_t kLeast = 4;
  constexpr std::size_t kMost = 20;
  return static_cast<std::uint32_t>(std::clamp(size / 3, kLeast, kMost));
}

}  // namespace af::grading
