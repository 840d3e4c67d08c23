#pragma once

#include <string>
#include <string_view>

// The text of a format as a page shows it, in a way that the removal of markup undoes: `q0` gets a real
// subscript, and a quoted name loses its quotes and shows as itself.
namespace af::table {

std::string markdown_notation(std::string_view notation);

struct LatexStyle {
  bool breaks_lines = false;
  bool raises_stars = false;  ///< as in a regular expression
};
/// For math mode, without the dollar signs.
std::string latex_notation(std::string_view notation, LatexStyle style = {});
/// For text mode, character by character.
std::string latex_typewriter(std::string_view notation);

}  // namespace af::table
