#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/regex/expression.hpp"
#include "formats/text/markup.hpp"
#include "libauto/regex/print.hpp"

// What files of one expression and files of equations share: `alphabet:`, `syntax:` and `epsilon:` lines.
namespace af::regex {

struct FileLines {
  std::vector<std::string_view> keys;
  std::vector<std::string_view> body;  ///< trimmed; without empty lines, comments and titles
};
/// Of a text without markup.
FileLines file_lines(std::string_view text);
/// What the key lines say.
RegexReading read_keys(const text::PlainInput& input, const std::vector<std::string_view>& keys);

/// A printer whose text reads back as the same symbols. With `guard_words`, e, p and s cannot spell "eps".
RegexPrinter file_printer(const Alphabet& alphabet, const WriteOptions& options, bool guard_words);
bool may_spell_empty_word(std::string_view text);
/// The key lines that a text needs to read back with `alphabet`, of which it shows the symbols `used`.
std::string key_lines(const Alphabet& alphabet, const std::vector<bool>& used, const WriteOptions& options);
void mark_symbols(const std::vector<Regex::Node>& nodes, std::vector<bool>& used);

}  // namespace af::regex
