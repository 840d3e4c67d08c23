#pragma once

#include <charconv>
#include <cstdint>
#include <string_view>

#include "libauto/object/object.hpp"

// What the line-by-line formats of other programs share.
namespace af::exchange {

/// Removes the first line of `text`, and returns it without its end.
inline std::string_view take_line(std::string_view& text) {
  const std::size_t end = std::min(text.find('\n'), text.size());
  const std::string_view line = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return line;
}

/// The number that all of `text` spells, or kNone.
inline std::uint32_t whole_number(std::string_view text) {
  std::uint32_t number = kNone;
  const char* end = text.data() + text.size();
  return std::from_chars(text.data(), end, number).ptr == end ? number : kNone;
}

/// A Dfa if it is deterministic.
inline Object narrowest(Nfa nfa) {
  if (is_deterministic(nfa)) return as_dfa(std::move(nfa));
  return nfa;
}

/// The finite automaton that `object` is; throws `cannot_hold` for anything else.
Nfa automaton_for(std::string_view format, const Object& object);
/// To throw.
Error unfit_name(std::string_view format, std::string_view name);

}  // namespace af::exchange
