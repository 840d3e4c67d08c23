#pragma once

#include <cstddef>
#include <cstdint>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// The table of Cocke, Younger and Kasami: which nonterminals derive each piece of a word. O(n³ × rules).
class CykTable {
 public:
  /// `grammar` is in Chomsky normal form.
  CykTable(const Grammar& grammar, const Word& word, Budget& budget);

  /// The nonterminals, sorted, that derive the `length` symbols from `begin` on; `length` is not 0.
  Lists::List cell(std::size_t begin, std::size_t length) const;
  bool accepted() const { return accepted_; }

 private:
  std::size_t size_;
  Lists cells_;
  bool accepted_ = false;
};

}  // namespace af
