#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/regex/regex.hpp"

namespace af {

/// Prints expressions over one alphabet, with no more brackets than they need.
struct RegexPrinter {
  /// Where an expression stands, which decides whether it needs brackets.
  enum class Place { kAlone, kFactor, kRepeated };

  explicit RegexPrinter(const Alphabet& alphabet, RegexSyntax syntax = RegexSyntax::kTextbook);

  /// The expression whose root is the last node.
  std::string print(const std::vector<Regex::Node>& nodes, Place place = Place::kAlone) const;
  std::string print(const std::vector<Regex::Node>& nodes, std::uint32_t root, Place place) const;

  RegexSyntax syntax;
  std::vector<std::string> symbols;  ///< as printed: in quotes where they could be taken for something else
  std::string empty_word;
  std::string union_sign;
  std::size_t most_bytes = std::string::npos;  ///< a longer text is cut, and ends in "…"
};

/// `name` in double quotes, with `\"`, `\\`, and `\u{…}` for the characters that an editor might change.
std::string quoted_symbol(std::string_view name);

/// For sentences and worked solutions: textbook syntax with blanks around `+`, cut short if it is very long.
RegexPrinter display_printer(const Alphabet& alphabet);
std::string show_regex(const Regex& regex);

}  // namespace af
