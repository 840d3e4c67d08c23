#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/regex/thompson.hpp"

// What the constructions of an automaton from an expression share.
namespace af::regex {

/// An automaton whose states are numbered as they were made.
struct Sketch {
  State states = 0;
  std::vector<Edge> edges;
};

/// Adds Thompson's automaton for each node of `tree`, which has no kRepeat, and returns the root's.
ThompsonSteps::Piece add_thompson(Sketch& sketch, const std::vector<Regex::Node>& tree, Symbol symbols,
                                  Budget& budget, std::vector<ThompsonSteps::Piece>* pieces = nullptr);

/// The automaton with its states in breadth-first order, and then those that `start` does not lead to.
/// `renumbered` receives the new number of each state.
Nfa in_breadth_first_order(Sketch sketch, State start, const std::vector<State>& accepting,
                           const Alphabet& alphabet, std::vector<State>& renumbered);

}  // namespace af::regex
