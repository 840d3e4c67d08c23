#include "formats/table/typeset.hpp"

#include <array>
#include <cstdio>

#include "formats/document/escape.hpp"
#include "formats/document/latex_text.hpp"
#include "formats/text/lexing.hpp"
#include "formats/text/stripper.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

/// In characters; a longer name may end a line anywhere.
constexpr std::size_t kLongestUnbroken = 60;

/// Converts the quoted names and the stretches between them, each in its way.
template <class OfName, class OfRest>
std::string converted(std::string_view notation, OfName of_name, OfRest of_rest) {
  std::string out;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < notation.size(); ++at) {
    if (notation[at] == '\\')
      ++at;
    else if (const std::size_t size = notation[at] == '"' ? text::quoted_size(notation.substr(at)) : 0;
             size > 0) {
      if (at > begin) out += of_rest(notation.substr(begin, at - begin));
      out += of_name(text::unquoted(notation.substr(at, size)));
      begin = at + size;
      at = begin - 1;
    }
  }
  return begin < notation.size() ? out + of_rest(notation.substr(begin)) : out;
}

/// `shown`, with the number of the character that it stands for where TeX does not see it.
std::string with_its_number(std::string_view character, const std::string& shown) {
  std::array<char, 16> number{};
  std::snprintf(number.data(), number.size(), "%04X", static_cast<unsigned>(code_point(character)));
  return std::string(text::kLatexCharacter) + number.data() + "\\fi" + shown + "}";
}

std::string typewriter_characters(std::string_view name) {
  const bool would_compose = composed(name) != name;
  std::string out;
  for (const std::string_view character : characters(name)) {
    const std::string shown = character == " " ? "\\ " : latex_text(character);
    const bool reads_back =
        text::latex_literal(shown) == character && !(would_compose && character.size() > 1);
    out += reads_back ? shown : with_its_number(character, "{}" + shown);
  }
  return out;
}

std::string latex_name(std::string_view name) {
  return std::string(text::kLatexLiteral) + typewriter_characters(name) + "}";
}

bool math_reads_back(std::string_view character) {
  if (std::string_view("∣⟨⟩").find(character) != std::string_view::npos ||
      text::subscript_size(character) > 0)
    return true;
  const std::string formula = "$" + latex_math(character) + "$";
  return text::Plain(formula).text() == character;
}

std::string latex_stretch(std::string_view stretch, LatexStyle style) {
  std::string out;
  std::size_t begin = 0;
  const auto flush = [&](std::size_t end) {
    if (end > begin)
      out += latex_math(stretch.substr(begin, end - begin), style.breaks_lines ? kLongestUnbroken : 0);
    begin = end;
  };
  for (std::size_t at = 0; at < stretch.size();) {
    const std::string_view character = first_character(stretch.substr(at));
    const std::size_t end = at + character.size();
    if (style.raises_stars && (character == "*" || character == "⁺") &&
        (at == 0 || stretch[at - 1] != '\\')) {
      flush(at);
      out += out.ends_with('}') || out.ends_with('\'') ? "{}^{" : "^{";
      out += character == "*" ? "*}" : "+}";
      begin = end;
    } else if (character.size() > 1 && !math_reads_back(character)) {
      flush(at);
      out += with_its_number(character, "{}" + latex_math(character));
      begin = end;
    } else if ((character.size() > 1 || character == "\\") && end < stretch.size() &&
               text::is_letter(stretch[end]) && text::is_letter(latex_math(character).back())) {
      flush(end);  // the blank that would end the command would split the name
      out += "{}";
    }
    at = end;
  }
  flush(stretch.size());
  return out;
}

std::string markdown_name(std::string_view name) {
  const bool would_compose = composed(name) != name;
  std::string out(text::kMarkdownLiteral);
  for (const std::string_view character : characters(name)) {
    const char32_t code = code_point(character);
    const bool is_outer_blank =
        code == ' ' && (character.data() == name.data() || character.data() == &name.back());
    if (is_outer_blank || printable(character) != character || (would_compose && code >= 0x300)) {
      out += "&#" + std::to_string(code) + ";";
    } else {
      out += text::is_one_of(character[0], "-+=") ? std::string(character) : markdown_text(character);
    }
  }
  return out.append(text::kMarkdownLiteralEnd);
}

}  // namespace

std::string markdown_notation(std::string_view notation) {
  return converted(notation, markdown_name, markdown_math);
}

std::string latex_notation(std::string_view notation, LatexStyle style) {
  return converted(notation, latex_name,
                   [&](std::string_view stretch) { return latex_stretch(stretch, style); });
}

std::string latex_typewriter(std::string_view notation) {
  return converted(notation, latex_name, [](std::string_view stretch) {
    return "\\texttt{" + typewriter_characters(stretch) + "}";
  });
}

}  // namespace af::table
