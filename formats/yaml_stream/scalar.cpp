#include "formats/yaml_stream/scalar.hpp"

#include <algorithm>
#include <array>

#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// The Booleans and nulls of YAML 1.1 and 1.2. Numbers and dates do not begin with a letter.
bool is_yaml_keyword(std::string_view name) {
  static constexpr std::array<std::string_view, 9> kKeywords = {"y",   "n",    "yes",   "no",  "on",
                                                                "off", "true", "false", "null"};
  return name.size() <= 5 &&
         std::find(kKeywords.begin(), kKeywords.end(), ascii_lower(name)) != kKeywords.end();
}

/// Accented Latin, Greek and Cyrillic letters, which neither YAML nor the decoding of a file changes.
bool is_plain_letter(char32_t code) {
  return (code >= 0xC0 && code <= 0x24F) || (code >= 0x391 && code <= 0x482);
}

bool can_be_plain(std::string_view name) {
  if (name.empty() || is_yaml_keyword(name)) return false;
  for (std::size_t at = 0; at < name.size(); at += first_character(name.substr(at)).size()) {
    const char c = name[at];
    const bool fits =
        is_ascii_letter(c) || (at > 0 && is_plain_ascii(c)) || is_plain_letter(code_point(name.substr(at)));
    if (!fits) return false;
  }
  return true;
}

/// Controls, line breaks and marks that YAML forbids, or that would not survive as they are.
bool needs_escape(char32_t code) {
  return code < ' ' || (code >= 0x7F && code <= 0xA0) || code == 0x2028 || code == 0x2029 || code == 0xFEFF ||
         code == 0xFFFE || code == 0xFFFF;
}

void append_escape(std::string& text, char32_t code) {
  const int digits = code > 0xFFFF ? 8 : 4;
  text += digits == 8 ? "\\U" : "\\u";
  for (int digit = digits - 1; digit >= 0; --digit) text += "0123456789ABCDEF"[(code >> (4 * digit)) & 0xF];
}

}  // namespace

std::string yaml_scalar(std::string_view name) {
  if (can_be_plain(name)) return std::string(name);
  // Reading composes accents, so a name that is not composed is spelled out.
  const bool decomposed = composed(name) != name;
  std::string text = "\"";
  for (const std::string_view character : characters(name)) {
    const char32_t code = code_point(character);
    if (code == '\n' || code == '\t') {
      text += code == '\n' ? "\\n" : "\\t";
    } else if (needs_escape(code) || (decomposed && code >= 0x80) ||
               (character.size() == 1 && code >= 0x80)) {
      append_escape(text, code);
    } else {
      if (code == '"' || code == '\\') text += '\\';
      text += character;
    }
  }
  return text + "\"";
}

EmptyWordName empty_word_name(const Alphabet& symbols, std::string_view wish) {
  std::string name(wish.empty() || symbols.contains(wish) ? "ε" : wish);
  if (symbols.contains(name)) name = "λ";
  while (symbols.contains(name)) name += '\'';
  bool declared = !spells_empty_word(name);
  for (Symbol symbol = 0; symbol < symbols.size() && !declared; ++symbol) {
    declared = spells_empty_word(symbols[symbol]);
  }
  return {name, declared};
}

}  // namespace af
