#include "libauto/explain/construction_steps.hpp"

#include <algorithm>
#include <array>

#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/run_tree.hpp"
#include "libauto/finite/closure.hpp"

namespace af {
namespace {

struct ConstructionText {
  Message title;
  Message idea;
};

constexpr std::array<ConstructionText, 16> kConstructionTexts{{
    {msg("Complement"), msg("In a complete DFA every word ends in exactly one state. So any missing moves go "
                            "to a new dead state, and "
                            "then accepting and rejecting states are swapped.")},
    {msg("Union"), msg("A new start state chooses, by an ε-move, which of the two automata reads the word.")},
    {msg("Concatenation"), msg("Wherever the first automaton accepts, an ε-move may pass on to the second. "
                               "Only the second one accepts.")},
    {msg("Star"), msg("A new state starts, and is the only one to accept, which gives the empty word. An "
                      "ε-move leads from it into "
                      "the automaton, and one leads back from each state that accepted.")},
    {msg("Positive closure"),
     msg("An ε-move from each accepting state back to the start lets another word follow.")},
    {msg("Reversal"), msg("Every move is turned round, and the old start accepts. A new start state has an "
                          "ε-move to each state that "
                          "accepted.")},
    {msg("Removing the ε-moves"),
     msg("The closure of q holds the states that ε-moves alone lead to from q. A new move takes the closure, "
         "reads the "
         "symbol, and takes the closure again. A state accepts if its closure has an accepting state.")},
    {msg("Completion"), msg("Every missing move goes to a new dead state, which rejects and is never left.")},
    {msg("Trimming"),
     msg("Only the states that can be reached and that lead to an accepting state are kept.")},
    {msg("The accessible part"), msg("Only the states that some word leads to from the start are kept.")},
    {msg("The co-accessible part"), msg("Only the states that lead to an accepting state are kept.")},
    {msg("Prefixes"), msg("A word is a prefix if it can still be completed, so every state that leads to an "
                          "accepting state now accepts.")},
    {msg("Suffixes"), msg("A suffix may begin wherever a run can be, so a new start state has an ε-move to "
                          "every reachable state.")},
    {msg("Right quotient"), msg("The moves of the first automaton stay. A state now accepts if some word of "
                                "the second language leads from it "
                                "to an accepting state.")},
    {msg("Left quotient"), msg("A new start state has an ε-move to each state of the first automaton that "
                               "some word of the second language "
                               "leads to.")},
    {msg("Loops for the new symbols"),
     msg("Each new symbol gets a loop on every state, so that the automaton passes over it.")},
}};

Text state_set(const std::vector<State>& states, const Nfa& nfa) {
  return math(show_members(states, nfa.states));
}

void show_epsilon_removal(Document& document, const Nfa& nfa, const Nfa& result) {
  SetStepper stepper(nfa.moves);
  const std::string closing = finite_text::closure_operator(nfa.alphabet);
  Document::Table closures{{math("q"), math(closing + "(q)")}, {}};
  std::vector<Text> lines;
  for (State state = 0; state < std::min<std::size_t>(nfa.states.size(), Document::kMostRows); ++state) {
    const std::string closure = show_members(stepper.closure(std::array{state}), nfa.states);
    closures.rows.push_back({math(nfa.states[state]), math(closure)});
    for (Symbol symbol = 0; symbol < nfa.alphabet.size() && lines.size() < Document::kMostRows; ++symbol) {
      std::vector<State> targets;
      for (const Move& move : result.moves.on(state, symbol)) targets.push_back(move.target);
      lines.push_back(
          math(filled("δ'({0}, {1}) = {4}(δ({2}, {1})) = {3}", nfa.states[state], nfa.alphabet[symbol],
                      closure, show_members(targets, nfa.states), closing)));
    }
  }
  show_table(document, std::move(closures), nfa.states.size());
  const std::size_t left_out = std::size_t{nfa.states.size()} * nfa.alphabet.size() - lines.size();
  if (!lines.empty()) document.formulas(std::move(lines));
  document.cut_short(left_out);
}

void show_dropped_states(Document& document, Construction construction, const Nfa& nfa, const Nfa& result) {
  if (construction != Construction::kCoaccessible) {
    document.paragraph(
        say(msg("Accessible states: {}."), {state_set(members(reachable(nfa.moves, nfa.starts)), nfa)}));
  }
  if (construction != Construction::kAccessible) {
    document.paragraph(say(msg("Co-accessible states: {}."),
                           {state_set(members(productive(nfa.moves, nfa.accepting)), nfa)}));
  }
  std::vector<State> dropped;
  for (State state = 0; state < nfa.states.size(); ++state) {
    if (!result.states.contains(nfa.states[state])) dropped.push_back(state);
  }
  document.paragraph(dropped.empty() ? tr("No state is dropped.")
                                     : say(msg("These states are dropped, with their moves: {}."),
                                           {state_set(dropped, nfa)}));
}

/// The states and moves of `result` that `kept`, its operands side by side, does not have.
void show_additions(Document& document, const MoveTable& kept, const Nfa& result) {
  if (result.states.size() > kept.state_count()) {
    document.paragraph(say(msg("The new state is {}."), {math(result.states[kept.state_count()])}));
  }
  std::vector<Text> lines;
  std::size_t left_out = 0;
  for (const Edge& edge : result.moves.edges()) {
    const auto row = edge.source < kept.state_count() ? kept.from(edge.source) : std::span<const Move>{};
    if (std::binary_search(row.begin(), row.end(), Move{edge.symbol, edge.target})) continue;
    if (lines.size() == Document::kMostRows) {
      ++left_out;
    } else {
      lines.push_back(
          math(show_path({edge.source, {{edge.symbol, edge.target}}}, result.states, result.alphabet)));
    }
  }
  document.paragraph(lines.empty() ? tr("No move is added.") : tr("These moves are added:"));
  if (!lines.empty()) document.formulas(std::move(lines));
  document.cut_short(left_out);
}

void show_joining(Document& document, const Nfa& first, const Nfa& second, const Nfa& result) {
  const State offset = first.states.size();
  Names names;
  for (State state = 0; state < second.states.size(); ++state) names.intern(result.states[offset + state]);
  if (names != second.states) {
    document.paragraph(tr("The two have state names in common, so the states of the second are renamed."));
    show_state_map(document, tr("old name"), second.states, tr("new name"), names);
  }
  std::vector<Edge> kept = first.moves.edges();
  for (const Edge& edge : with_alphabet(second, result.alphabet).moves.edges()) {
    kept.push_back({edge.source + offset, edge.symbol, edge.target + offset});
  }
  show_additions(document, MoveTable(offset + second.states.size(), kept), result);
}

void show_changes(Document& document, Construction construction, const std::vector<Nfa>& operands,
                  const Nfa& result) {
  const Nfa& first = operands[0];
  switch (construction) {
    case Construction::kUnion:
    case Construction::kConcat: return show_joining(document, first, operands[1], result);
    case Construction::kReverse: return show_additions(document, first.moves.reversed(), result);
    case Construction::kRemoveEpsilon: return show_epsilon_removal(document, first, result);
    case Construction::kTrim:
    case Construction::kAccessible:
    case Construction::kCoaccessible: return show_dropped_states(document, construction, first, result);
    case Construction::kPrefixes:
    case Construction::kRightQuotient: return;
    default: return show_additions(document, first.moves, result);
  }
}

}  // namespace

void explain_construction(Document& document, Construction construction, const std::vector<Nfa>& operands,
                          const Nfa& result) {
  const ConstructionText& text = kConstructionTexts[static_cast<std::size_t>(construction)];
  const bool two = operands.size() == 2 && construction != Construction::kSelfLoops;
  document.heading(tr(text.title));
  document.heading(two ? tr("The first automaton") : tr("The automaton"), 2);
  finite_text::show_automaton(document, operands[0]);
  if (two) {
    document.heading(tr("The second automaton"), 2);
    finite_text::show_automaton(document, operands[1]);
  }
  document.heading(tr("The construction"), 2);
  document.paragraph(tr(text.idea));
  show_changes(document, construction, operands, result);
  document.paragraph(
      say(msg("The accepting states are now {}."), {state_set(members(result.accepting), result)}));
  document.heading(tr("Result"), 2);
  finite_text::show_automaton(document, result);
}

void show_state_map(Document& document, Text from_heading, const Names& from, Text to_heading,
                    const Names& to) {
  Document::Table table{{std::move(from_heading), std::move(to_heading)}, {}};
  for (State state = 0; state < std::min<std::size_t>(from.size(), Document::kMostRows); ++state) {
    table.rows.push_back({math(from[state]), math(to[state])});
  }
  show_table(document, std::move(table), from.size());
}

}  // namespace af
