#pragma once

#include <string>
#include <string_view>

// Users' text as itself in LaTeX. The output needs no package, and pdflatex compiles it whatever the text
// holds: a character that the standard fonts lack is shown by its number, as `\mbox{\tt[U+4E2D]}`.
namespace af {

/// For text mode.
std::string latex_text(std::string_view text);

/// For math mode, without the dollar signs: `δ(q0, a) = {even}` is `\delta(q_{0}, a) = \{\mathit{even}\}`.
/// With `breakable`, a line may also end after a comma or a blank, and inside a long word.
std::string latex_math(std::string_view notation, bool breakable = false);

}  // namespace af
