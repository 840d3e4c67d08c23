#pragma once

#include <compare>
#include <span>
#include <vector>

#include "libauto/core/property.hpp"
#include "libauto/parsing/lookahead.hpp"

namespace af {

/// The table of a predictive parser.
struct Ll1Table {
  struct Entry {
    std::uint32_t nonterminal;  ///< as the grammar numbers it
    Symbol lookahead;           ///< a terminal, or their number for the end of the word
    std::uint32_t rule;
    auto operator<=>(const Entry&) const = default;
  };
  std::vector<Entry> entries;  ///< sorted

  std::span<const Entry> cell(std::uint32_t nonterminal, Symbol lookahead) const;
  /// The cells with more than one rule.
  std::vector<std::span<const Entry>> conflicts() const;
};

Ll1Table ll1_table(const DottedGrammar& grammar, const Lookahead& sets, Budget& budget);

/// Whether a grammar of any type is LL(1); if not, two rules that share a cell.
Finding check_ll1(const Grammar& grammar, Budget& budget);

}  // namespace af
