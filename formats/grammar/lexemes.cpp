#include "formats/grammar/lexemes.hpp"

#include <algorithm>
#include <array>
#include <utf8proc.h>
#include <utility>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

std::size_t quoted_size_at(std::string_view text, std::size_t at) {
  return text::opens_quote(text, at) ? text::quoted_size(text.substr(at)) : 0;
}

std::size_t wrapped_size(std::string_view text, Wrappers wrappers) {
  constexpr std::size_t kLongestName = 200;
  const bool is_square = text[0] == '[' && wrappers.squares;
  if ((text[0] != '<' && !is_square) || text.size() < 3) return 0;
  if (!is_square && text[1] == '"') {
    const std::size_t size = text::quoted_size(text.substr(1));
    return size > 0 && text.substr(size + 1).starts_with('>') ? size + 2 : 0;
  }
  const std::size_t end = text.substr(0, kLongestName).find_first_of(is_square ? "[]" : "<>\"", 1);
  if (end == kNowhere || text[end] != (is_square ? ']' : '>')) return 0;
  const std::string_view name = text.substr(1, end - 1);
  if (std::ranges::none_of(name, text::is_name_byte) || name[0] == '=') return 0;
  const bool is_padded = trimmed(name).size() < name.size();
  return is_square || !is_padded || wrappers.padded_angles ? end + 1 : 0;
}

utf8proc_category_t category_of(std::string_view text) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code_point(text)));
}

bool starts_with_letter_or_digit(std::string_view text) {
  if (text.empty() || !text::is_name_byte(text[0])) return false;
  if (text::is_letter(text[0]) || text::is_digit(text[0])) return true;
  const utf8proc_category_t category = category_of(text);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ND;
}

}  // namespace

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

std::optional<Arrow> find_arrow(std::string_view line, std::size_t from, char family) {
  constexpr auto kArrows = std::to_array<std::pair<std::string_view, char>>({{"->", '-'},
                                                                             {"-->", '-'},
                                                                             {"--->", '-'},
                                                                             {"→", '-'},
                                                                             {"⟶", '-'},
                                                                             {"↦", '-'},
                                                                             {"➔", '-'},
                                                                             {"::==", ':'},
                                                                             {"::=", ':'},
                                                                             {":: =", ';'},
                                                                             {"- >", ' '},
                                                                             {":=", '.'},
                                                                             {"≔", '.'},
                                                                             {"=>", '='},
                                                                             {"==>", '='},
                                                                             {"⇒", '='},
                                                                             {"⟹", '='}});
  for (std::size_t at = from; at < line.size(); ++at) {
    if (line[at] == '"' || line[at] == '\'') at += std::max<std::size_t>(quoted_size_at(line, at), 1) - 1;
    if (line[at] != '-' && line[at] != ':' && line[at] != '=' && line[at] != '\xE2') continue;
    for (const auto& [spelling, its_family] : kArrows) {
      if (!line.substr(at).starts_with(spelling)) continue;
      if (family == 0 || family == its_family) return Arrow{at, spelling.size(), its_family};
      at += spelling.size() - 1;
      break;
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> find_unquoted(std::string_view text, std::string_view marks) {
  std::vector<std::size_t> places;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (const std::size_t size = quoted_size_at(text, at); size > 0) {
      at += size - 1;
    } else if (text::is_one_of(text[at], marks)) {
      places.push_back(at);
    }
  }
  return places;
}

std::string Piece::name() const {
  if (kind == Kind::kText) return std::string(text);
  const std::string_view inside = trimmed(text.substr(1, text.size() - 2));
  if (kind == Kind::kQuoted) {
    // The blanks of ' + ' are those of a formula.
    const bool is_padded = text.starts_with("' ") && text.ends_with(" '") && !inside.empty();
    return is_padded ? std::string(inside) : text::unquoted(text);
  }
  if (text[0] == '<') return inside.starts_with('"') ? text::unquoted(inside) : std::string(inside);
  std::string name(text);
  std::erase(name, ' ');
  return name;
}

std::vector<Piece> pieces_of(std::string_view side, Wrappers wrappers, bool at_commas) {
  std::vector<Piece> pieces;
  bool after_blank = false;
  bool in_text = false;
  for (std::size_t at = 0; at < side.size();) {
    if (text::is_blank(side[at]) || (at_commas && side[at] == ',')) {
      after_blank = !pieces.empty();
      in_text = false;
      ++at;
      continue;
    }
    const bool follows_quote = !in_text && side[at] == '\'' && at > 0 && side[at - 1] == '\'';
    const std::size_t quoted = follows_quote ? text::quoted_size(side.substr(at)) : quoted_size_at(side, at);
    const std::size_t size = quoted > 0 ? quoted : wrapped_size(side.substr(at), wrappers);
    if (size > 0) {
      pieces.push_back(
          {quoted > 0 ? Piece::Kind::kQuoted : Piece::Kind::kWrapped, side.substr(at, size), after_blank});
    } else if (in_text) {
      pieces.back().text = {pieces.back().text.data(), pieces.back().text.size() + 1};
    } else {
      pieces.push_back({Piece::Kind::kText, side.substr(at, 1), after_blank});
    }
    in_text = size == 0;
    after_blank = false;
    at += std::max<std::size_t>(size, 1);
  }
  return pieces;
}

bool starts_with_capital(std::string_view text) {
  if (text.empty()) return false;
  if (static_cast<unsigned char>(text[0]) < 0x80) return text[0] >= 'A' && text[0] <= 'Z';
  return category_of(text) == UTF8PROC_CATEGORY_LU;
}

std::size_t marks_size(std::string_view text, bool primes) {
  for (std::size_t size = 0;;) {
    const std::string_view rest = text.substr(size);
    if (const std::size_t digits = text::subscript_size(rest); digits > 0) {
      size += digits;
    } else if (primes && rest.starts_with('\'')) {
      ++size;
    } else if (rest.starts_with('_') && starts_with_letter_or_digit(rest.substr(1))) {
      size += 1 + first_character(rest.substr(1)).size();
    } else {
      return size;
    }
  }
}

std::size_t unit_size(std::string_view text) {
  const std::size_t first = first_character(text).size();
  if (!starts_with_letter_or_digit(text)) return first;
  return first + marks_size(text.substr(first), starts_with_capital(text));
}

std::size_t run_size(std::string_view text) {
  std::size_t size = 0;
  while (starts_with_letter_or_digit(text.substr(size))) size += unit_size(text.substr(size));
  return size;
}

}  // namespace af::grammar_text
