#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/regex/equations.hpp"

namespace af {

enum class ToRegexMethod { kElimination, kArden, kKleene };

struct ToRegexOptions {
  ToRegexMethod method = ToRegexMethod::kElimination;
  /// The states or unknowns to remove first, or that Kleene's construction numbers first.
  std::vector<std::string> order = {};
};

/// What `to_regex` did. An expression is the index of its root in `nodes`.
struct ToRegexSteps {
  /// Of a graph whose states are `names`, then the new start, then the new accepting state.
  /// As equations, an arc is a term of its source, and one into the accepting state is the constant term.
  struct Arc {
    State source;
    State target;
    std::uint32_t label;
  };
  /// An arc that now also stands for the path `in`, the loop, `out`.
  struct Bypass {
    Arc arc;
    std::uint32_t before;  ///< its label until now, or kNone
    std::uint32_t in;
    std::uint32_t out;
  };
  struct Removal {
    State state;
    std::uint32_t loop;       ///< or kNone
    std::vector<Arc> solved;  ///< its arcs to other states, each with the loop's star in front
    std::vector<Bypass> bypasses;
    std::vector<Arc> left;  ///< the graph afterwards
  };
  using Matrix = std::vector<std::vector<std::uint32_t>>;

  /// Larger inputs record their order and their result only.
  static constexpr std::size_t kMostStates = 64;

  ToRegexMethod method = ToRegexMethod::kElimination;
  bool from_equations = false;
  Alphabet alphabet;
  Names names;
  std::vector<Regex::Node> nodes;
  std::vector<State> useless;  ///< on no path from the start to acceptance, and so left out
  std::vector<State> order;
  std::vector<Arc> arcs;  ///< at the beginning
  std::vector<Removal> removals;
  std::vector<Matrix> matrices;  ///< Kleene's R⁰, R¹, …, with rows and columns in `order`
  std::uint32_t result = 0;
};

/// A simplified expression for the same language, over the same alphabet. Without an order, the state that
/// adds the fewest letters goes next (Delgado and Morais, 2004), and a small input tries every order.
/// The result can be exponential in the states; its letters count as states in the budget.
Regex to_regex(const Nfa& nfa, const ToRegexOptions& options, Budget& budget, ToRegexSteps* steps = nullptr);
Regex to_regex(const Equations& equations, const ToRegexOptions& options, Budget& budget,
               ToRegexSteps* steps = nullptr);

}  // namespace af
