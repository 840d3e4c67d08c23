#include "libauto/explain/regex_to_nfa.hpp"

#include <algorithm>
#include <map>

#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/explain/machine_labels.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/regex/expand.hpp"
#include "libauto/regex/print.hpp"

namespace af {
namespace {

void note_written_out(Document& document, const Regex& regex, const Regex& expanded) {
  const auto is_count = [](const Regex::Node& node) { return node.op == Regex::Op::kRepeat; };
  if (std::none_of(regex.nodes.begin(), regex.nodes.end(), is_count)) return;
  document.paragraph(
      say(msg("With its counts written out, the expression is {}."), {math(show_regex(expanded))}));
}

void show_resulting_nfa(Document& document, const Nfa& result) {
  document.heading(tr("The automaton"), 2);
  show_machine(document, result);
}

Message thompson_rule(Regex::Op op) {
  switch (op) {
    case Regex::Op::kEmptySet: return msg("{0}: no move leads from {1} to {2}.");
    case Regex::Op::kUnion:
      return msg(
          "{0}: a new start {1} leads into both automata, and both lead to a new accepting state {2}.");
    case Regex::Op::kConcat:
      return msg("{0}: the first automaton leads into the second. The start is {1}, and {2} accepts.");
    case Regex::Op::kStar:
      return msg(
          "{0}: between a new start {1} and a new accepting state {2}, the automaton may be repeated or "
          "skipped.");
    case Regex::Op::kPlus:
      return msg(
          "{0}: between a new start {1} and a new accepting state {2}, the automaton may be repeated.");
    case Regex::Op::kOptional:
      return msg("{0}: between a new start {1} and a new accepting state {2}, the automaton may be skipped.");
    default: return msg("{0}: it is read on the way from {1} to {2}.");
  }
}

/// The automaton of the nodes from `first` to `last`, which are one subexpression.
Diagram piece_diagram(const ThompsonSteps& steps, std::uint32_t first, std::uint32_t last,
                      const Nfa& result) {
  std::map<State, State> local;
  for (std::uint32_t node = first; node <= last; ++node) {
    local[steps.pieces[node].start] = local[steps.pieces[node].accept] = 0;
  }
  std::vector<State> states;
  for (auto& entry : local) {
    entry.second = static_cast<State>(states.size());
    states.push_back(entry.first);
  }
  std::vector<Edge> edges;
  for (std::uint32_t node = first; node <= last; ++node) {
    for (const Edge& edge : steps.pieces[node].added)
      edges.push_back({local[edge.source], edge.symbol, local[edge.target]});
  }
  Nfa piece{result.alphabet,
            result.states.select(states),
            {local[steps.pieces[last].start]},
            std::vector<bool>(states.size()),
            MoveTable(states.size(), edges)};
  piece.accepting[local[steps.pieces[last].accept]] = true;
  return diagram_of(piece);
}

std::vector<Text> added_moves(std::vector<Edge> edges, const Nfa& result) {
  const std::string epsilon = labels::empty_word({&result.alphabet});
  edges.resize(std::min(edges.size(), Document::kMostRows));
  std::vector<Text> lines;
  lines.reserve(edges.size());
  for (const Edge& edge : edges) {
    lines.push_back(math(filled("{} ∈ δ({}, {})", result.states[edge.target], result.states[edge.source],
                                labels::symbol(edge.symbol, result.alphabet, epsilon))));
  }
  return lines;
}

std::string with_subscript(std::string name, std::size_t number) {
  for (const char digit : std::to_string(number)) name += utf8(U'₀' + (digit - '0'));
  return name;
}

}  // namespace

void explain_thompson(Document& document, const Regex& regex, const ThompsonSteps& steps, const Nfa& result) {
  constexpr std::uint32_t kMostPiecesDrawn = 24;
  document.heading(say(msg("Thompson's construction for {}"), {math(show_regex(regex))}));
  note_written_out(document, regex, steps.expression);
  document.paragraph(
      tr("Each subexpression gets an automaton with one start state and one accepting state, from the inside "
         "out."));
  const std::vector<Regex::Node>& nodes = steps.expression.nodes;
  const RegexPrinter printer = display_printer(regex.alphabet);
  std::vector<std::uint32_t> first_node;
  for (std::uint32_t node = 0; node < std::min(nodes.size(), Document::kMostRows); ++node) {
    const ThompsonSteps::Piece& piece = steps.pieces[node];
    const bool is_leaf = arity(nodes[node].op) == 0;
    first_node.push_back(is_leaf ? node : first_node[nodes[node].left]);
    const Text expression = math(printer.print(nodes, node, RegexPrinter::Place::kAlone));
    document.paragraph(filled("{}. ", node + 1) +
                       say(thompson_rule(nodes[node].op), {expression, math(result.states[piece.start]),
                                                           math(result.states[piece.accept])}));
    if (!piece.added.empty()) document.formulas(added_moves(piece.added, result));
    if (!is_leaf && node + 1 < nodes.size() && nodes.size() <= kMostPiecesDrawn) {
      document.figure(piece_diagram(steps, first_node[node], node, result), expression);
    }
  }
  document.cut_short(nodes.size() - first_node.size());
  show_resulting_nfa(document, result);
}

void explain_glushkov(Document& document, const Regex& regex, const GlushkovSteps& steps, const Nfa& result) {
  document.heading(say(msg("The position automaton of {}"), {math(show_regex(regex))}));
  note_written_out(document, regex, steps.expression);
  RegexPrinter printer = display_printer(regex.alphabet);
  std::vector<Regex::Node> marked = steps.expression.nodes;
  std::vector<std::string> positions{""};
  for (Regex::Node& node : marked) {
    if (node.op != Regex::Op::kSymbol && node.op != Regex::Op::kAny) continue;
    positions.push_back(
        with_subscript(node.op == Regex::Op::kAny ? "Σ" : printer.symbols[node.left], positions.size()));
    node = {Regex::Op::kSymbol, static_cast<Symbol>(positions.size() - 1)};
  }
  printer.symbols = positions;
  std::vector<std::uint32_t> position_of(positions.size());
  for (std::uint32_t position = 0; position < positions.size(); ++position)
    position_of[steps.state_of[position]] = position;
  const auto set_of = [&](const std::vector<State>& states) {
    std::vector<std::uint32_t> numbers;
    for (const State state : states) {
      if (state != 0) numbers.push_back(position_of[state]);
    }
    std::sort(numbers.begin(), numbers.end());
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    std::vector<std::string> names;
    names.reserve(numbers.size());
    for (const std::uint32_t number : numbers) names.push_back(positions[number]);
    return math(names.empty() ? "∅" : "{" + shortened(joined(names, ", "), 200) + "}");
  };
  const auto followers = [&](State state) {
    std::vector<State> targets;
    for (const Move& move : result.moves.from(state)) targets.push_back(move.target);
    return set_of(targets);
  };

  document.paragraph(tr("Number the symbols from left to right. Each of these positions becomes a state."));
  document.formulas({math(printer.print(marked))});
  const Text start = math(result.states[0]);
  document.list(
      {say(msg("A word can begin with {0}, so the start state {1} has a move to each of these."),
           {followers(0), start}),
       say(msg("A word can end with {}, so these states accept."), {set_of(members(result.accepting))}),
       say(result.accepting[0] ? msg("The empty word is in the language, so {} accepts too.")
                               : msg("The empty word is not in the language, so {} does not accept."),
           {start})});
  document.paragraph(
      tr("A position has a move to each one that can follow it. The move reads the symbol of its target."));
  Document::Table table{{tr("position"), tr("state"), tr("can be followed by")}, {}};
  for (std::size_t position = 1; position < std::min(positions.size(), Document::kMostRows + 1); ++position) {
    const State state = steps.state_of[position];
    table.rows.push_back({math(positions[position]), math(result.states[state]), followers(state)});
  }
  if (!table.rows.empty()) show_table(document, std::move(table), positions.size() - 1);
  show_resulting_nfa(document, result);
}

void explain_derivatives(Document& document, const Regex& regex, const DerivativeSteps& steps,
                         const Nfa& result) {
  const RegexPrinter printer = display_printer(regex.alphabet);
  const auto expression = [&](State state) {
    return printer.print(steps.nodes, steps.roots[state], RegexPrinter::Place::kAlone);
  };
  document.heading(say(msg("The derivatives of {}"), {math(show_regex(regex))}));
  document.paragraph(
      say(msg("The derivative {0} describes what can follow {1} in a word of {2}. Each different derivative "
              "is a state, which accepts if it holds the empty word. The derivative {3} is left out."),
          {math("D_a(r)"), math("a"), math("r"), math("∅")}));
  const Symbol symbols = std::min<Symbol>(regex.alphabet.size(), Document::kMostRows);
  const State shown = std::min<State>(result.states.size(), Document::kMostRows);
  State known = 1;
  for (State state = 0; state < shown; ++state) {
    document.paragraph(say(result.accepting[state] ? msg("{} holds the empty word, so it accepts.")
                                                   : msg("{} does not hold the empty word."),
                           {math(result.states[state] + " = " + expression(state))}));
    std::vector<Text> lines;
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const State target = result.moves.target(state, symbol);
      Text line = math(filled("D_{}({}) = ", printer.symbols[symbol], result.states[state]) +
                       (target == kNone ? "∅" : expression(target) + " = " + result.states[target]));
      if (target != kNone && target >= known) line += " " + tr("(new)");
      if (target != kNone) known = std::max(known, target + 1);
      lines.push_back(std::move(line));
    }
    if (!lines.empty()) document.formulas(std::move(lines));
    document.cut_short(regex.alphabet.size() - symbols);
  }
  document.cut_short(result.states.size() - shown);
  show_resulting_nfa(document, result);
}

}  // namespace af
