#pragma once

#include "formats/draft/draft.hpp"
#include "formats/table/outline.hpp"

// The values of δ: `{q0,q1}`, `q1/x`, `(q1,AZ)`, `q1 1 R`.
namespace af::table {

/// The kind that most of the values show; kNfa for any finite automaton.
Kind evident_kind(const Page& page, const Outline& outline, const StateNames& states);
/// Hands the entries to the draft as moves of that kind.
void add_moves(const Page& page, const Outline& outline, const StateNames& states, Kind kind,
               MachineDraft& draft);

}  // namespace af::table
