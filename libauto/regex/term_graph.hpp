#pragma once

#include <map>
#include <set>
#include <vector>

#include "libauto/regex/algebra.hpp"
#include "libauto/regex/to_regex.hpp"

namespace af::regex {

/// An automaton with expressions on its arcs, which is also a system of equations. Removing a state and
/// solving an equation by Arden's lemma are one operation. The labels of its steps are terms.
class TermGraph {
 public:
  /// `states` states, then `start()` and `end()`.
  TermGraph(Algebra& algebra, Budget& budget, State states);

  State start() const { return static_cast<State>(rows_.size() - 2); }
  State end() const { return static_cast<State>(rows_.size() - 1); }
  Term label(State source, State target) const;
  std::vector<ToRegexSteps::Arc> arcs() const;
  /// The other states that `state` has an arc to or from.
  std::vector<State> neighbours(State state) const;
  /// About how many letters removing `state` would add.
  std::uint64_t weight(State state) const;

  void add(State source, State target, Term label);
  /// Drops the arcs of the states that are on no path from start to end, and returns those states.
  std::vector<State> trim();
  void remove(State state, ToRegexSteps::Removal* removal = nullptr);

 private:
  struct Row {
    Term loop = Algebra::kZero;
    std::map<State, Term> out;
    std::set<State> in;
    std::uint64_t letters_in = 0;
    std::uint64_t letters_out = 0;
  };

  void set(State source, State target, Term label);
  void isolate(State state);

  Algebra& algebra_;
  Budget& budget_;
  std::vector<Row> rows_;
  std::uint64_t letters_ = 0;
};

}  // namespace af::regex
