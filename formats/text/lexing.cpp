#include "formats/text/lexing.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utf8proc.h>

#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af::text {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;

/// Calls `visit(at, depth)` for each byte outside quotes until it returns false. A bracket has the depth of
/// what surrounds it.
template <class Visit>
void walk_brackets(std::string_view text, Visit visit) {
  std::string open;
  std::size_t braces = 0;
  std::array<bool, 2> unclosed{};  // of each kind of quote, on this line
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\n') unclosed = {};
    if ((c == '"' || c == '\'') && !unclosed[c == '"' ? 1 : 0] && opens_quote(text, at)) {
      const std::size_t size = quoted_size(text.substr(at));
      unclosed[c == '"' ? 1 : 0] = size == 0;
      if (size > 0) {
        at += size - 1;
        continue;
      }
    }
    // In a set, a parenthesis without its partner is a symbol.
    if (c == '}' && braces > 0) {
      open.resize(open.rfind('{'));
      --braces;
    } else if ((c == ')' || c == ']' || c == '}') && !open.empty() && open.back() != '{') {
      open.pop_back();
    }
    if (!visit(at, open.size())) return;
    if (c == '(' || c == '[' || c == '{') open += c;
    if (c == '{') ++braces;
  }
}

bool is_word_of_letters(std::string_view word) {
  while (!word.empty() && is_one_of(word.back(), ".,:;?!)")) word.remove_suffix(1);
  return character_count(word) > 1 && std::all_of(word.begin(), word.end(), [](char c) {
           return is_name_byte(c) && !is_digit(c) && c != '\xE2';
         });
}

}  // namespace

std::size_t find_outside(std::string_view text, std::string_view separators) {
  std::size_t found = kAbsent;
  walk_brackets(text, [&](std::size_t at, std::size_t depth) {
    if (depth == 0 && is_one_of(text[at], separators)) found = at;
    return found == kAbsent;
  });
  return found;
}

std::vector<std::string_view> split_outside(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  std::size_t begin = 0;
  walk_brackets(text, [&](std::size_t at, std::size_t depth) {
    if (depth == 0 && is_one_of(text[at], separators)) {
      pieces.push_back(trimmed(text.substr(begin, at - begin)));
      begin = at + 1;
    }
    return true;
  });
  pieces.push_back(trimmed(text.substr(begin)));
  return pieces;
}

std::vector<std::string_view> words_outside(std::string_view text) {
  std::vector<std::string_view> words = split_outside(text, " \t\n");
  std::erase(words, "");
  return words;
}

std::size_t group_size(std::string_view text) {
  if (text.empty() || !is_one_of(text[0], "([{")) return 0;
  std::size_t size = 0;
  walk_brackets(text, [&](std::size_t at, std::size_t depth) {
    if (at > 0 && depth == 0) size = at + 1;
    return size == 0;
  });
  return size;
}

std::optional<std::string_view> inside(std::string_view text, char open) {
  const char close = open == '(' ? ')' : open == '[' ? ']' : open == '<' ? '>' : '}';
  if (text.size() < 2 || text.front() != open || text.back() != close) return std::nullopt;
  if (open != '<' && group_size(text) != text.size()) return std::nullopt;
  return trimmed(text.substr(1, text.size() - 2));
}

std::vector<std::string_view> list_items(std::string_view text) {
  text = trimmed(text);
  if (spells_empty_set(text)) return {};
  text = inside(text, '{').value_or(inside(text, '[').value_or(text));
  std::vector<std::string_view> items = split_outside(text, ",");
  if (items.size() == 1) return words_outside(text);
  std::erase(items, "");
  return items;
}

std::optional<std::vector<std::string>> names_between(std::string_view first, std::string_view last) {
  constexpr unsigned kMost = 10'000;
  std::vector<std::string> names;
  if (first.size() == 1 && last.size() == 1 && is_letter(first[0]) && is_letter(last[0])) {
    if (last[0] <= first[0] || (first[0] <= 'Z') != (last[0] <= 'Z')) return std::nullopt;
    for (char letter = first[0]; ++letter != last[0];) names.emplace_back(1, letter);
    return names;
  }
  const auto stem_and_number = [](std::string_view name) {
    const std::size_t stem = name.find_last_not_of("0123456789") + 1;
    std::optional<unsigned> number;
    if (unsigned value = 0;
        std::from_chars(name.data() + stem, name.data() + name.size(), value).ec == std::errc()) {
      number = value;
    }
    return std::pair(std::string(name.substr(0, stem)), number);
  };
  const auto [stem, low] = stem_and_number(without_subscripts(first));
  const auto [other_stem, high] = stem_and_number(without_subscripts(last));
  if (stem != other_stem || !low || !high || *high <= *low || *high - *low > kMost) return std::nullopt;
  for (unsigned number = *low + 1; number < *high; ++number) names.push_back(stem + std::to_string(number));
  return names;
}

std::optional<Tuple> find_tuple(std::string_view line, std::size_t least) {
  std::optional<Tuple> tuple;
  std::size_t open = kAbsent;
  walk_brackets(line, [&](std::size_t at, std::size_t depth) {
    if (depth > 0) return true;
    if (line[at] == '(' || line[at] == '<') open = at;
    if (open == kAbsent || line[at] != (line[open] == '(' ? ')' : '>')) return true;
    auto parts = split_outside(line.substr(open + 1, at - open - 1), ",;");
    if (parts.back().empty()) parts.pop_back();
    if (parts.size() >= least) tuple = Tuple{line.substr(open, at + 1 - open), std::move(parts)};
    open = kAbsent;
    return !tuple;
  });
  return tuple;
}

std::string folded(std::string_view words) {
  std::string key;
  for (const std::string_view character : characters(trimmed(words))) {
    if (is_one_of(character[0], " \t-_")) {
      if (!key.ends_with('_')) key += '_';
      continue;
    }
    std::array<utf8proc_int32_t, 8> parts{};
    int boundary = 0;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD);
    utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code_point(character)), parts.data(), parts.size(),
                            options, &boundary);
    key += utf8(static_cast<char32_t>(parts[0]));
  }
  return key;
}

std::optional<KeyLine> key_line(std::string_view line) {
  constexpr std::size_t kLongestKey = 48;
  line = trimmed(line);
  const std::size_t colon = line.substr(0, kLongestKey).find(':');
  if (colon == kAbsent || colon == 0) return std::nullopt;
  const std::string_view key = trimmed(line.substr(0, colon));
  const std::string_view value = line.substr(colon + 1);
  if (value.starts_with('=') || value.starts_with(":=") || split_blanks(key).size() > 4) return std::nullopt;
  const auto fits = [](char c) { return is_name_byte(c) || is_one_of(c, " _-"); };
  if (!is_name_byte(key[0]) || !std::all_of(key.begin(), key.end(), fits) || key.find("→") != kAbsent) {
    return std::nullopt;
  }
  return KeyLine{folded(key), key, trimmed(value)};
}

bool is_title_or_rule(std::string_view line) {
  line = trimmed(line);
  if (line.empty()) return false;
  if (line.starts_with("##") && line.find("# ") != kAbsent) return true;
  const auto is_rule_part = [](std::string_view character) {
    const char32_t code = code_point(character);
    return is_one_of(character[0], "-=+|:_ \t") || (code >= 0x2500 && code < 0x2580);
  };
  if (is_rule_part(first_character(line))) {
    const auto parts = characters(line);
    const bool has_stroke = line.find("--") != kAbsent || line.find("==") != kAbsent ||
                            line.find(":-") != kAbsent || line.find("___") != kAbsent ||
                            line.find("─") != kAbsent || line.find("═") != kAbsent ||
                            line.find("|-|") != kAbsent;
    return has_stroke && std::all_of(parts.begin(), parts.end(), is_rule_part);
  }
  constexpr auto kLabels = std::to_array<std::string_view>(
      {"table", "tabla", "cuadro", "figure", "figura", "fig", "example", "ejemplo", "exercise", "ejercicio",
       "problem", "problema", "practica", "question", "pregunta", "solution", "solucion", "answer",
       "respuesta"});
  constexpr std::size_t kLongestLabel = 12;
  const std::size_t end = line.substr(0, kLongestLabel).find_first_of(" .:");
  if (end == kAbsent) return false;
  if (std::find(kLabels.begin(), kLabels.end(), folded(line.substr(0, end))) == kLabels.end()) return false;
  const std::size_t next = line.find_first_not_of(" .:", end);
  return next == kAbsent || is_digit(line[next]);
}

bool is_prose(std::string_view line) {
  for (const std::string_view sign : {"=", "->", "→", "⇒", "|", "\t", "&"}) {
    if (line.find(sign) != kAbsent) return false;
  }
  const auto words = split_blanks(line);
  const auto of_letters =
      static_cast<std::size_t>(std::count_if(words.begin(), words.end(), is_word_of_letters));
  return of_letters >= 2 && 2 * of_letters >= words.size();
}

}  // namespace af::text
