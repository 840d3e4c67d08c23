#pragma once

#include <optional>
#include <string_view>

#include "formats/table/outline.hpp"

namespace af::table {

struct Component {
  std::string_view typed;
  Views items;
};

/// What a tuple such as `M = (Q, Σ, δ, q0, F)` and definitions such as `F = {q1}` say of a machine.
struct Formal {
  std::optional<Component> states;
  std::optional<Component> alphabet;
  std::optional<Component> others;  ///< outputs, or the symbols of the stack or the tape
  std::optional<Component> start;
  std::optional<Component> accept;
  std::optional<Component> reject;
  std::optional<Component> special;  ///< the blank, or the stack's first symbol
};

/// Textbooks order the tuple in many ways, so the moves tell which part is which.
Formal formal_of(Page& page, const Outline& outline, const StateNames& states, Kind kind);

}  // namespace af::table
