#pragma once

#include <optional>
#include <string>
#include <string_view>

// What the commands, entities and typographic characters of markup stand for.
namespace af::text {

struct Command {
  std::string_view name;
  std::string_view text = {};  ///< what it becomes
  int dropped = 0;             ///< how many arguments in braces go with it
  bool wraps = false;          ///< a further argument stays, without its braces
};

/// The LaTeX command of that name (without the backslash), or null.
const Command* latex_command(std::string_view name);
/// The character of an HTML entity (`rarr`, `#124`), or nothing.
std::optional<std::string> html_entity(std::string_view name);
/// What people mean by a typographic character, or nothing if they mean itself.
std::optional<std::string> plain_character(char32_t code);

}  // namespace af::text
