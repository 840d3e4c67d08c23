#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the readers of typed text share, once its markup is gone. Every view that comes back is a view into
// the argument, so it can be given to `PlainInput::error`. "Outside" means outside quotes, (…), […] and {…}.
namespace af::text {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\n'; }
/// A letter, a digit, or a part of any character beyond ASCII.
constexpr bool is_name_byte(char c) {
  return is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
}
constexpr bool is_punctuation(char c) { return !is_name_byte(c) && c > ' ' && c != '\x7F'; }
constexpr bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

// A quoted name is "…" or '…' on one line. In it \" \' \\ \n \r \t and \u{1F} are escapes.

/// Whether `text[at]` may open a quoted name: any `"`, and a `'` that is no prime as in `q0'`.
bool opens_quote(std::string_view text, std::size_t at);
/// The size of the quoted name that `text` begins with, quotes included; 0 if there is none or it is not
/// closed.
std::size_t quoted_size(std::string_view text);
inline bool is_quoted(std::string_view text) { return !text.empty() && quoted_size(text) == text.size(); }
/// The name that `text` stands for: itself, unless it `is_quoted`.
std::string unquoted(std::string_view text);
/// In double quotes, so that it reads back the same whatever it holds.
std::string in_quotes(std::string_view name);

/// "12" as "₁₂".
std::string lowered(std::string_view digits);
/// The size of the run of subscript digits (₀ to ₉) that `text` begins with.
std::size_t subscript_size(std::string_view text);
/// `q₀` and `q_0` as `q0`.
std::string without_subscripts(std::string_view name);

/// The place of the first of the bytes `separators` outside, or npos.
std::size_t find_outside(std::string_view text, std::string_view separators);
/// The pieces between those separators, trimmed; empty ones included.
std::vector<std::string_view> split_outside(std::string_view text, std::string_view separators);
/// The pieces between blanks that are outside.
std::vector<std::string_view> words_outside(std::string_view text);
/// The size of the bracketed group that `text` begins with, or 0 if there is none or it is not closed.
std::size_t group_size(std::string_view text);
/// What stands between `open` and its closing bracket, trimmed, if they wrap all of `text`.
std::optional<std::string_view> inside(std::string_view text, char open);
/// The items of `{a, b}`, `[a, b]`, `a, b` or `a b`, still quoted; none for `{}`, `∅` or nothing.
std::vector<std::string_view> list_items(std::string_view text);
/// What an ellipsis stands for between two names (`1, …, 9`, `a, …, z`, `q1, …, q5`), the ends left out.
/// Nothing if they show no sequence, or one of more than 10,000.
std::optional<std::vector<std::string>> names_between(std::string_view first, std::string_view last);
inline bool is_ellipsis(std::string_view text) { return text == "…" || text == "..." || text == ".."; }

/// `G = ({S}, {a, b}, S, P)`.
struct Tuple {
  std::string_view whole;  ///< from bracket to bracket
  std::vector<std::string_view> parts;
};
/// The first tuple of `least` parts or more, in (…) or <…>, on a line that may have words around it.
std::optional<Tuple> find_tuple(std::string_view line, std::size_t least = 4);

/// `start: q0`.
struct KeyLine {
  std::string key;  ///< as `folded` gives it
  std::string_view typed_key;
  std::string_view value;  ///< trimmed; perhaps empty
};
/// A line of up to four words, a colon and a value. `S ::= a` and `S := a` are none.
std::optional<KeyLine> key_line(std::string_view line);
/// In lower case, without accents, and with `_` for blanks and hyphens: `Estado Inicial` as `estado_inicial`.
std::string folded(std::string_view words);

/// Whether a line is surely no content: a Markdown title (`## …`), a caption or label (`Tabla 2.1: …`,
/// `Example 3`), or a rule (`-----`, `|---|:-:|`).
bool is_title_or_rule(std::string_view line);
/// Whether a line reads as a sentence: mostly words of letters, and no arrow or `=`.
bool is_prose(std::string_view line);

}  // namespace af::text
