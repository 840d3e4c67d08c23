#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "formats/format.hpp"

// The one removal of markup, for every reader of typed text.
//
//   dropped   $…$ around a cell or formula, $$, \[ \], \( \), \text{…} and its kin, \begin{…}, \end{…},
//   \hline,
//             \caption{…}, a LaTeX preamble and comments, **bold**, `code`, fence lines, invisible characters
//   replaced  \to → \Rightarrow ⇒ \mid | \cdot · \cup ∪ \ast * \dots … \emptyset ∅ \varepsilon ε and other
//   Greek,
//             \langle <, \{ {, \\ by a line end, \quad and odd blanks by a blank, typographic quotes and
//             dashes by " ' -, mathematical italics by letters; A_1, A_{12} by A₁, A₁₂, and q_{acc} by q_acc
//   kept      quoted names (see lexing.hpp), ^ with its braces, bare braces, unknown commands
namespace af::text {

/// Where the readers' needs differ.
enum class Dialect {
  kRules,  ///< grammars and moves: the `&` of a LaTeX environment is a blank
  kRegex,  ///< the same, but outside a formula a backslash before punctuation stays: `\*`, `\+`, `\(`, `\\`
  kTable,  ///< the `&` of a tabular or an array stays, and so does the `_` of a `q_0` outside a formula
};

/// A text without its markup, and the way back. It takes linear time. `source` must outlive it.
class Plain {
 public:
  explicit Plain(std::string_view source, Dialect dialect = Dialect::kRules);
  Plain(const Plain&) = delete;
  Plain& operator=(const Plain&) = delete;

  std::string_view text() const { return text_; }
  /// The part of the source that `piece`, a view into `text()`, came from. Any other view comes back as it
  /// is.
  std::string_view source_of(std::string_view piece) const;
  /// Whether the first character of `piece` was typed with a backslash, as `\|` or `\mid` for `|`.
  bool was_escaped(std::string_view piece) const;

  /// `plain_size` bytes of the text stand for `source_size` of the source; between changes they are the same.
  struct Change {
    std::size_t plain;
    std::size_t plain_size;
    std::size_t source;
    std::size_t source_size;
  };

 private:
  std::string_view source_;
  std::string storage_;
  std::string_view text_;
  std::vector<Change> changes_;
};

/// An `Input` without its markup. A `where` is a view into `text()`; the caret goes under what was typed.
class PlainInput : public Plain {
 public:
  explicit PlainInput(const Input& typed, Dialect dialect = Dialect::kRules)
      : Plain(typed.text(), dialect), input(typed) {}

  Error error(std::string_view where, std::string message, std::string hint = {}) const {
    return input.error(source_of(where), std::move(message), std::move(hint));
  }
  void warn(std::string_view where, std::string message, std::string hint = {}) const {
    input.warn(source_of(where), std::move(message), std::move(hint));
  }

  const Input& input;
};

/// For writers: whether `name` would lose something to the removal of markup, and so needs quotes.
bool looks_like_markup(std::string_view name, Dialect dialect = Dialect::kRules);

}  // namespace af::text
