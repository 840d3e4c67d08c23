#pragma once

#include <string>
#include <vector>

#include "libauto/parsing/lookahead.hpp"

namespace af {

/// A context-free grammar as it is written, with its FIRST and FOLLOW sets, and the names that its tables
/// use. The grammar must outlive it.
struct AnalysedGrammar {
  AnalysedGrammar(const Grammar& source, Budget& budget);

  /// Of any symbol of `dotted`. The root is the start symbol with a prime.
  std::string symbol_name(Symbol symbol) const;
  /// Of a terminal, or of the end of the word: `$`, unless that is a terminal.
  std::string lookahead_name(Symbol lookahead) const { return lookaheads[lookahead]; }
  /// With ε last, for a nullable one.
  Spelling first(std::uint32_t nonterminal) const;
  Spelling follow(std::uint32_t nonterminal) const;
  /// "E → E · + T".
  std::string show_item(std::uint32_t dot) const;

  const Grammar& grammar;
  DottedGrammar dotted;
  Lookahead sets;
  Names lookaheads;
  Names nonterminals;
};

}  // namespace af
