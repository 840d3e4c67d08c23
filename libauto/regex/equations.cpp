#include "libauto/regex/equations.hpp"

#include "libauto/regex/assemble.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace {

/// The labels of the moves that a coefficient such as a + b + ε stands for; nothing if it is not that simple.
std::vector<Symbol> single_moves(const std::vector<Regex::Node>& coefficient) {
  std::vector<Symbol> labels;
  for (const Regex::Node& node : coefficient) {
    if (node.op == Regex::Op::kUnion) continue;
    if (node.op != Regex::Op::kSymbol && node.op != Regex::Op::kEmptyWord) return {};
    labels.push_back(node.op == Regex::Op::kSymbol ? node.left : kEpsilon);
  }
  return labels;
}

}  // namespace

Nfa equations_to_nfa(const Equations& equations, Budget& budget) {
  regex::Sketch sketch{equations.unknowns.size(), {}};
  std::vector<State> accepting;
  State end = kNone;  // where the constant terms lead
  for (State unknown = 0; unknown < equations.right_sides.size(); ++unknown) {
    for (const Equations::Term& term : equations.right_sides[unknown]) {
      const std::vector<Regex::Node> tree = expand_repeats(term.coefficient, budget);
      const std::vector<Symbol> labels = single_moves(tree);
      if (term.unknown == kNone && labels == std::vector<Symbol>{kEpsilon}) {
        accepting.push_back(unknown);
        continue;
      }
      if (term.unknown == kNone && end == kNone) accepting.push_back(end = sketch.states++);
      const State target = term.unknown == kNone ? end : term.unknown;
      for (const Symbol label : labels) sketch.edges.push_back({unknown, label, target});
      if (!labels.empty()) continue;
      const ThompsonSteps::Piece piece = add_thompson(sketch, tree, equations.alphabet.size(), budget);
      sketch.edges.push_back({unknown, kEpsilon, piece.start});
      sketch.edges.push_back({piece.accept, kEpsilon, target});
    }
  }

  Nfa nfa{equations.alphabet,
          equations.unknowns,
          {0},
          std::vector<bool>(sketch.states),
          MoveTable(sketch.states, sketch.edges)};
  for (std::uint64_t number = 0; nfa.states.size() < sketch.states; ++number) {
    nfa.states.intern("q" + std::to_string(number));
  }
  for (const State state : accepting) nfa.accepting[state] = true;
  return nfa;
}

Equations state_equations(const Nfa& nfa) {
  const Regex::Node empty_word{Regex::Op::kEmptyWord};
  const State first = nfa.starts.size() == 1 ? nfa.starts[0] : nfa.states.size();
  const auto unknown_of = [&](State state) { return state == first ? 0 : state < first ? state + 1 : state; };
  Names names = nfa.states;
  if (nfa.starts.size() != 1) names.add_fresh("L");
  std::vector<State> order(names.size());
  for (State state = 0; state < names.size(); ++state) order[unknown_of(state)] = state;

  Equations equations{nfa.alphabet, names.select(order), {}};
  equations.right_sides.resize(names.size());
  if (nfa.starts.size() != 1) {
    for (const State start : nfa.starts)
      equations.right_sides[0].push_back({{empty_word}, unknown_of(start)});
  }
  for (State state = 0; state < nfa.states.size(); ++state) {
    std::vector<Equations::Term>& terms = equations.right_sides[unknown_of(state)];
    for (const Move& move : nfa.moves.from(state)) {
      const Regex::Node symbol{Regex::Op::kSymbol, move.symbol};
      terms.push_back({{move.symbol == kEpsilon ? empty_word : symbol}, unknown_of(move.target)});
    }
    if (nfa.accepting[state]) terms.push_back({{empty_word}, kNone});
  }
  return equations;
}

}  // namespace af
