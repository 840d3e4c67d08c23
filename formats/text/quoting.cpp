#include <array>
#include <charconv>
#include <cstdint>
#include <utf8proc.h>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::text {
namespace {

constexpr std::string_view kSubscriptLead = "\xE2\x82";  // ₀ to ₉ are these bytes and 80 to 89

std::string code_escape(char32_t code) {
  std::array<char, 8> digits{};
  char* end = std::to_chars(digits.begin(), digits.end(), static_cast<std::uint32_t>(code), 16).ptr;
  return "\\u{" + std::string(digits.data(), end) + "}";
}

/// Appends the character of the `\u{…}` that `text` begins with. Returns its size, or 0 if there is none.
std::size_t take_code_escape(std::string_view text, std::string& name) {
  if (!text.starts_with("\\u{")) return 0;
  std::uint32_t code = 0;
  const auto parsed = std::from_chars(text.data() + 3, text.data() + text.size(), code, 16);
  const auto size = static_cast<std::size_t>(parsed.ptr - text.data());
  if (parsed.ec != std::errc() || !text.substr(size).starts_with('}') ||
      !utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code))) {
    return 0;
  }
  name += utf8(code);
  return size + 1;
}

}  // namespace

bool opens_quote(std::string_view text, std::size_t at) {
  if (text[at] != '\'') return text[at] == '"';
  return at == 0 || is_blank(text[at - 1]) || is_one_of(text[at - 1], "([{,|=>:;&/") ||
         text.substr(0, at).ends_with("→");
}

std::size_t quoted_size(std::string_view text) {
  if (text.empty() || (text[0] != '"' && text[0] != '\'')) return 0;
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == text[0]) return at + 1;
    if (text[at] == '\\' && at + 1 < text.size() && text[at + 1] != '\n') ++at;
  }
  return 0;
}

std::string unquoted(std::string_view text) {
  if (!is_quoted(text)) return std::string(text);
  constexpr std::string_view kEscapes = "\"'\\nrt";
  constexpr std::string_view kMeanings = "\"'\\\n\r\t";
  std::string name;
  for (text = text.substr(1, text.size() - 2); !text.empty();) {
    std::size_t size = take_code_escape(text, name);
    if (size == 0) {
      const bool is_escape = text[0] == '\\' && text.size() > 1 && is_one_of(text[1], kEscapes);
      name += is_escape ? kMeanings[kEscapes.find(text[1])] : text[0];
      size = is_escape ? 2 : 1;
    }
    text.remove_prefix(size);
  }
  return name;
}

std::string in_quotes(std::string_view name) {
  const bool would_compose = composed(name) != name;
  std::string text = "\"";
  for (const std::string_view character : characters(name)) {
    const char32_t code = code_point(character);
    if (code == '"' || code == '\\') {
      (text += '\\') += character;
    } else if (code == '\n' || code == '\t' || code == '\r') {
      text += code == '\n' ? "\\n" : code == '\t' ? "\\t" : "\\r";
    } else if (code < ' ' || (code >= 0x7F && code < 0xA0) || (would_compose && code >= 0x300)) {
      text += code_escape(code);
    } else {
      text += character;
    }
  }
  return text + '"';
}

std::string lowered(std::string_view digits) {
  std::string text;
  for (const char digit : digits) (text += kSubscriptLead) += static_cast<char>(0x80 + (digit - '0'));
  return text;
}

std::size_t subscript_size(std::string_view text) {
  std::size_t size = 0;
  while (size + 3 <= text.size() && text.substr(size, 2) == kSubscriptLead &&
         static_cast<unsigned char>(text[size + 2]) <= 0x89) {
    size += 3;
  }
  return size;
}

std::string without_subscripts(std::string_view name) {
  std::string plain;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (name[at] == kSubscriptLead[0] && subscript_size(name.substr(at, 3)) > 0) {
      at += 2;
      plain += static_cast<char>('0' + (name[at] & 0x0F));
    } else if (name[at] != '_' || at == 0 || at + 1 == name.size() || !is_digit(name[at + 1]) ||
               is_digit(name[at - 1])) {
      plain += name[at];
    }
  }
  return plain;
}

}  // namespace af::text
