#include "formats/table/value_forms.hpp"

#include <algorithm>

#include "formats/draft/draft.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

namespace af::table {

std::optional<std::string_view> between(std::string_view text, char open, char close) {
  if (text.size() < 2 || text.front() != open || text.back() != close) return std::nullopt;
  // In `(q, (Z)` and `(q, )Z)` a parenthesis is a symbol; in `(a), (b)` none is.
  const std::size_t size = text::group_size(text);
  if (size != 0 && size < text.size() && text::is_one_of(text[size], ",;/ ")) return std::nullopt;
  return trimmed(text.substr(1, text.size() - 2));
}

Views targets_in(std::string_view value, const StateNames& states) {
  if (states.has(value)) return {value};
  std::string_view inner = between(value, '{', '}').value_or(value);
  // `[p,q]` is a set only if it has nothing but states: it may be one that lacks a row.
  if (const auto listed = between(value, '[', ']')) {
    const Views members = split_fields(*listed, ",;");
    if (std::all_of(members.begin(), members.end(), [&](auto member) { return states.has(member); }))
      inner = *listed;
  }
  Views items = split_fields(inner, ",;|");
  if (items.size() == 1 && !states.has(inner)) items = split_words(inner);
  if (items.size() > 2 && items[1] == "∪") {
    Views members;
    for (const std::string_view item : items) {
      if (item == "∪") continue;
      const Views more = split_fields(between(item, '{', '}').value_or(item), ",;");
      members.insert(members.end(), more.begin(), more.end());
    }
    items = std::move(members);
  }
  std::erase_if(items, [&](std::string_view item) { return is_no_move(item) && !states.has(item); });
  return items;
}

Views moves_in(std::string_view value) {
  const std::string_view inner = between(value, '{', '}').value_or(value);
  if (is_no_move(inner)) return {};
  Views items = split_fields(inner, ",;| ");
  std::erase(items, "");
  const auto is_tuple = [](std::string_view item) {
    return text::is_one_of(item[0], "([") && item.find(',') != std::string_view::npos;
  };
  return !items.empty() && std::all_of(items.begin(), items.end(), is_tuple) ? items : Views{inner};
}

Views fields_in(std::string_view move) {
  if (const auto inner = move.starts_with('[') && text::group_size(move) == move.size()
                             ? between(move, '[', ']')
                             : between(move, '(', ')')) {
    const Views fields = split_fields(*inner, ",;");
    return fields.size() > 1 ? fields : split_words(*inner);
  }
  const std::size_t group = move.starts_with('(') ? text::group_size(move) : 0;
  if (group > 0 && head_move_named(trimmed(move.substr(group)))) {
    Views fields = split_fields(move.substr(1, group - 2), ",");
    fields.push_back(trimmed(move.substr(group)));
    return fields;
  }
  Views fields = split_fields(move, ",;");
  if (fields.size() == 1) fields = split_fields(move, "/");
  return fields.size() == 1 ? split_words(move) : fields;
}

bool is_direction(std::string_view field) { return head_move_named(field).has_value(); }

Views pulled_apart(std::string_view move, const StateNames& states) {
  if (move.size() < 3) return {};
  const bool ends_in_direction = text::is_one_of(move.back(), "LRSDIN");
  // The state may come last, as in `1Rq1`.
  const std::string_view written = first_character(move);
  const std::string_view after = move.substr(written.size());
  if (after.size() > 1 && text::is_one_of(after[0], "LRSDIN") && states.has(after.substr(1)) &&
      !(ends_in_direction && states.has(move.substr(0, move.size() - 2)))) {
    return {after.substr(1), written, after.substr(0, 1)};
  }
  if (!ends_in_direction) return {};
  const std::string_view direction = move.substr(move.size() - 1);
  const std::string_view rest = trimmed(move.substr(0, move.size() - 1));
  if (const Views words = split_words(rest); words.size() == 2) return {words[0], words[1], direction};
  constexpr std::size_t kLongestSymbol = 12;
  Views first;
  for (std::size_t size = 1; size < std::min(rest.size(), kLongestSymbol); ++size) {
    const std::string_view symbol = rest.substr(rest.size() - size);
    if ((static_cast<unsigned char>(symbol[0]) & 0xC0) == 0x80) continue;
    Views fields{rest.substr(0, rest.size() - size), symbol, direction};
    if (first.empty()) first = fields;
    if (states.has(fields[0]) && !text::is_digit(first[0].back()) == !text::is_digit(fields[0].back()) &&
        (fields == first || !text::is_digit(symbol[0]))) {
      return fields;
    }
  }
  return first;
}

Views tape_fields(std::string_view move, const StateNames& states) {
  Views fields = fields_in(move);
  if (fields.size() > 2 || (fields.size() == 2 && is_direction(fields[1]))) return fields;
  const Views pulled = move.starts_with('(') ? Views{} : pulled_apart(move, states);
  return pulled.empty() ? fields : pulled;
}

}  // namespace af::table
