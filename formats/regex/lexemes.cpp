#include <algorithm>
#include <array>
#include <charconv>

#include "formats/regex/tokens.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

constexpr std::size_t kMostClassMembers = 1 << 16;
constexpr std::size_t kLongestName = 1 << 12;
constexpr std::size_t kLongestPlainName = 32;
constexpr std::uint32_t kMostRepeats = 1'000'000'000;

/// The ranges of `[:digit:]` and its like, as pairs of first and last character.
std::string_view named_ranges(const Context& context, std::string_view where) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kNamed = {{
      {"[:digit:]", "09"},
      {"[:lower:]", "az"},
      {"[:upper:]", "AZ"},
      {"[:alpha:]", "AZaz"},
      {"[:alnum:]", "09AZaz"},
      {"[:xdigit:]", "09AFaf"},
  }};
  for (const auto& named : kNamed) {
    if (named.first == where) return named.second;
  }
  if (where == "[:punct:]") return "!/:@[`{~";
  if (where == "[:space:]") return "\t\r  ";
  if (where == "[:blank:]") return "\t\t  ";
  throw context.error(where, tr("there is no class '{}'", shortened(where)),
                      tr("write a range, such as a-z"));
}

/// The length of the `[:name:]` that `text` begins with, or 0.
std::size_t named_class_size(std::string_view text) {
  if (!text.starts_with("[:")) return 0;
  const std::size_t end = text.substr(0, 16).find(":]", 2);
  return end == std::string_view::npos ? 0 : end + 2;
}

std::optional<std::uint32_t> read_number(const Context& context, std::string_view digits) {
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  std::uint32_t number = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc() ||
      number > kMostRepeats) {
    throw context.error(digits, tr("a count is at most {}", kMostRepeats));
  }
  return number;
}

}  // namespace

Lexeme read_quoted(const Context& context, std::string_view text) {
  if (const std::size_t size = text::quoted_size(text); size > 0)
    return {size, text::unquoted(text.substr(0, size))};
  throw context.error(text.substr(0, 1), tr("this quote is never closed"),
                      tr("write '\\{}' for the symbol itself", text[0]));
}

Lexeme read_name(std::string_view text, std::vector<Lexeme>* ends) {
  if (text.starts_with('<')) {
    const std::size_t end = text.substr(0, kLongestName).find('>', 1 + text::quoted_size(text.substr(1)));
    if (end == std::string_view::npos) return {};
    Lexeme bracketed{end + 1, text::unquoted(text.substr(1, end - 1))};
    if (ends != nullptr) ends->push_back(bracketed);
    return bracketed;
  }
  Lexeme name;
  while (name.size < std::min(text.size(), kLongestPlainName)) {
    const std::string_view rest = text.substr(name.size);
    const std::size_t subscript = name.size == 0 ? 0 : text::subscript_size(rest);
    Lexeme piece{subscript, text::without_subscripts(rest.substr(0, subscript))};
    if (piece.size == 0) {
      const std::string_view character = first_character(rest);
      const char32_t code = code_point(character);
      const auto within = [&](char32_t low, char32_t high) { return low <= code && code <= high; };
      const bool is_letter = within('a', 'z') || within('A', 'Z') || (within(0xC0, 0x4FF) && code != U'×');
      if (!is_letter && (name.size == 0 || !(within('0', '9') || code == '\'' || code == '_'))) break;
      piece = {character.size(), std::string(character)};
    }
    name.size += piece.size;
    name.name += piece.name;
    if (ends != nullptr) ends->push_back(name);
  }
  return name;
}

std::size_t class_size(std::string_view text) {
  const std::size_t first = text.starts_with("[^") ? 2 : 1;
  for (std::size_t at = first; at < text.size() && text[at] != '\n';) {
    if (text[at] == ']' && at > first) return at + 1;
    at += text[at] == '\\' ? 2 : std::max<std::size_t>(named_class_size(text.substr(at)), 1);
  }
  return 0;
}

SymbolClass read_class(Context& context, std::string_view text) {
  SymbolClass result{{}, text.starts_with("[^")};
  std::string_view rest = text.substr(result.negated ? 2 : 1);
  rest.remove_suffix(1);
  const auto add = [&](char32_t low, char32_t high) {
    if (result.members.size() + (high - low) >= kMostClassMembers) {
      throw context.error(text, tr("a class holds at most {} symbols", kMostClassMembers));
    }
    for (char32_t code = low; code <= high; ++code) {
      if (code < 0xD800 || code > 0xDFFF) result.members.push_back(context.names.intern(utf8(code)));
    }
  };
  const auto take = [&] {
    if (rest.size() > 1 && rest[0] == '\\') {
      if (std::string_view("dDsSwWnt").find(rest[1]) != std::string_view::npos) {
        throw context.error(rest.substr(0, 2), tr("'{}' has no meaning here", rest.substr(0, 2)),
                            tr("write a range, such as a-z"));
      }
      rest.remove_prefix(1);
    }
    const std::string_view character = first_character(rest);
    rest.remove_prefix(character.size());
    return code_point(character);
  };

  while (!rest.empty()) {
    if (const std::size_t size = named_class_size(rest); size > 0) {
      const std::string_view ranges = named_ranges(context, rest.substr(0, size));
      for (std::size_t at = 0; at < ranges.size(); at += 2) add(ranges[at], ranges[at + 1]);
      rest.remove_prefix(size);
      continue;
    }
    const std::string_view from = rest;
    const char32_t low = take();
    char32_t high = low;
    if (rest.size() > 1 && rest[0] == '-') {
      rest.remove_prefix(1);
      high = take();
    }
    const std::string_view range = from.substr(0, from.size() - rest.size());
    if (high < low) {
      throw context.error(range, tr("the range '{}' runs backwards", range),
                          did_you_mean(utf8(high) + "-" + utf8(low)));
    }
    add(low, high);
  }
  std::sort(result.members.begin(), result.members.end());
  result.members.erase(std::unique(result.members.begin(), result.members.end()), result.members.end());
  return result;
}

std::optional<Count> read_count(const Context& context, std::string_view text) {
  if (text.find_first_not_of("0123456789, ") != std::string_view::npos) return std::nullopt;
  const std::vector<std::string_view> parts = split(text, ',');
  if (parts.empty() || parts.size() > 2) return std::nullopt;
  const std::string_view low = trimmed(parts.front());
  const std::string_view high = trimmed(parts.back());
  if (low.empty() && high.empty()) return std::nullopt;
  const std::optional<std::uint32_t> min = low.empty() ? 0 : read_number(context, low);
  const std::optional<std::uint32_t> max = high.empty() ? kNone : read_number(context, high);
  if (!min || !max) return std::nullopt;
  return Count{*min, *max};
}

}  // namespace af::regex
