#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// Two grammars, and classes of their nonterminals in which all have the same rules, class for class.
struct Renaming {
  Grammar first;
  Grammar second;
  std::vector<std::uint32_t> first_classes;
  std::vector<std::uint32_t> second_classes;
};

/// A proof that two grammars have one language, if they are the same but for the names of their nonterminals
/// and the order of their rules. Context-free ones may also differ by useless symbols, copies of a
/// nonterminal, and the removal of ε-rules and unit rules; the result has them as they were when they
/// matched.
std::optional<Renaming> find_renaming(const Grammar& first, const Grammar& second, Budget& budget);

}  // namespace af
