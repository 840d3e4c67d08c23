#include "libauto/regex/thompson.hpp"

#include <algorithm>

#include "libauto/regex/assemble.hpp"
#include "libauto/regex/expand.hpp"

namespace af {

// Hopcroft and Ullman's form: a concatenation links its operands by an ε-move instead of merging two states,
// so the automaton of each subexpression can still be seen in the result.
ThompsonSteps::Piece regex::add_thompson(Sketch& sketch, const std::vector<Regex::Node>& tree, Symbol symbols,
                                         Budget& budget, std::vector<ThompsonSteps::Piece>* pieces) {
  using Op = Regex::Op;
  struct Ends {
    State start = kNone;
    State accept = kNone;
  };
  std::vector<Ends> ends;
  ends.reserve(tree.size());
  const auto link = [&](State source, State target) { sketch.edges.push_back({source, kEpsilon, target}); };
  std::uint64_t wildcard_moves = 0;

  for (const Regex::Node& node : tree) {
    const std::size_t first_edge = sketch.edges.size();
    const Ends left = arity(node.op) >= 1 ? ends[node.left] : Ends{};
    const Ends right = arity(node.op) == 2 ? ends[node.right] : Ends{};
    Ends own{left.start, right.accept};
    if (node.op != Op::kConcat) {
      own = {sketch.states, sketch.states + 1};
      sketch.states += 2;
    }
    if (node.op == Op::kAny) wildcard_moves += symbols;
    budget.hold(std::max<std::uint64_t>(sketch.states, wildcard_moves));

    switch (node.op) {
      case Op::kEmptySet: break;
      case Op::kEmptyWord: link(own.start, own.accept); break;
      case Op::kSymbol: sketch.edges.push_back({own.start, node.left, own.accept}); break;
      case Op::kAny:
        for (Symbol symbol = 0; symbol < symbols; ++symbol) {
          sketch.edges.push_back({own.start, symbol, own.accept});
        }
        break;
      case Op::kConcat: link(left.accept, right.start); break;
      case Op::kUnion:
        link(own.start, left.start);
        link(own.start, right.start);
        link(left.accept, own.accept);
        link(right.accept, own.accept);
        break;
      default:
        link(own.start, left.start);
        if (node.op != Op::kPlus) link(own.start, own.accept);
        if (node.op != Op::kOptional) link(left.accept, left.start);
        link(left.accept, own.accept);
    }
    ends.push_back(own);
    if (pieces != nullptr) {
      pieces->push_back({own.start, own.accept, {sketch.edges.begin() + first_edge, sketch.edges.end()}});
    }
  }
  return {ends.back().start, ends.back().accept, {}};
}

Nfa thompson(const Regex& regex, Budget& budget, ThompsonSteps* steps) {
  std::vector<Regex::Node> tree = expand_repeats(regex.nodes, budget);
  regex::Sketch sketch;
  std::vector<ThompsonSteps::Piece> pieces;
  const ThompsonSteps::Piece whole =
      add_thompson(sketch, tree, regex.alphabet.size(), budget, steps != nullptr ? &pieces : nullptr);
  std::vector<State> number;
  Nfa nfa = in_breadth_first_order(std::move(sketch), whole.start, {whole.accept}, regex.alphabet, number);

  for (ThompsonSteps::Piece& piece : pieces) {
    piece.start = number[piece.start];
    piece.accept = number[piece.accept];
    for (Edge& edge : piece.added) edge = {number[edge.source], edge.symbol, number[edge.target]};
  }
  if (steps != nullptr) *steps = {{regex.alphabet, std::move(tree)}, std::move(pieces)};
  return nfa;
}

}  // namespace af
