#pragma once

#include <string>
#include <string_view>
#include <vector>

// Users' text as itself in HTML, XML and Markdown. LaTeX is in latex_text.hpp.
namespace af {

/// Control characters become their pictures (␀, ␛) and stray bytes U+FFFD. Tabs and line ends stay
/// with `keep_layout`.
std::string printable(std::string_view text, bool keep_layout = false);

/// For the content or a quoted attribute of an HTML or XML element.
std::string xml_text(std::string_view text);
/// For a paragraph or a table's cell in GitHub's Markdown, on one line.
std::string markdown_text(std::string_view text);

/// A stretch of notation and the digits that follow it as a subscript, if any.
struct Subscripted {
  std::string_view text;
  std::string_view subscript;
};
/// Splits `δ(q0, a) = q12` after each name that is one letter and then digits.
std::vector<Subscripted> split_subscripts(std::string_view notation);

/// Like `xml_text` and `markdown_text`, but `q0` is `q<sub>0</sub>`.
std::string html_math(std::string_view notation);
std::string markdown_math(std::string_view notation);

}  // namespace af
