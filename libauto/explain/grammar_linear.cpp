#include "libauto/explain/grammar_linear.hpp"

#include <algorithm>
#include <utility>

#include "libauto/core/text.hpp"
#include "libauto/explain/grammar_rules.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

/// "(p, a, q)".
std::string move_as_triple(const Nfa& nfa, const Edge& edge) {
  const std::string symbol = edge.symbol == kEpsilon ? "ε" : nfa.alphabet[edge.symbol];
  return '(' + nfa.states[edge.source] + ", " + symbol + ", " + nfa.states[edge.target] + ')';
}

Message how_rules_become_moves(const GrammarToNfaSteps& steps) {
  if (steps.left_linear) {
    return msg(
        "The grammar is left-linear, so a derivation writes the word from its end. Each nonterminal becomes "
        "a state, and {0}, the start symbol, accepts. A rule A → B w gives a path from B to A that reads w. "
        "For a rule A → w, the path begins in the new start state {1}.");
  }
  if (steps.added == kNone) {
    return msg(
        "The grammar is right-linear. Each nonterminal becomes a state, and {0} is the start. A rule A → w B "
        "gives a path from A to B that reads w, and A → ε makes A accept.");
  }
  return msg(
      "The grammar is right-linear. Each nonterminal becomes a state, and {0} is the start. A rule A → w B "
      "gives a path from A to B that reads w, and A → ε makes A accept. For any other rule A → w, the path "
      "ends in the new accepting state {1}.");
}

Message how_moves_become_rules(const NfaToGrammarOptions& options) {
  if (options.left_linear && options.epsilon_rules) {
    return msg(
        "Each state becomes a nonterminal, which derives the words that lead to it. A move (p, a, q) gives "
        "the rule q → p a, and a start state p gives p → ε.");
  }
  if (options.left_linear) {
    return msg(
        "Each state becomes a nonterminal, which derives the words that lead to it. A move (p, a, q) gives "
        "the rule q → p a, and also q → a if p is a start state.");
  }
  if (options.epsilon_rules) {
    return msg(
        "Each state becomes a nonterminal, which derives the words accepted from it. A move (p, a, q) gives "
        "the rule p → a q, and an accepting state q gives q → ε.");
  }
  return msg(
      "Each state becomes a nonterminal, which derives the words accepted from it. A move (p, a, q) gives "
      "the rule p → a q, and also p → a if q accepts.");
}

}  // namespace

void explain_grammar_to_nfa(Document& document, const Grammar& grammar, const Nfa& result,
                            const GrammarToNfaSteps& steps) {
  constexpr std::size_t kLongestCell = 200;
  document.heading(tr("From the grammar to an automaton"));
  explain_rules(document, grammar);
  document.paragraph(
      say(how_rules_become_moves(steps), {math(grammar.nonterminals[grammar.start]),
                                          math(steps.added == kNone ? "" : result.states[steps.added])}));
  Document::Table table{{tr("Rule"), tr("Moves")}, {}};
  for (std::size_t index = 0; index < std::min(grammar.rules.size(), Document::kMostRows); ++index) {
    const Rule& rule = grammar.rules[index];
    std::vector<std::string> moves;
    for (const Edge& edge : steps.moves[index]) moves.push_back(move_as_triple(result, edge));
    table.rows.push_back({math(shortened(show_rule(grammar, rule), kLongestCell)),
                          moves.empty()
                              ? say(msg("none: {} accepts"), {math(grammar.nonterminals[head_of(rule)])})
                              : math(shortened(joined(moves, ", "), kLongestCell))});
  }
  show_table(document, std::move(table), grammar.rules.size());
  document.heading(tr("The automaton"), 2);
  show_machine(document, result);
}

void explain_nfa_to_grammar(Document& document, const Nfa& nfa, const NfaToGrammarOptions& options,
                            const Grammar& result, const NfaToGrammarSteps& steps) {
  const Grammar& whole = steps.whole;
  document.heading(tr("From the automaton to a grammar"));
  show_machine(document, nfa);
  document.paragraph(say(how_moves_become_rules(options)));
  Document::Table table{{tr("Move"), tr("Rules")}, {}};
  for (const auto& move : std::span(steps.moves).first(std::min(steps.moves.size(), Document::kMostRows))) {
    std::string rules = show_rule(whole, move.rules.front());
    if (move.rules.size() > 1) rules += " | " + show_form(whole, move.rules.back().right);
    table.rows.push_back({math(move_as_triple(nfa, move.move)), math(rules)});
  }
  show_table(document, std::move(table), steps.moves.size());

  const Text start = math(whole.nonterminals[whole.start]);
  if (whole.start < nfa.states.size()) {
    document.paragraph(say(options.left_linear ? msg("The start symbol is {}, the only accepting state.")
                                               : msg("The start symbol is {}, the start state."),
                           {start}));
  } else {
    document.paragraph(say(options.left_linear ? msg("The new start symbol {} derives each accepting state.")
                                               : msg("The new start symbol {} derives each start state."),
                           {start}));
  }
  if (!steps.other_rules.empty()) {
    document.paragraph(say(msg("These rules come from no move:")));
    explain_rules(document, whole, steps.other_rules, {}, Text::Style::kMath);
  }
  std::vector<bool> barren = generating(whole);
  barren.flip();
  if (result.rules.size() < whole.rules.size() && !members(barren).empty()) {
    document.paragraph(say(msg("The nonterminals in {} derive no word, so the rules that mention them go."),
                           {math(show_nonterminals(whole, members(barren)))}));
  }
  std::vector<bool> dead = reachable(whole);
  dead.flip();
  if (options.left_linear && !members(dead).empty()) {
    document.paragraph(say(msg("The start symbol does not reach {}, so their rules go."),
                           {math(show_nonterminals(whole, members(dead)))}));
  }
  document.heading(tr("The grammar"), 2);
  explain_rules(document, result);
}

}  // namespace af
