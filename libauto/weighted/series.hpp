#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af::semiring {

/// Weighted regular expressions. Equal parts are stored once, so that like terms can be added up: a + a is
/// <2>a.
class Expressions {
 public:
  /// An expression: the weight, never zero, of each of its terms. The empty sum is ∅.
  using Sum = std::map<std::uint32_t, Weight>;

  /// `symbols` are as they are printed.
  Expressions(Semiring semiring, std::vector<std::string> symbols, std::string empty_word, Budget& budget);

  Sum constant(const Weight& weight) const;
  Sum symbol(Symbol symbol, const Weight& weight) const { return {{symbol + 1, weight}}; }
  void add(Sum& sum, const Sum& more);
  Sum times(const Sum& first, const Sum& second);
  /// `sum` must give the empty word the weight zero.
  Sum star(const Sum& sum);

  /// A text of more than `most_bytes` is cut, and ends in "…".
  std::string print(const Sum& sum, std::string_view plus, std::size_t most_bytes = std::string::npos);
  /// `sum` as the factor of `unknown`.
  std::string print_factor(const Sum& sum, const std::string& unknown, std::size_t most_bytes);

 private:
  /// Term 0 is ε, and the symbols follow. The others are lists: an operator, then two terms or a sum's
  /// weights and terms.
  enum Operator : std::uint32_t { kLeaf, kConcat, kSum, kStar };

  std::uint32_t term(const std::vector<std::uint32_t>& list, std::uint64_t size);
  std::uint32_t group(Operator op, const Sum& sum);
  std::pair<std::uint32_t, Weight> single(const Sum& sum);

  Semiring semiring_;
  Weight zero_;
  Weight one_;
  std::vector<std::string> leaves_;
  Budget& budget_;
  ListIndex terms_;
  std::vector<std::uint64_t> sizes_;  ///< the leaves and operators that each term has when written out
  Names weights_;
};

}  // namespace af::semiring
