#include "formats/draft/items.hpp"

#include <array>
#include <charconv>

#include "libauto/core/text.hpp"

namespace af::draft {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kQuotePairs = {
    {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}};

/// The bytes of the quoted string that `text` starts with; 0 if there is none.
std::size_t quoted_length(std::string_view text) {
  for (const auto& [open, close] : kQuotePairs) {
    if (!text.starts_with(open)) continue;
    for (std::size_t at = open.size(); at < text.size(); ++at) {
      if (text.substr(at).starts_with(close)) return at + close.size();
      if (open != close && text.substr(at).starts_with(open)) return 0;
      if (open == "\"" && text[at] == '\\') ++at;
    }
  }
  return 0;
}

/// The pieces between the `separators` that stand outside quotes and brackets, trimmed, none empty.
std::vector<std::string_view> outer_pieces(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  std::size_t begin = 0;
  std::size_t depth = 0;
  const auto end_piece = [&](std::size_t end) {
    const std::string_view piece = trimmed(text.substr(begin, end - begin));
    if (!piece.empty()) pieces.push_back(piece);
    begin = end + 1;
  };
  const auto is_one_of = [](char c, std::string_view set) { return set.find(c) != std::string_view::npos; };
  // A parenthesis that is a symbol, as in `(, )`, stands alone.
  const auto stands_alone = [&](std::size_t at) {
    return at + 1 == text.size() || text[at + 1] == ',' || (text[at + 1] == ' ' && text[at] != '{');
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool starts_item = at == 0 || is_one_of(text[at - 1], " \t,:={[(");
    if (const std::size_t quoted = starts_item ? quoted_length(text.substr(at)) : 0; quoted > 0) {
      at += quoted - 1;
    } else if (is_one_of(text[at], "{[(") && !stands_alone(at)) {
      ++depth;
    } else if (is_one_of(text[at], "}])") && depth > 0) {
      --depth;
    } else if (depth == 0 && is_one_of(text[at], separators)) {
      end_piece(at);
    }
  }
  end_piece(text.size());
  return pieces;
}

std::string_view without_brackets(std::string_view text) {
  text = trimmed(text);
  const bool enclosed =
      (text.starts_with('{') && text.ends_with('}')) || (text.starts_with('[') && text.ends_with(']'));
  if (!enclosed) return text;
  // In `{a}, {b}` the first brace is not the one that the last closes.
  const std::string_view inner = text.substr(1, text.size() - 2);
  const std::size_t first = inner.find_first_of(text.front() == '{' ? "{}\"" : "[]\"");
  const bool closes_early = first != std::string_view::npos && inner[first] == text.back();
  return closes_early && inner.find(text.front()) != std::string_view::npos ? text : inner;
}

Item item_of(std::string_view piece, Token value) {
  const bool stands_as_typed = value.text == value.where;
  const auto offset = static_cast<std::size_t>(piece.data() - value.text.data());
  return {unquoted(piece), stands_as_typed ? value.where.substr(offset, piece.size()) : value.where};
}

}  // namespace

std::string unquoted(std::string_view text) {
  if (text.empty() || quoted_length(text) != text.size()) return std::string(text);
  const std::size_t quote = first_character(text).size();
  const std::string_view inner = text.substr(quote, text.size() - 2 * quote);
  if (text.front() != '"') return std::string(inner);
  std::string result;
  for (std::size_t at = 0; at < inner.size(); ++at) {
    if (inner[at] != '\\' || at + 1 == inner.size()) {
      result += inner[at];
      continue;
    }
    const char escape = inner[++at];
    const std::string_view digits = inner.substr(at + 1, escape == 'u' ? 4 : escape == 'x' ? 2 : 0);
    std::uint32_t code = 0;
    const char* end = digits.data() + digits.size();
    if (!digits.empty() && std::from_chars(digits.data(), end, code, 16).ptr == end) {
      result += utf8(code);
      at += digits.size();
    } else if (const std::size_t known = std::string_view("ntr\"\\").find(escape);
               known != std::string::npos) {
      result += "\n\t\r\"\\"[known];
    } else {
      result += {'\\', escape};
    }
  }
  return result;
}

std::vector<Item> list_items(Token value) {
  const std::string_view inner = trimmed(without_brackets(value.text));
  std::vector<std::string_view> pieces = outer_pieces(inner, ",");
  if (pieces.size() == 1) pieces = outer_pieces(pieces.front(), " \t");
  if (inner == ",") pieces = {inner};
  std::vector<Item> items;
  items.reserve(pieces.size());
  for (const std::string_view piece : pieces) items.push_back(item_of(piece, value));
  return items;
}

std::vector<std::pair<Item, Item>> paired_items(Token value) {
  std::vector<std::pair<Item, Item>> pairs;
  for (const std::string_view piece : outer_pieces(without_brackets(value.text), ",")) {
    const std::vector<std::string_view> halves = outer_pieces(piece, ":=");
    if (halves.size() == 2) {
      pairs.emplace_back(item_of(halves[0], value), item_of(halves[1], value));
    } else {
      pairs.emplace_back(item_of(piece, value), Item{});
    }
  }
  return pairs;
}

}  // namespace af::draft
