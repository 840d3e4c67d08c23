#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Users' text as itself in LaTeX. The output needs no package, and pdflatex compiles it whatever the text
// holds: a character that the standard fonts lack is shown by its number, as `\mbox{\tt[U+4E2D]}`.
namespace af {

/// For text mode. A line may end inside a word after each `break_every` characters, unless that is 0.
std::string latex_text(std::string_view text, std::size_t break_every = 0);

/// For math mode, without the dollar signs: `δ(q0, a) = {even}` is `\delta(q_{0}, a) = \{\mathit{even}\}`.
/// `p ─a→ q` has the label over the arrow. With `break_every`, a line may also end after a comma or a blank.
std::string latex_math(std::string_view notation, std::size_t break_every = 0);

/// About how many points wide either is in a 10-point font, erring on the wide side.
double latex_width(std::string_view text);

}  // namespace af
