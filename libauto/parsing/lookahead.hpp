#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/parsing/dotted.hpp"

namespace af {

/// The FIRST and FOLLOW sets, as sorted terminals. In FOLLOW, the number of terminals stands for the end of
/// the word. ε is left out of FIRST: the grammar says what is nullable.
struct Lookahead {
  std::vector<std::vector<Symbol>> first;       ///< by the symbols of the dotted grammar
  std::vector<std::vector<Symbol>> follow;      ///< likewise; empty for terminals and unreachable symbols
  std::vector<std::vector<Symbol>> rule_first;  ///< of a right side, by its first dot
};

/// O(terminals × size of the grammar) at worst.
Lookahead first_and_follow(const DottedGrammar& grammar, Budget& budget);

}  // namespace af
