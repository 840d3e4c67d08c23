#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/lexing.hpp"
#include "formats/text/markup.hpp"

namespace af::table {

using Views = std::vector<std::string_view>;

struct Line {
  std::string_view text;  ///< not trimmed, since a tab may stand for a cell
  bool after_gap = false;
  bool has_hash = false;  ///< typed with `#` first: a comment, or the row of an accepting state
};

/// `start: q0` or `F = {q1}`.
struct Statement {
  std::string name;  ///< a key as the YAML form has it, or the letter that is defined
  std::string_view typed_name;
  std::string_view value;
};

/// How a line falls into cells.
enum class Separator {
  kTab,
  kBar,
  kAmpersand,
  kSemicolon,
  kComma,
  kBlank,
  kWideBlank,  ///< two or more, so that a cell may hold single ones
  kTriples,    ///< blanks, but `q1 1 R` is one cell
};
inline bool keeps_empty_cells(Separator separator) { return separator < Separator::kBlank; }

/// A text without its markup, with what it says about a machine set apart from the lines that may be its
/// moves. It owns every view that it gives, and knows where each was typed.
class Page {
 public:
  /// Without an `input` it serves only to tell the format, and makes no errors.
  explicit Page(std::string_view source, const Input* input = nullptr);

  std::vector<Line> lines;
  std::vector<Statement> keys;
  std::vector<Statement> definitions;
  std::vector<text::Tuple> tuples;
  std::vector<Statement> acceptances;  ///< `Accepts by empty stack`, named by the value of `accept_by`
  bool is_other_format = false;        ///< it has `transitions:` or another key that only YAML has

  const Input& input() const { return *input_; }
  const Statement* key(std::string_view name) const;
  bool declares_algebra() const;
  /// The cells of a line, trimmed, with a spreadsheet's quotes taken off.
  Views cells(std::string_view line, Separator separator);
  /// Keeps a text that was made from `origin`, and gives a view of it.
  std::string_view keep(std::string text, std::string_view origin);

  /// The place in the source of any view that came from this page.
  std::string_view where(std::string_view piece) const;
  Error error(std::string_view piece, std::string message, std::string hint = {}) const;
  void warn(std::string_view piece, std::string message, std::string hint = {}) const;
  /// For a line that is about to be skipped: throws if it is a mistyped key.
  void check_skipped(const Line& line) const;

 private:
  // statements.cpp
  /// `* final state`, under a table.
  static bool is_legend(std::string_view line);
  bool take_key(std::string_view line);
  bool take_definitions(std::string_view line);

  // sentences.cpp
  bool take_acceptance(std::string_view line);
  /// `The start state is q0`, or a label and its value in the cells of a spreadsheet. With no break before
  /// it, a line needs more to show that it is no row.
  bool take_worded_key(std::string_view line, bool after_break);
  bool take_clause(std::string_view clause);
  bool take_labelled_cells(std::string_view line, bool after_break);
  bool names_states(std::string_view list) const;
  bool recurs_nearby(std::string_view piece) const;

  std::string_view typed_line(std::string_view line) const;
  Views spreadsheet_cells(std::string_view typed, char separator);

  std::string_view source_;
  const Input* input_;
  text::Plain plain_;
  std::deque<std::string> kept_;
  std::map<const char*, std::pair<std::size_t, std::string_view>> origins_;  ///< of kept texts: size, place
};

/// The trimmed pieces between the `separators` that stand outside quotes and brackets. A bracket that does
/// not close, or is followed at once by a separator and its partner as in `(, )`, is a symbol.
Views split_fields(std::string_view text, std::string_view separators);
/// Without the empty cells that a spreadsheet adds.
std::string_view without_padding(std::string_view text);
/// `split_fields` at blanks, without empty pieces.
Views split_words(std::string_view text);

}  // namespace af::table
