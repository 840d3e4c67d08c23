#pragma once

#include <string_view>
#include <vector>

namespace af::table {

/// `δ(q0, a) = {q0, q1}`.
struct Equation {
  std::string_view function;   ///< may be empty
  std::string_view arguments;  ///< without their parentheses
  std::string_view value;      ///< up to the next equation or the end of the line
};

/// The equations of a line that begins with one, perhaps after a bullet or a number. A later one that is
/// broken has only its `function`.
std::vector<Equation> equations_of(std::string_view line);
inline bool has_move(std::string_view line) { return !equations_of(line).empty(); }
/// The end of a sentence such as `where δ(q, a) = p`, from its first equation on; empty if it has none.
std::string_view from_first_move(std::string_view line);
/// Trimmed, and without the `-`, `1.` or `(ii)` of an item of a list.
std::string_view without_bullet(std::string_view line);
/// Whether the line begins as `δ(` does, so that it is meant to be a move.
bool begins_move(std::string_view line);
/// `g` and `λ`.
bool gives_output(std::string_view function);

}  // namespace af::table
