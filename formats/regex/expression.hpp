#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/format.hpp"

// Expressions and equations as text, for their own formats and for those that embed them.
namespace af {

struct RegexReading {
  /// Without it `--syntax` decides, and without that the expression itself.
  std::optional<RegexSyntax> syntax = {};
  /// Symbols that the file declares. They come first in the result's alphabet.
  Alphabet alphabet = {};
  /// The file's own name for the empty word, which turns the other spellings off.
  std::string epsilon = {};
  /// As JFLAP reads: only `+ * ( )` are operators, and `!`, `λ` and `ε` are the empty word.
  bool jflap = false;
  /// Where errors point if the text is no view into the input, as an unescaped string is not.
  std::string_view where = {};
};

Regex parse_regex(const Input& input, std::string_view text, const RegexReading& reading = {});
/// A line `X = aY + b` for each unknown.
Equations parse_equations(const Input& input, std::string_view text, const RegexReading& reading = {});

/// One line without the alphabet. It reads back with no option: doubtful symbols are quoted.
std::string regex_text(const Regex& regex, const WriteOptions& options = {});
/// With JFLAP's few operators. Throws if a symbol is one of them, or longer than a character.
std::string jflap_regex_text(const Regex& regex);
/// A line for each unknown, each ended by LF, without the alphabet.
std::string equations_text(const Equations& equations, const WriteOptions& options = {});

}  // namespace af
