#include "libauto/weighted/expression.hpp"

#include <set>
#include <utility>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/parts.hpp"
#include "libauto/regex/print.hpp"
#include "libauto/weighted/series.hpp"
#include "libauto/weighted/support.hpp"

namespace af {
namespace {

using semiring::Expressions;

Expressions expressions_for(const Weighted& automaton, Budget& budget) {
  RegexPrinter printer(automaton.alphabet);
  for (std::string& symbol : printer.symbols) {
    if (symbol == "<" || symbol == ">") symbol = quoted_symbol(symbol);
  }
  return {automaton.semiring, std::move(printer.symbols), printer.empty_word, budget};
}

/// An equation for each useful state, and a last one for the automaton: ‖M‖ = Σ Iᵢ Xᵢ.
class WeightedSystem {
 public:
  static constexpr std::size_t kMostKept = 32;
  static constexpr std::size_t kMostBytes = 200;

  WeightedSystem(const Weighted& automaton, Budget& budget, SolvingSteps* steps)
      : expressions_(expressions_for(automaton, budget)),
        goal_(automaton.states.size()),
        rows_(goal_ + 1),
        users_(goal_),
        steps_(steps) {
    const Support support = support_of(automaton);
    open_ = useful_states(support.graph);
    for (const State state : members(open_)) {
      for (const Move& move : support.graph.moves.from(state)) {
        if (open_[move.target])
          add_term(state, move.target, expressions_.symbol(move.symbol, support.weight_of(move)));
      }
      add_term(state, kNone, expressions_.constant(automaton.accept[state]));
      add_term(goal_, state, expressions_.constant(automaton.start[state]));
    }
    for (State state = 0; steps != nullptr && state <= goal_; ++state) {
      if (state < goal_ && !open_[state]) {
        steps->useless.push_back(state);
      } else if (state == goal_ || steps->equations.size() < kMostKept) {
        steps->equations.push_back(show(state));
      }
    }
  }

  /// X = EX + B has the one solution E*B, since E gives the empty word no weight. That replaces X everywhere.
  void solve_for(State state) {
    if (!open_[state]) return;
    open_[state] = false;
    const bool keeps = steps_ != nullptr && steps_->steps.size() < kMostKept;
    if (steps_ != nullptr && !keeps) ++steps_->left_out;
    SolvingSteps::Step step{state, {}, {}};
    Row& row = rows_[state];
    for (const auto& [unknown, factor] : row) {
      if (unknown != kNone) users_[unknown].erase(state);
    }
    if (const auto loop = row.extract(state)) {
      const Expressions::Sum repeated = expressions_.star(loop.mapped());
      for (auto& [unknown, factor] : row) factor = expressions_.times(repeated, factor);
      if (keeps) step.solved = show(state);
    }
    for (const State user : std::exchange(users_[state], {})) {
      const auto use = rows_[user].extract(state);
      if (!use) continue;
      for (const auto& [unknown, factor] : row)
        add_term(user, unknown, expressions_.times(use.mapped(), factor));
      if (keeps && step.changed.size() < kMostKept) step.changed.push_back(show(user));
    }
    row.clear();
    if (keeps) steps_->steps.push_back(std::move(step));
  }

  std::string solution() { return expressions_.print(rows_[goal_][kNone], "+"); }

 private:
  /// The factor of each unknown, and under kNone the constant term.
  using Row = std::map<State, Expressions::Sum>;

  void add_term(State row, State unknown, const Expressions::Sum& factor) {
    expressions_.add(rows_[row][unknown], factor);
    if (rows_[row][unknown].empty()) {
      rows_[row].erase(unknown);
    } else if (unknown != kNone) {
      users_[unknown].insert(row);
    }
  }

  std::string show(State row) {
    const auto name = [&](State state) { return state == goal_ ? "‖M‖" : filled("X{}", state + 1); };
    std::vector<std::string> terms;
    for (const auto& [unknown, factor] : rows_[row]) {
      if (terms.size() == kMostKept) {
        terms.emplace_back("…");
        break;
      }
      terms.push_back(unknown == kNone ? expressions_.print(factor, " + ", kMostBytes)
                                       : expressions_.print_factor(factor, name(unknown), kMostBytes));
    }
    return name(row) + " = " + (terms.empty() ? "∅" : joined(terms, " + "));
  }

  Expressions expressions_;
  State goal_;
  std::vector<Row> rows_;
  std::vector<std::set<State>> users_;  ///< for each unknown, the rows that have it or had it
  std::vector<bool> open_;
  SolvingSteps* steps_;
};

}  // namespace

std::string weighted_expression(const Weighted& automaton, const std::vector<State>& order, Budget& budget,
                                SolvingSteps* steps) {
  WeightedSystem system(automaton, budget, steps);
  for (const State state : order) system.solve_for(state);
  for (State state = automaton.states.size(); state-- > 0;) system.solve_for(state);
  return system.solution();
}

}  // namespace af
