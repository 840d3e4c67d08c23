#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/finite/refine.hpp"

namespace af {

/// The triangular table that marks each pair of states of a complete DFA that some word separates.
class PairTable {
 public:
  PairTable() = default;
  /// O(symbols × states²).
  PairTable(const Dfa& dfa, Budget& budget);

  bool marked(State p, State q) const { return p != q && first_symbol_[cell(p, q)] != kNone; }
  /// A shortest word that exactly one of a marked pair accepts; `dfa` is the one that filled the table.
  Word separating_word(const Dfa& dfa, State p, State q) const;
  /// The classes of unmarked pairs.
  Partition classes() const;

 private:
  static std::size_t cell(State p, State q);

  std::uint32_t states_ = 0;
  std::vector<Symbol> first_symbol_;
};

}  // namespace af
