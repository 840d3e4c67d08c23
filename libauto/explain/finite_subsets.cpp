#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_labels.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/finite/closure.hpp"

namespace af {
namespace {

using finite_text::closure_operator;
using finite_text::set_of;

/// The union over a larger subset is not written out term by term.
constexpr std::size_t kMostUnionTerms = 4;

/// What the states reach in one move on `symbol`, sorted.
std::vector<State> reached_on(const MoveTable& moves, std::span<const State> states, Symbol symbol) {
  std::vector<State> targets;
  for (const State state : states) {
    for (const Move& move : moves.on(state, symbol)) targets.push_back(move.target);
  }
  std::sort(targets.begin(), targets.end());
  targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
  return targets;
}

/// `{(A, B), (B, C)}`: the pairs of each state with those `related` to it.
std::string relation_text(const Names& states, const std::function<std::vector<State>(State)>& related) {
  std::vector<std::pair<State, State>> pairs;
  for (State state = 0; state < states.size() && pairs.size() <= finite_text::kMostLines; ++state) {
    for (const State other : related(state)) pairs.emplace_back(state, other);
  }
  const auto pair = [&](std::size_t at) {
    return filled("({}, {})", states[pairs[at].first], states[pairs[at].second]);
  };
  return pairs.empty() ? "∅" : "{" + finite_text::listed(pairs.size(), pair, finite_text::kMostLines) + "}";
}

/// `δ(A, a) ∪ δ(B, a) = {B} ∪ {C} = {B, C}`, or with ε-moves `C-ε(δ({A, B}, a)) = C-ε({B, C}) = {B, C, D}`.
std::string subset_move(const Nfa& nfa, std::span<const State> subset, Symbol symbol, SetStepper* closing) {
  if (subset.empty()) return "∅";
  const std::string read = nfa.alphabet[symbol];
  const std::vector<State> reached = reached_on(nfa.moves, subset, symbol);
  const std::string whole = filled("δ({}, {})", set_of(subset, nfa.states), read);
  if (closing != nullptr) {
    return filled("{0}({1}) = {0}({2}) = {3}", closure_operator(nfa.alphabet), whole,
                  set_of(reached, nfa.states), set_of(closing->closure(reached), nfa.states));
  }
  if (subset.size() > kMostUnionTerms) return whole + " = " + set_of(reached, nfa.states);
  std::vector<std::string> terms;
  std::vector<std::string> values;
  for (const State& state : subset) {
    terms.push_back(filled("δ({}, {})", nfa.states[state], read));
    values.push_back(set_of(reached_on(nfa.moves, {&state, 1}, symbol), nfa.states));
  }
  const std::string sum = joined(terms, " ∪ ") + " = " + joined(values, " ∪ ");
  return subset.size() == 1 ? sum : sum + " = " + set_of(reached, nfa.states);
}

void explain_subsets(Document& document, const Nfa& nfa, const finite_text::Construction& construction,
                     const Lists& subsets) {
  const Dfa& dfa = construction.result;
  const bool closes = has_epsilon_moves(nfa.moves);
  document.heading(tr("The subsets"), 2);
  Text idea =
      tr("Each state of the DFA is a set of states of the NFA: all those where the NFA can be after "
         "reading some word.");
  if (nfa.states.contains(dfa.states[dfa.start])) {
    idea +=
        " " + say(msg("Both automata use the same names: those between braces or after {} are the NFA's."),
                  {math("δ")});
  }
  document.paragraph(std::move(idea));
  if (closes) {
    document.paragraph(
        tr("The DFA starts in the closure of the NFA's start. To move on a symbol, follow it from "
           "every state of the set, and take the closure of the states reached."));
    const bool named = !finite_text::is_named_by_meaning(construction, dfa.start);
    document.formulas(
        {math(filled("{}({}) = {}{}", closure_operator(nfa.alphabet), set_of(nfa.starts, nfa.states),
                     construction.meaning(dfa.start), named ? " = " + dfa.states[dfa.start] : ""))});
  } else {
    document.paragraph(
        say(msg("The DFA starts in {}. To move on a symbol, follow it from every state of the set, "
                "and join the states reached."),
            {math(finite_text::defined(construction, dfa.start))}));
  }
  SetStepper stepper(nfa.moves);
  finite_text::show_moves(document, construction, [&](State state, Symbol symbol) {
    return filled("δ'({}, {}) = {}", dfa.states[state], nfa.alphabet[symbol],
                  subset_move(nfa, subsets[state], symbol, closes ? &stepper : nullptr));
  });
}

}  // namespace

void explain_closures(Document& document, const Nfa& nfa) {
  const std::string epsilon = labels::empty_word({&nfa.alphabet});
  SetStepper stepper(nfa.moves);
  const auto one_move = [&](State state) { return reached_on(nfa.moves, {&state, 1}, kEpsilon); };
  const auto closure = [&](State state) { return stepper.closure({&state, 1}); };
  document.paragraph(
      say(msg("The relation {0} holds the pairs {1} with a move on {2} from {3} to {4}. Its reflexive "
              "and transitive closure {5} holds those joined by zero or more such moves."),
          {math("T"), math("(p, q)"), math(epsilon), math("p"), math("q"), math("T*")}));
  document.formulas({math("T = " + relation_text(nfa.states, one_move)),
                     math("T* = " + relation_text(nfa.states, closure))});
  const std::string of_q = closure_operator(nfa.alphabet) + "(q)";
  document.paragraph(
      say(msg("The closure {0} is the set of states that {1} relates {2} to: those that it reaches "
              "without reading a symbol."),
          {math(of_q), math("T*"), math("q")}));
  Document::Table table{{math("q"), math("δ(q, " + epsilon + ")"), math(of_q)}, {}};
  for (State state = 0; state < nfa.states.size() && state < Document::kMostRows; ++state) {
    table.rows.push_back({math(nfa.states[state]), math(set_of(one_move(state), nfa.states)),
                          math(set_of(closure(state), nfa.states))});
  }
  show_table(document, std::move(table), nfa.states.size());
}

Dfa explain_determinize(Document& document, const Nfa& nfa, const DeterminizeOptions& options,
                        Budget& budget) {
  Lists subsets;
  Dfa dfa = determinize(nfa, options, budget, &subsets);
  const finite_text::Construction construction{
      dfa, tr("subset"), [&](State state) { return set_of(subsets[state], nfa.states); }};
  document.heading(tr("From NFA to DFA: the subset construction"));
  document.heading(tr("The NFA"), 2);
  show_machine(document, nfa);
  if (has_epsilon_moves(nfa.moves)) {
    document.heading(tr("The ε-closures"), 2);
    explain_closures(document, nfa);
  }
  explain_subsets(document, nfa, construction, subsets);
  document.heading(tr("The DFA"), 2);
  document.paragraph(
      say(msg("A set accepts if it holds an accepting state of the NFA, that is, one of {}. So {}."),
          {math("F = " + set_of(members(nfa.accepting), nfa.states)),
           math("F' = " + set_of(members(dfa.accepting), dfa.states))}));
  finite_text::show_result(document, construction);
  return dfa;
}

Dfa explain_to_dfa(Document& document, const Nfa& nfa, Budget& budget) {
  return is_deterministic(nfa) ? as_dfa(nfa)
                               : explain_determinize(document, nfa, {.complete = false}, budget);
}

}  // namespace af
