#include "libauto/explain/pushdown_steps.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/parsing_rules.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/pushdown/display.hpp"

namespace af {
namespace {

Text move_text(const Pda& pda, const PdaMove& move) { return math(shortened(show_move(pda, move), 200)); }

void list_pda_moves(Document& document, const Pda& pda, std::span<const PdaMove> moves) {
  std::vector<Text> lines;
  for (const PdaMove& move : moves.first(std::min(moves.size(), Document::kMostRows)))
    lines.push_back(move_text(pda, move));
  const std::size_t left_out = moves.size() - lines.size();
  if (!lines.empty()) document.formulas(std::move(lines));
  document.cut_short(left_out);
}

void draw_pda(Document& document, const Pda& pda) {
  if (pda.states.size() <= Document::kMostNodes && pda.moves.size() <= Document::kMostNodes) {
    document.figure(diagram_of(Object(pda)));
  }
}

Text start_of_pda(const Pda& pda) {
  const Text state = math(pda.states[pda.start]);
  if (pda.stack_start == kNone) return say(msg("It starts in {} with an empty stack."), {state});
  return say(msg("It starts in {} with {} on the stack."),
             {state, math(pda.stack_alphabet[pda.stack_start])});
}

}  // namespace

void explain_run(Document& document, const Pda& pda, const Spelling& word, const PdaRun& run) {
  constexpr std::size_t kMostSymbols = 24;
  document.heading(say(msg("The run on {}"), {math(shortened(show_word(word, pda.alphabet)))}));
  document.paragraph(tr("A configuration is the state, the input left, and the stack with its top first."));
  Document::Table table{{tr("step"), tr("configuration"), tr("move made")}, {}};
  for_each_configuration(pda, word, run.moves, kMostSymbols, [&](const std::string& configuration) {
    const std::size_t done = table.rows.size();
    table.rows.push_back({std::to_string(done), math((done == 0 ? "" : "⊢ ") + configuration),
                          done == 0 ? Text() : move_text(pda, pda.moves[run.moves[done - 1]])});
    return done < Document::kMostRows;
  });
  show_table(document, std::move(table), run.moves.size() + 1);
  if (!run.accepted) {
    document.paragraph(tr("No run gets further than this one. The word is rejected: {}.",
                          describe_rejection(pda, run, word)));
  } else if (pda.accept_by == AcceptBy::kFinalState) {
    document.paragraph(tr("The whole word is read and the state accepts, so the word is accepted."));
  } else {
    document.paragraph(tr("The whole word is read and the stack is empty, so the word is accepted."));
  }
}

void explain_grammar_to_pda(Document& document, const Grammar& grammar, const Pda& pda) {
  const bool by_state = pda.accept_by == AcceptBy::kFinalState;
  const std::span<const PdaMove> moves =
      std::span(pda.moves).subspan(by_state ? 1 : 0, pda.moves.size() - (by_state ? 2 : 0));
  document.heading(tr("From a grammar to a pushdown automaton"));
  list_rules(document, grammar);
  document.paragraph(
      Text(tr("The automaton follows a leftmost derivation. Its stack holds the part of the sentential form "
              "that has not yet been matched with the input.")) +
      " " + start_of_pda(pda));
  if (by_state) {
    document.paragraph(tr("The first move puts the start symbol on the stack."));
    list_pda_moves(document, pda, std::span(pda.moves).first(1));
  }
  document.paragraph(tr("A nonterminal on top is replaced by one of its right sides, and nothing is read."));
  Document::Table table{{tr("rule"), tr("move")}, {}};
  for (std::size_t index = 0; index < std::min(grammar.rules.size(), Document::kMostRows); ++index) {
    table.rows.push_back(
        {math(shortened(show_rule(grammar, grammar.rules[index]), 200)), move_text(pda, moves[index])});
  }
  show_table(document, std::move(table), grammar.rules.size());
  document.paragraph(tr("A terminal on top is popped if it is the next symbol of the input."));
  list_pda_moves(document, pda, moves.subspan(grammar.rules.size()));
  if (by_state) {
    document.paragraph(tr(
        "When only the bottom of the stack is left, the derivation is complete, and the last move accepts."));
    list_pda_moves(document, pda, std::span(pda.moves).last(1));
  } else {
    document.paragraph(
        tr("When the stack is empty, the derivation is complete: the automaton accepts by empty stack."));
  }
  draw_pda(document, pda);
}

void explain_pda_to_grammar(Document& document, const Pda& pda, const Grammar& grammar,
                            const PdaToGrammarSteps& steps) {
  const Pda& worked = steps.worked;
  document.heading(tr("From a pushdown automaton to a grammar"));
  document.paragraph(
      Text(worked == pda
               ? tr("The automaton accepts by empty stack, and each move pops one symbol, as the method "
                    "needs.")
               : tr("First the automaton is changed so that it accepts by empty stack and each move pops one "
                    "symbol. A new symbol marks the bottom of the stack.")) +
      " " + start_of_pda(worked));
  list_pda_moves(document, worked, worked.moves);
  draw_pda(document, worked);
  document.paragraph(say(msg("The nonterminal {0} derives what the automaton can read from state {1} until "
                             "it has popped {2} and is in "
                             "state {3}. A move {4} gives the rules {5} for all states {6} and {3}, and a "
                             "move that pushes nothing gives "
                             "{7}. The start symbol leads to the triples that empty the first stack."),
                         {math("[p,X,q]"), math("p"), math("X"), math("q"), math("δ(p, a, X) = (r, YZ)"),
                          math("[p,X,q] → a [r,Y,s] [s,Z,q]"), math("s"), math("[p,X,r] → a")}));
  document.paragraph(
      tr("Only the triples that derive a word, and that the start symbol reaches, are written."));
  if (grammar.rules.empty()) return document.paragraph(tr("There are none: the language is empty."));
  Document::Table table{{tr("rule"), tr("from the move")}, {}};
  for (std::size_t index = 0; index < std::min(grammar.rules.size(), Document::kMostRows); ++index) {
    const std::uint32_t move = steps.move_of[index];
    table.rows.push_back({math(shortened(show_rule(grammar, grammar.rules[index]), 200)),
                          move == kNone ? Text() : move_text(worked, worked.moves[move])});
  }
  show_table(document, std::move(table), grammar.rules.size());
}

void explain_acceptance(Document& document, const Pda& pda, const Pda& result) {
  document.heading(result.accept_by == AcceptBy::kFinalState ? tr("Accepting by final state")
                                                             : tr("Accepting by empty stack"));
  if (pda.accept_by == result.accept_by)
    return document.paragraph(tr("The automaton already accepts in that way."));
  const Text bottom = math(result.stack_alphabet[result.stack_start]);
  const Text last = math(result.states[result.states.size() - 1]);
  const std::size_t new_first = pda.stack_start == kNone ? 0 : 1;
  document.paragraph(
      say(msg("A new symbol, {}, lies under the stack, where no old move can pop it."), {bottom}) + " " +
      start_of_pda(result));
  list_pda_moves(document, result, std::span(result.moves).first(new_first));
  document.paragraph(
      result.accept_by == AcceptBy::kFinalState
          ? say(msg("When {} is on top, the old stack is empty, so a new move leads to the accepting state "
                    "{}."),
                {bottom, last})
          : say(msg("From each accepting state a new move leads to {}, which empties the stack."), {last}));
  list_pda_moves(document, result, std::span(result.moves).subspan(new_first + pda.moves.size()));
  draw_pda(document, result);
}

void explain_product(Document& document, const Dfa& dfa, ProductOp op, const Pda& result,
                     const PdaProductSteps& steps) {
  document.heading(tr("The product of a pushdown automaton and a DFA"));
  document.paragraph(tr("The pushdown automaton, accepting by final state, has these moves."));
  list_pda_moves(document, steps.worked, steps.worked.moves);
  document.paragraph(tr("The DFA is this one."));
  show_machine(document, dfa);
  document.paragraph(tr("A state of the product is a pair of their states, and the stack is that of the "
                        "pushdown automaton. When a move "
                        "reads a symbol, the DFA reads it too; on an ε-move the DFA stays where it is.") +
                     " " +
                     (op == ProductOp::kAnd
                          ? tr("A pair accepts if both of its states do.")
                          : tr("A pair accepts if its first state does and its second does not.")));
  Document::Table table{{tr("state"), tr("pair")}, {}};
  for (State state = 0; state < std::min<std::size_t>(result.states.size(), Document::kMostRows); ++state) {
    const Lists::List pair = steps.pairs[state];
    table.rows.push_back({marked_state(result.states[state], state == result.start, result.accepting[state]),
                          math(filled("({}, {})", steps.worked.states[pair[0]],
                                      pair[1] == kNone ? "∅" : dfa.states[pair[1]]))});
  }
  show_table(document, std::move(table), result.states.size());
  list_pda_moves(document, result, result.moves);
  draw_pda(document, result);
}

}  // namespace af
