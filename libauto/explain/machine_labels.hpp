#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/turing/machine.hpp"

// The parts of moves, as diagrams and tables print them.
namespace af::labels {

/// `wish`, or ε if that is empty; but another name if the empty word would pass for one of the symbols.
std::string empty_word(std::initializer_list<const Alphabet*> alphabets, std::string_view wish = {});
std::string symbol(Symbol symbol, const Alphabet& alphabet, const std::string& epsilon);
/// The symbols side by side, with blanks if `spaced`.
std::string word(const Word& word, const Alphabet& alphabet, bool spaced, const std::string& epsilon);
/// `a` on one tape, `(a, b)` on several.
std::string cells(const Word& symbols, const Alphabet& alphabet);
/// `R` on one tape, `(R, S)` on several.
std::string head_moves(const std::vector<HeadMove>& moves);

}  // namespace af::labels
