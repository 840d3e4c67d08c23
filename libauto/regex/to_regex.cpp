#include "libauto/regex/to_regex.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/regex/expand.hpp"
#include "libauto/regex/term_graph.hpp"

namespace af {
namespace regex {
namespace {

constexpr std::size_t kMostStatesToTryAllOrders = 5;

std::vector<State> states_named(const std::vector<std::string>& order, const Names& names) {
  std::vector<State> states;
  std::vector<bool> listed(names.size());
  for (const std::string& name : order) {
    const State state = names.find(name);
    if (state == kNone) {
      throw Error(tr("the order names '{}', which is no state", name),
                  did_you_mean(nearest_name(name, names)));
    }
    if (listed[state]) throw Error(tr("the order names '{}' twice", name));
    listed[state] = true;
    states.push_back(state);
  }
  return states;
}

/// Removes `states` from `graph`, the lightest first, and returns them in that order.
std::vector<State> remove_greedily(TermGraph& graph, const std::vector<State>& states) {
  using Entry = std::pair<std::uint64_t, State>;
  std::set<Entry> queue;
  for (const State state : states) queue.insert({graph.weight(state), state});
  std::vector<State> order;
  while (!queue.empty()) {
    const State next = queue.extract(queue.begin()).value().second;
    std::vector<State> waiting;
    for (const State other : graph.neighbours(next)) {
      if (queue.erase({graph.weight(other), other}) > 0) waiting.push_back(other);
    }
    graph.remove(next);
    order.push_back(next);
    for (const State other : waiting) queue.insert({graph.weight(other), other});
  }
  return order;
}

class Solver {
 public:
  Solver(const Names& names, Budget& budget)
      : algebra(budget), graph(algebra, budget, names.size()), names_(names), budget_(budget) {}

  Regex solve(const Alphabet& alphabet, const ToRegexOptions& options, ToRegexSteps* steps) {
    ToRegexSteps done;
    done.useless = graph.trim();
    std::vector<bool> placed(names_.size());
    for (const State state : done.useless) placed[state] = true;
    for (const State state : states_named(options.order, names_)) {
      if (!placed[state]) done.order.push_back(state);
      placed[state] = true;
    }
    placed.flip();
    std::vector<State> rest = members(placed);

    const bool detailed = steps != nullptr && done.order.size() + rest.size() <= ToRegexSteps::kMostStates;
    if (detailed) done.arcs = graph.arcs();
    if (options.method == ToRegexMethod::kKleene) {
      const auto result_after = [&](const std::vector<State>& ending) {
        std::vector<State> order = done.order;
        order.insert(order.end(), ending.begin(), ending.end());
        return kleene(order, nullptr);
      };
      improve_order(rest, result_after);
      done.order.insert(done.order.end(), rest.begin(), rest.end());
      done.result = kleene(done.order, detailed ? &done.matrices : nullptr);
    } else {
      done.result =
          eliminate(done.order, std::move(rest), options.method, detailed ? &done.removals : nullptr);
    }

    std::vector<std::uint32_t> roots;
    done.nodes = algebra.shared_nodes(roots);
    Regex result{alphabet, subtree(done.nodes, roots[done.result])};
    if (steps == nullptr) return result;
    point_at_nodes(done, roots);
    done.method = options.method;
    done.alphabet = alphabet;
    done.names = names_;
    *steps = std::move(done);
    return result;
  }

  Algebra algebra;
  TermGraph graph;

 private:
  Term result_of(const TermGraph& reduced) const { return reduced.label(graph.start(), graph.end()); }

  /// Of a few states, replaces `order` by the one with the simplest result, unless it is as good.
  template <class ResultAfter>
  void improve_order(std::vector<State>& order, ResultAfter result_after) {
    if (order.size() > kMostStatesToTryAllOrders) return;
    std::uint64_t lowest = algebra.cost(result_after(order));
    std::vector<State> trial = order;
    std::sort(trial.begin(), trial.end());
    while (true) {
      if (const std::uint64_t cost = algebra.cost(result_after(trial)); cost < lowest) {
        lowest = cost;
        order = trial;
      }
      if (!std::next_permutation(trial.begin(), trial.end())) return;
    }
  }

  /// Removes the states of `order`, then `rest` in an order that it adds to `order`.
  Term eliminate(std::vector<State>& order, std::vector<State> rest, ToRegexMethod method,
                 std::vector<ToRegexSteps::Removal>* removals) {
    // Equations are solved towards the one that is asked for.
    const std::vector<State> starts = graph.neighbours(graph.start());
    const bool start_last =
        method == ToRegexMethod::kArden && starts.size() == 1 && std::erase(rest, starts[0]) > 0;
    TermGraph reduced = graph;
    for (const State state : order) reduced.remove(state);
    const std::optional<TermGraph> few =
        rest.size() <= kMostStatesToTryAllOrders ? std::optional(reduced) : std::nullopt;
    std::vector<State> chosen = remove_greedily(reduced, rest);
    if (start_last) {
      reduced.remove(starts[0]);
      chosen.push_back(starts[0]);
    }
    if (few) {
      improve_order(chosen, [&](const std::vector<State>& ending) {
        TermGraph trial = *few;
        for (const State state : ending) trial.remove(state);
        return result_of(trial);
      });
    }
    order.insert(order.end(), chosen.begin(), chosen.end());
    if (!few && removals == nullptr) return result_of(reduced);

    for (const State state : order)
      graph.remove(state, removals != nullptr ? &removals->emplace_back() : nullptr);
    return result_of(graph);
  }

  /// R[i][j] after round k spells the paths from i to j whose inner states are among the first k.
  Term kleene(const std::vector<State>& order, std::vector<ToRegexSteps::Matrix>* matrices) {
    const std::size_t size = order.size();
    budget_.hold(size * size);
    ToRegexSteps::Matrix paths(size, std::vector<Term>(size));
    for (std::size_t from = 0; from < size; ++from) {
      for (std::size_t to = 0; to < size; ++to) paths[from][to] = graph.label(order[from], order[to]);
      paths[from][from] = algebra.sum(Algebra::kOne, paths[from][from]);
    }
    if (matrices != nullptr) matrices->push_back(paths);
    for (std::size_t via = 0; via < size; ++via) {
      const std::vector<Term> onward = paths[via];
      const Term repeated = algebra.star(onward[via]);
      for (std::size_t from = 0; from < size; ++from) {
        if (paths[from][via] == Algebra::kZero) continue;
        budget_.spend(size);
        const Term arrived = algebra.product(paths[from][via], repeated);
        for (std::size_t to = 0; to < size; ++to) {
          if (onward[to] == Algebra::kZero) continue;
          // In the row and the column of `via`, the new paths include the old ones.
          const Term before = from == via || to == via ? Algebra::kZero : paths[from][to];
          paths[from][to] = algebra.sum(before, algebra.product(arrived, onward[to]));
        }
      }
      if (matrices != nullptr) matrices->push_back(paths);
    }
    Term result = Algebra::kZero;
    for (std::size_t from = 0; from < size; ++from) {
      for (std::size_t to = 0; graph.label(graph.start(), order[from]) != Algebra::kZero && to < size; ++to) {
        result = algebra.sum(result, algebra.product(paths[from][to], graph.label(order[to], graph.end())));
      }
    }
    return result;
  }

  static void point_at_nodes(ToRegexSteps& steps, const std::vector<std::uint32_t>& roots) {
    const auto point = [&](std::uint32_t& term) { term = term == kNone ? kNone : roots[term]; };
    const auto point_arcs = [&](std::vector<ToRegexSteps::Arc>& arcs) {
      for (ToRegexSteps::Arc& arc : arcs) point(arc.label);
    };
    point(steps.result);
    point_arcs(steps.arcs);
    for (ToRegexSteps::Removal& removal : steps.removals) {
      point(removal.loop);
      point_arcs(removal.solved);
      point_arcs(removal.left);
      for (ToRegexSteps::Bypass& bypass : removal.bypasses) {
        for (std::uint32_t* term : {&bypass.arc.label, &bypass.before, &bypass.in, &bypass.out}) point(*term);
      }
    }
    for (ToRegexSteps::Matrix& matrix : steps.matrices) {
      for (std::vector<std::uint32_t>& row : matrix) std::for_each(row.begin(), row.end(), point);
    }
  }

  const Names& names_;
  Budget& budget_;
};

}  // namespace
}  // namespace regex

Regex to_regex(const Nfa& nfa, const ToRegexOptions& options, Budget& budget, ToRegexSteps* steps) {
  regex::Solver solver(nfa.states, budget);
  regex::TermGraph& graph = solver.graph;
  for (const State start : nfa.starts) graph.add(graph.start(), start, regex::Algebra::kOne);
  for (const State state : members(nfa.accepting)) graph.add(state, graph.end(), regex::Algebra::kOne);
  for (const Edge& edge : nfa.moves.edges()) {
    graph.add(edge.source, edge.target,
              edge.symbol == kEpsilon ? regex::Algebra::kOne : solver.algebra.symbol(edge.symbol));
  }
  return solver.solve(nfa.alphabet, options, steps);
}

Regex to_regex(const Equations& equations, const ToRegexOptions& options, Budget& budget,
               ToRegexSteps* steps) {
  regex::Solver solver(equations.unknowns, budget);
  regex::TermGraph& graph = solver.graph;
  graph.add(graph.start(), 0, regex::Algebra::kOne);
  for (State unknown = 0; unknown < equations.right_sides.size(); ++unknown) {
    for (const Equations::Term& term : equations.right_sides[unknown]) {
      graph.add(unknown, term.unknown == kNone ? graph.end() : term.unknown,
                solver.algebra.from_nodes(term.coefficient, equations.alphabet.size()));
    }
  }
  Regex result = solver.solve(equations.alphabet, options, steps);
  if (steps != nullptr) steps->from_equations = true;
  return result;
}

}  // namespace af
