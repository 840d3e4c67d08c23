#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/parsing/tree.hpp"

namespace af {

/// Derivations in a grammar of any type, by a breadth-first search through its sentential forms.
///
/// Each symbol gets a weight of 0 or 1 such that no rule makes a form lighter, and forms heavier than the
/// word are dropped. In a context-sensitive grammar every symbol weighs 1, so the search ends. In an
/// unrestricted one it may end, or meet the budget. The grammar must outlive this object.
class Rewriting {
 public:
  explicit Rewriting(const Grammar& grammar);

  /// A shortest derivation of `word`, or nothing if there is none.
  std::optional<Derivation> derive(const Word& word, Budget& budget) const;

  /// Adds the words of exactly that length to `words`, in no order; it has those found if the budget runs
  /// out. Returns whether there may be longer ones.
  bool words_of_length(std::size_t length, std::vector<Word>& words, Budget& budget) const;

  /// Whether every search comes to an end by itself, given the budget.
  bool always_ends() const { return always_ends_; }

 private:
  /// Symbols are numbered together, the terminals first.
  using Symbols = std::vector<std::uint32_t>;
  struct Replacement {
    Symbols left;
    Symbols right;
  };
  class Search;

  void find_weights();
  bool keeps_terminals(const Replacement& rule) const;
  bool may_become(const Symbols& form, const Word& word) const;
  std::size_t weight_of(const Symbols& form) const;

  std::uint32_t terminals_;
  std::uint32_t start_;
  std::vector<Replacement> rules_;
  Lists rules_by_first_;
  std::vector<bool> heavy_;
  bool terminals_stay_ = true;  ///< no rule changes or moves a terminal
  bool always_ends_ = true;
};

}  // namespace af
