#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Small operations on UTF-8 text. A "character" is a code point; a stray byte counts as one.
namespace af {

/// The bytes of the first character, or "" of "".
std::string_view first_character(std::string_view text);
std::vector<std::string_view> characters(std::string_view text);
std::size_t character_count(std::string_view text);
/// The code point of the first character; U+FFFD for a stray byte.
char32_t code_point(std::string_view text);
std::string utf8(char32_t code);
/// The columns that `text` takes on a terminal.
std::size_t display_width(std::string_view text);
/// `text` with blanks added on the right, up to `width` columns.
std::string padded(std::string_view text, std::size_t width);
/// Normal form C, in which an accented letter is one character. Invalid UTF-8 comes back unchanged.
std::string composed(std::string_view text);

/// Without the ASCII white space at both ends; a view into `text`.
std::string_view trimmed(std::string_view text);
/// The pieces between separators, empty ones included; views into `text`.
std::vector<std::string_view> split(std::string_view text, char separator);
/// The runs of anything but ASCII white space; views into `text`.
std::vector<std::string_view> split_blanks(std::string_view text);
std::string joined(const std::vector<std::string>& pieces, std::string_view separator);
std::string ascii_lower(std::string_view text);
/// `text`, or its beginning and "…" if it has more than `most` characters.
std::string shortened(std::string_view text, std::size_t most = 60);

}  // namespace af
