#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/draft/draft.hpp"

namespace af::draft {

/// A piece of a value, with its own text.
struct Item {
  std::string text;
  std::string_view where;
  Token token() const { return {text, where}; }
};

/// Without the quotes around it, if it has any, and with the escapes between double quotes undone.
std::string unquoted(std::string_view text);

/// The items of `{a, b}`, `[a, b]`, `a, b` or `a b`, quotes removed. Commas separate if there are any, else
/// blanks; neither does inside quotes or brackets.
std::vector<Item> list_items(Token value);

/// The items of `q0: x, q1 = y, q2`: a name and its value, which may be empty.
std::vector<std::pair<Item, Item>> paired_items(Token value);

}  // namespace af::draft
