#pragma once

#include <string>
#include <string_view>

// The words and signs that mean something in a table. Readers look for them, and writers keep names clear of
// them.
namespace af::table {

/// Whether `list`, which has a blank before and after each of its folded words, has the cell.
bool is_listed(std::string_view cell, std::string_view list);
/// `δ`, `δ'`, `f:`, `Estado`, `Q\Σ`: surely the corner of a heading, and no symbol.
bool is_corner(std::string_view cell);
/// One of those, or a word that a corner or an upper heading may have, as `Q`, `f`, `actual` or `Entradas`.
bool is_heading_word(std::string_view cell);
/// `output`, `salida`, `g`.
bool is_output_heading(std::string_view cell);
/// `final`, `accept`, `inicial`, …: over a column of marks.
bool is_mark_heading(std::string_view cell);
/// `description`, `comentario`, …: over a column of prose.
bool is_remark_heading(std::string_view cell);
/// `ε-closure`, `clausura`, …: over a column that follows from the others.
bool is_closure_heading(std::string_view cell);
/// The `0` of `Input 0`, `x = 0` or `δ(q, 0)`; any other heading as it is.
std::string_view symbol_headed(std::string_view cell);
/// `0-9`, `[a-z]`, `0..9`.
bool is_range(std::string_view cell);
/// `and`, `y`.
inline bool is_conjunction(std::string_view word) { return word == "and" || word == "y"; }
/// Nothing, `-`, a spelling of the empty set, or a word such as `none`.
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
/// The marks that words such as `inicial, final` stand for; none if there is any other word.
Marked marks_in_words(std::string_view words);
/// Without a tick or a pointer to a footnote, as in `{q1} ✓` and `∅ → (2)`.
std::string_view without_notes(std::string_view cell);

/// The name that an unquoted one stands for: `q₀` and `q_0` are `q0`, and `{p, q}` is `{p,q}`; `in_1` stays.
std::string tidy_name(std::string_view typed);
/// A symbol's or element's name, quoted or not.
std::string name_of(std::string_view typed);

}  // namespace af::table
