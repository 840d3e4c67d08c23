#pragma once

#include <string>
#include <string_view>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"

namespace af::grading {

/// In hexadecimal.
std::string sha256_of(std::string_view bytes);

/// Of a statement, whatever its accents' encoding and the white space at its ends.
std::string statement_digest(std::string_view statement);

/// The same for two automata exactly when they have the same words, whatever their alphabets.
/// Sealed files hold it, so the encoding of a version never changes; docs/tools/grading.md defines it.
std::string language_digest(const Dfa& dfa, std::string_view statement, Budget& budget);
/// The same of a DFA that `minimize` made without a dead state.
std::string minimal_digest(const Dfa& minimal, std::string_view statement);

}  // namespace af::grading
