#pragma once

#include <string_view>

#include "formats/text/markup.hpp"

// What stands around the rules of a typed grammar: labels, comments and sentences.
namespace af::grammar_text {

struct LeftSide {
  std::string_view text;
  bool opens_brace = false;
};
/// Without the `1.` or `(R₂)` that it begins with.
std::string_view without_labels(std::string_view text);
/// What stands before an arrow, without `P = {`, `Example:` and labels.
LeftSide left_side_of(std::string_view before);

bool is_comment_line(std::string_view line);
/// Whether a line begins with a word such as `Obtain`, as a sentence does.
bool begins_sentence(std::string_view line);
/// Whether a line is a sentence, perhaps with a formula in it.
bool is_sentence(std::string_view line);
/// Whether a line without an arrow has the look of a rule: `A = a B | b`, `A - a`, `expr : term`.
bool is_broken_rule(std::string_view line);
/// The word that a line such as `The start symbol is A.` or `Axioma = A` gives; "" for any other line.
std::string_view start_named_in(std::string_view line);

/// A line of rules without its `# …` or `// …`. The right sides begin at `from`.
std::string_view without_comment(std::string_view line, std::size_t from, const text::PlainInput& plain);
/// Right sides without what is set apart after them: `(*)`, `×`, `% why`, `w ∈ Σ*`.
std::string_view without_aside(std::string_view rights, const text::PlainInput& plain);

}  // namespace af::grammar_text
