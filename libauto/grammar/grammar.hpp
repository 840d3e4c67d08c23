#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/core/error.hpp"

namespace af {

/// An index into a grammar's terminals or into its nonterminals.
struct GrammarSymbol {
  bool is_terminal = false;
  std::uint32_t index = 0;

  static GrammarSymbol terminal(Symbol index) { return {true, index}; }
  static GrammarSymbol nonterminal(std::uint32_t index) { return {false, index}; }
  auto operator<=>(const GrammarSymbol&) const = default;
};

/// A sentential form, or one side of a rule.
using Form = std::vector<GrammarSymbol>;

struct Rule {
  Form left;  ///< one nonterminal in a context-free grammar
  Form right;
  std::optional<Span> origin = {};  ///< where it was read, for errors that point at it
  bool operator==(const Rule& other) const { return left == other.left && right == other.right; }
};

/// A grammar of any Chomsky type. It has its start symbol, but may have no rules.
struct Grammar {
  Alphabet alphabet;  ///< the terminals
  Names nonterminals;
  std::uint32_t start = 0;
  std::vector<Rule> rules;
  bool operator==(const Grammar&) const = default;
};

}  // namespace af
