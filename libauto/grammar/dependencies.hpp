#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "libauto/grammar/grammar.hpp"

// Graphs on the nonterminals of a context-free grammar, and their cycles, in linear time.
namespace af {

struct Dependencies {
  /// From the head of a rule to a nonterminal on its right.
  struct Arc {
    std::uint32_t source;
    std::uint32_t target;
    std::uint32_t rule;
    std::uint32_t position;
  };

  /// Arcs to the nonterminals among the first `reach(rule)` symbols of each rule.
  Dependencies(const Grammar& grammar, const std::function<std::size_t(const Rule&)>& reach);

  /// For each nonterminal, whether it is on a cycle.
  std::vector<bool> on_a_cycle() const;
  /// All nonterminals, each after those that it leads to but that do not lead back.
  std::vector<std::uint32_t> targets_first() const;

  std::vector<std::uint32_t> component;  ///< for each nonterminal, its strongly connected component
  std::vector<Arc> cycle_arcs;           ///< those within a component, in the order of the rules
};

/// A → α B β with a nullable α. The cycles are the left recursion.
Dependencies left_corners(const Grammar& grammar);
/// A → B.
Dependencies unit_dependencies(const Grammar& grammar);

/// A rule by which words can be made ever longer, or null if the language is finite.
const Rule* find_pumping_rule(const Grammar& grammar);

}  // namespace af
