// The exercises that give automata.
#include <algorithm>
#include <numeric>

#include "libauto/course/generation/draw.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/finite/product.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/regex/to_regex.hpp"

namespace af::generation {
namespace {

constexpr std::string_view kStateLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

std::vector<bool> some_of(std::uint32_t states, std::uint32_t count, Random& random) {
  std::vector<State> order(states);
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  std::vector<bool> chosen(states);
  for (std::uint32_t at = 0; at < count; ++at) chosen[order[at]] = true;
  return chosen;
}

/// A minimal DFA in breadth-first order, with just so many moves and no dead state; or nothing.
std::optional<Dfa> minimal_dfa(const Draw& draw, std::uint32_t states, std::uint32_t moves) {
  const std::uint32_t symbols = draw.alphabet.size();
  const std::uint32_t accepting = draw.random.between(1, (states + 1) / 2);
  Dfa dfa{draw.alphabet, Names::numbered(states), 0, some_of(states, accepting, draw.random), {}};
  const std::vector<bool> present = some_of(states * symbols, moves, draw.random);
  for (State state = 0; state < states; ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      if (present[state * symbols + symbol]) dfa.moves.add(symbol, draw.random.below(states));
    }
    dfa.moves.end_row();
  }
  if (breadth_first(dfa.moves, {0}).size() < states) return std::nullopt;
  dfa = minimize(dfa, {.complete = false}, draw.budget);
  if (dfa.states.size() < states || !is_rich(dfa, states, draw.budget)) return std::nullopt;
  return dfa;
}

std::optional<Dfa> complete_minimal_dfa(const Draw& draw, std::uint32_t states) {
  return minimal_dfa(draw, states, states * draw.alphabet.size());
}

/// The same language with `copies` more states, in a shuffled order that still begins with the start.
Dfa with_copied_states(const Dfa& dfa, std::uint32_t copies, const Draw& draw) {
  std::vector<State> original(dfa.states.size() - 1);
  std::iota(original.begin(), original.end(), 1);
  for (std::uint32_t copy = 0; copy < copies; ++copy)
    original.push_back(draw.random.below(dfa.states.size()));
  draw.random.shuffle(original);
  original.insert(original.begin(), 0);
  const Lists twins = Lists::grouped(original, dfa.states.size());
  Dfa larger{dfa.alphabet, draw.letters(kStateLetters, original.size()), 0, {}, {}};
  for (const State state : original) {
    larger.accepting.push_back(dfa.accepting[state]);
    for (const Move& move : dfa.moves.from(state)) {
      larger.moves.add(move.symbol, twins[move.target][draw.random.below(twins[move.target].size())]);
    }
    larger.moves.end_row();
  }
  return larger;
}

std::string product_statement(ProductOp op) {
  if (op == ProductOp::kOr)
    return tr("Build a DFA for the words that at least one of these two automata accepts.");
  if (op == ProductOp::kDiff)
    return tr("Build a DFA for the words that the first of these automata accepts and the second rejects.");
  return tr("Build a DFA for the words that both of these automata accept.");
}

}  // namespace

std::optional<Exercise> draw_determinize(const Draw& draw) {
  const std::uint32_t states = draw.by_difficulty(3U, 4U, 5U);
  const std::uint32_t epsilon_moves = draw.by_difficulty(0U, 1U, 2U);
  const std::size_t moves = states * (draw.alphabet.size() + 2) / 2 + epsilon_moves + draw.random.below(2);
  std::vector<Edge> edges;
  while (edges.size() < moves) {
    // The values in a braced list are worked out from left to right.
    const Edge edge{draw.random.below(states), edges.size() < epsilon_moves ? kEpsilon : draw.symbol(),
                    draw.random.below(states)};
    const bool idle = edge.symbol == kEpsilon && edge.source == edge.target;
    if (!idle && std::ranges::find(edges, edge) == edges.end()) edges.push_back(edge);
  }
  const std::uint32_t accepting = draw.random.between(1, 2);
  const Nfa nfa{
      draw.alphabet, Names::numbered(states), {0}, some_of(states, accepting, draw.random), {states, edges}};
  if (is_deterministic(nfa) || breadth_first(nfa.moves, {0}).size() < states ||
      members(productive(nfa.moves, nfa.accepting)).size() < states) {
    return std::nullopt;
  }
  Dfa dfa = determinize(nfa, {.naming = Naming::parse("sets")}, draw.budget);
  if (!draw.within(dfa.states.size(), {5, 5}, {7, 7}, {10, 10}) || !is_rich(dfa, states, draw.budget))
    return std::nullopt;
  return asking_for(std::move(dfa), tr("Turn this NFA into a DFA by the subset construction."), {nfa});
}

std::optional<Exercise> draw_minimize(const Draw& draw) {
  const std::optional<Dfa> minimal = complete_minimal_dfa(draw, draw.by_difficulty(4U, 5U, 7U));
  if (!minimal) return std::nullopt;
  const Dfa given = with_copied_states(*minimal, draw.by_difficulty(2U, 3U, 4U), draw);
  if (given.states.size() - breadth_first(given.moves, {0}).size() != draw.by_difficulty(0U, 1U, 1U))
    return std::nullopt;
  const std::size_t rounds = splitting_rounds(given, draw.budget);
  if (rounds < 2 || !draw.within(rounds, {2, 2}, {3, 3}, {3, 3})) return std::nullopt;
  return asking_for(*minimal, tr("Find the minimal DFA that is equivalent to this one."), {given},
                    {{Property::kMinimal}});
}

std::optional<Exercise> draw_product(const Draw& draw) {
  std::vector<Dfa> operands;
  for (const std::uint32_t states : {draw.by_difficulty(2U, 3U, 3U), draw.by_difficulty(3U, 3U, 4U)}) {
    std::optional<Dfa> operand = complete_minimal_dfa(draw, states);
    if (!operand) return std::nullopt;
    operand->states = Names::numbered(states, operands.empty() ? "p" : "q");
    operands.push_back(std::move(*operand));
  }
  const ProductOp op = std::array{ProductOp::kAnd, ProductOp::kOr, ProductOp::kDiff}.at(draw.random.below(3));
  Dfa dfa = product(operands, {.op = op, .naming = Naming::parse("sets")}, draw.budget);
  if (!draw.within(dfa.states.size(), {5, 6}, {8, 8}, {11, 12}) ||
      !is_rich(dfa, draw.by_difficulty(4U, 5U, 7U), draw.budget))
    return std::nullopt;
  for (const Dfa& operand : operands) {
    if (!find_difference(as_nfa(operand), as_nfa(dfa), draw.budget)) return std::nullopt;
  }
  return asking_for(std::move(dfa), product_statement(op), {operands[0], operands[1]});
}

std::optional<Exercise> draw_dfa_to_regex(const Draw& draw) {
  const std::uint32_t states = draw.by_difficulty(3U, 4U, 5U);
  const std::uint32_t moves = 2 * states - 1 + draw.random.below(2);
  const std::optional<Dfa> dfa = minimal_dfa(draw, states, moves);
  if (!dfa) return std::nullopt;
  ToRegexSteps steps;
  Regex regex = to_regex(as_nfa(*dfa), {}, draw.budget, &steps);
  std::size_t paths = 0;
  for (const ToRegexSteps::Removal& removal : steps.removals) paths += removal.bypasses.size();
  const auto letters =
      static_cast<std::size_t>(std::ranges::count(regex.nodes, Regex::Op::kSymbol, &Regex::Node::op));
  if (!draw.within(letters, {6, 10}, {11, 15}, {17, 23}) || !draw.within(paths, {4, 6}, {7, 9}, {11, 14}))
    return std::nullopt;
  return asking_for(std::move(regex), tr("Give a regular expression for the language of this DFA."), {*dfa});
}

std::optional<Exercise> draw_dfa_to_grammar(const Draw& draw) {
  const std::uint32_t states = draw.by_difficulty(4U, 5U, 7U);
  std::optional<Dfa> dfa = minimal_dfa(draw, states, draw.by_difficulty(6U, 9U, 13U));
  if (!dfa) return std::nullopt;
  dfa->states = draw.letters(kStateLetters, states);
  Grammar grammar = nfa_to_grammar(as_nfa(*dfa), {}, draw.budget);
  if (!draw.within(grammar.rules.size(), {8, 9}, {12, 13}, {18, 19})) return std::nullopt;
  return asking_for(std::move(grammar), tr("Give a right-linear grammar for the language of this DFA."),
                    {*dfa}, {{Property::kRightLinear}});
}

}  // namespace af::generation
