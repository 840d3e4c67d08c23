#pragma once

#include <string_view>

namespace af::latex {

/// The math-mode command of plain LaTeX for a character, or "" if there is none or it needs none.
std::string_view math_command(char32_t code);
/// Likewise in text mode.
std::string_view text_command(char32_t code);
/// Whether it is a letter or mark beyond ASCII that LaTeX sets as it is, in the default font encoding.
bool is_native(char32_t code);
/// The plain form of a raised (`ⁿ`) or a lowered (`₁`) character, or 0.
char raised(char32_t code);
char lowered(char32_t code);

}  // namespace af::latex
