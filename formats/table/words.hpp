#pragma once

#include <string>
#include <string_view>

// The words and signs that mean something in a table. Readers look for them, and writers keep names clear of them.
namespace af::table {

/// `δ`, `δ'`, `f:`, `Estado`, `Q\Σ`: surely the corner of a heading, and no symbol.
bool is_corner(std::string_view cell);
/// One of those, or a word that a corner or an upper heading may have, as `Q`, `f`, `actual` or `Entradas`.
bool is_heading_word(std::string_view cell);
/// `output`, `salida`, `g`.
bool is_output_heading(std::string_view cell);
/// `final`, `accept`, `inicial`, …: over a column of marks.
bool is_mark_heading(std::string_view cell);
/// Nothing, `-` or a spelling of the empty set.
bool is_no_move(std::string_view cell);
/// An arrow or sign that joins the sides of a rule or an equation.
bool is_rule_sign(std::string_view word);

/// The first cell of a row, taken apart.
struct Marked {
  std::string_view name;
  bool start = false;
  bool accept = false;
  bool by_hash = false;  ///< the accepting mark is `#`
  bool any() const { return start || accept; }
};
Marked split_marks(std::string_view cell);
/// Without a tick or a pointer to a footnote, as in `{q1} ✓` and `∅ → (2)`.
std::string_view without_notes(std::string_view cell);

/// The name that an unquoted one stands for: `q₀` and `q_0` are `q0`, and `{p, q}` is `{p,q}`; `in_1` stays.
std::string tidy_name(std::string_view typed);
/// A symbol's or element's name, quoted or not.
std::string name_of(std::string_view typed);

}  // namespace af::table
