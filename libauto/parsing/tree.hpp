#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/parsing/chart.hpp"

namespace af {

/// A parse tree, as the rules of its inner nodes in preorder, which is the order of its leftmost derivation.
struct ParseTree {
  std::vector<std::uint32_t> rules;
  bool operator==(const ParseTree&) const = default;
};

/// A tree of the word that `chart` accepts, in time linear in the tree.
ParseTree parse_tree(const Chart& chart, Budget& budget);
/// A tree of it other than that one, if there is any. The chart must keep all links.
std::optional<ParseTree> other_parse_tree(const Chart& chart, Budget& budget);

/// The rules applied to the start symbol, in order.
struct Derivation {
  struct Step {
    std::uint32_t rule;
    std::uint32_t position;  ///< where its left side begins in the sentential form
  };
  std::vector<Step> steps;
};

enum class DerivationOrder { kLeftmost, kRightmost };
Derivation derivation_of(const Grammar& grammar, const ParseTree& tree, DerivationOrder order);
/// Turns a sentential form into the next one.
void apply_step(const Grammar& grammar, Derivation::Step step, Form& form);

}  // namespace af
