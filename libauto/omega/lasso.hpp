#pragma once

#include <string>
#include <string_view>

#include "libauto/core/alphabet.hpp"

namespace af {

/// An ultimately periodic word: the prefix, then the period for ever. With no period it is a finite word.
struct Lasso {
  Spelling prefix;
  Spelling period;
  bool operator==(const Lasso&) const = default;
};

/// Whether `typed` ends in `^w`, `^ω` or `^\omega`, and is no finite word over `alphabet`.
bool is_infinite_word(std::string_view typed, const Alphabet& alphabet);
/// Reads `u(v)^w`; without the parentheses the period is the last symbol. Throws on anything else.
Lasso parse_lasso(std::string_view typed, const Alphabet& alphabet);
/// `u(v)^ω`, or the finite word.
std::string show_lasso(const Lasso& lasso, const Alphabet& alphabet);
/// The same word with its shortest prefix and period.
Lasso shortest_form(Lasso lasso);

}  // namespace af
