#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

#include "formats/hoa/lexer.hpp"

namespace af::hoa {

/// Reads Boolean formulas over the propositions, as the sets of valuations that satisfy them.
class LabelReader {
 public:
  /// Proposition p of the file is bit `bits[p]` of a valuation.
  explicit LabelReader(const std::vector<std::uint32_t>& bits);

  /// `@name formula`.
  void read_alias(Lexer& lexer);
  /// `[formula]`; the valuations, in order.
  std::vector<Symbol> read_label(Lexer& lexer) const;

 private:
  /// A bit for each valuation.
  using Set = std::vector<std::uint64_t>;

  Set read_formula(Lexer& lexer) const;
  Set read_atom(Lexer& lexer) const;

  std::uint32_t valuations_;
  Set none_;
  std::vector<Set> propositions_;
  std::map<std::string_view, Set> aliases_;
};

}  // namespace af::hoa
