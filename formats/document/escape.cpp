#include "formats/document/escape.hpp"

#include "libauto/core/text.hpp"

namespace af {
namespace {

bool is_decimal_digit(char32_t code) { return code >= '0' && code <= '9'; }

/// Latin, Greek and Cyrillic letters.
bool is_name_letter(char32_t code) {
  const char32_t lower = code | 0x20U;
  return (code < 0x80 && lower >= 'a' && lower <= 'z') ||
         (code >= 0xC0 && code < 0x530 && code != U'×' && code != U'÷');
}

std::string with_sub_elements(std::string_view notation, std::string (*escape)(std::string_view)) {
  std::string out;
  for (const Subscripted& piece : split_subscripts(notation)) {
    out += escape(piece.text);
    if (!piece.subscript.empty()) out.append("<sub>").append(piece.subscript).append("</sub>");
  }
  return out;
}

/// Whether the character at `at` would begin a list, a heading or a rule if the text began a line.
bool opens_markdown_block(std::string_view text, std::size_t at) {
  const char character = text[at];
  const bool before_blank = at + 1 == text.size() || text[at + 1] == ' ';
  if (at == 0) return character == '-' || character == '+' || character == '=';
  return (character == '.' || character == ')') && before_blank && at <= 9 &&
         text.find_first_not_of("0123456789") == at;
}

}  // namespace

std::string printable(std::string_view text, bool keep_layout) {
  std::string out;
  while (!text.empty()) {
    const std::string_view character = first_character(text);
    const char32_t code = code_point(character);
    if (code < 0x20 && !(keep_layout && (code == '\t' || code == '\n' || code == '\r'))) {
      out += utf8(0x2400 + code);
    } else if (code == 0x7F) {
      out += "␡";
    } else if ((code >= 0x80 && code < 0xA0) || (code >= 0xFFFD && code <= 0xFFFF)) {
      out += utf8(0xFFFD);
    } else {
      out += character;
    }
    text.remove_prefix(character.size());
  }
  return out;
}

std::string xml_text(std::string_view text) {
  std::string out;
  for (const char character : printable(text, true)) {
    switch (character) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '"': out += "&quot;"; break;
      case '\'': out += "&#39;"; break;
      case '\t': out += "&#9;"; break;
      case '\n': out += "&#10;"; break;
      case '\r': out += "&#13;"; break;
      default: out += character;
    }
  }
  return out;
}

std::string markdown_text(std::string_view text) {
  constexpr std::string_view kPunctuation = "\\`*_[]<>|$&~#";
  const std::string shown = printable(text);
  std::string out;
  for (std::size_t at = 0; at < shown.size(); ++at) {
    if (kPunctuation.find(shown[at]) != std::string_view::npos || opens_markdown_block(shown, at))
      out += '\\';
    out += shown[at];
  }
  return out;
}

std::vector<Subscripted> split_subscripts(std::string_view notation) {
  const auto code_at = [&](std::size_t at) {
    return at < notation.size() ? code_point(notation.substr(at)) : 0;
  };
  const auto in_name = [](char32_t code) {
    return is_name_letter(code) || is_decimal_digit(code) || code == '_';
  };
  std::vector<Subscripted> pieces;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < notation.size();) {
    const char32_t first = code_at(at);
    at += first_character(notation.substr(at)).size();
    if (!in_name(first)) continue;
    const std::size_t digits = at;
    while (is_decimal_digit(code_at(at))) ++at;
    if (is_name_letter(first) && at > digits && !in_name(code_at(at))) {
      pieces.push_back({notation.substr(begin, digits - begin), notation.substr(digits, at - digits)});
      begin = at;
    }
    while (in_name(code_at(at))) at += first_character(notation.substr(at)).size();
  }
  if (begin < notation.size()) pieces.push_back({notation.substr(begin), {}});
  return pieces;
}

std::string html_math(std::string_view notation) { return with_sub_elements(notation, xml_text); }
std::string markdown_math(std::string_view notation) { return with_sub_elements(notation, markdown_text); }

}  // namespace af
