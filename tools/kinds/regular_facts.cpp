#include <array>

#include "libauto/core/text.hpp"
#include "libauto/explain/finite_questions.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/run_tree.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/finite/run.hpp"
#include "tools/kinds/machine_answers.hpp"
#include "tools/kinds/regular.hpp"

namespace af::cli {
namespace {

/// Each fact has a budget of its own, and is null if that runs out.
Fact property_fact(Tool& tool, const Nfa& nfa, Property property, Message label) {
  return finding_fact(property, label, tool.budget(),
                      [&](Budget& budget) { return check(nfa, property, budget); });
}

void add_part_facts(std::vector<Fact>& facts, const Nfa& nfa) {
  const auto add = [&](const char* key, Message label, const std::vector<State>& states) {
    facts.push_back({key, label, nfa.states.select(states).list()});
  };
  add("accessible", msg("accessible"), members(reachable(nfa.moves, nfa.starts)));
  add("coaccessible", msg("co-accessible"), members(productive(nfa.moves, nfa.accepting)));
  add("sinks", msg("sinks"), sink_states(nfa.moves));
  const Components components = strong_components(nfa.moves);
  const Lists parts = components.members();
  Value::List listed;
  for (State state = 0; state < nfa.states.size(); ++state) {
    const Lists::List part = parts[components.of[state]];
    if (part.front() == state) listed.emplace_back(nfa.states.select({part.begin(), part.end()}).list());
  }
  facts.push_back({"components", msg("strongly connected parts"), std::move(listed)});
}

/// The cost of a name in a table, in steps.
constexpr std::uint64_t kStepsPerCell = 200;

Fact closures_fact(const Nfa& nfa, Budget& budget) {
  SetStepper stepper(nfa.moves);
  Value::Map closures;
  Document::Table table{{math("q"), math(finite_text::closure_operator(nfa.alphabet) + "(q)")}, {}};
  for (State state = 0; state < nfa.states.size(); ++state) {
    const std::vector<State> closure = stepper.closure(std::array{state});
    budget.spend(closure.size() * kStepsPerCell);
    closures.emplace_back(nfa.states[state], nfa.states.select(closure).list());
    table.rows.push_back({math(nfa.states[state]), math(show_members(closure, nfa.states, closure.size()))});
  }
  return {"closures", msg("ε-closures"), std::move(closures), {}, std::move(table)};
}

Fact matrix_fact(const Nfa& nfa, Budget& budget) {
  const State states = nfa.states.size();
  budget.hold(std::uint64_t{states} * states);
  budget.spend(std::uint64_t{states} * states * kStepsPerCell);
  Value::List matrix;
  Document::Table table{{math("Δ")}, {}};
  for (State state = 0; state < states; ++state) {
    std::vector<std::vector<std::string>> cells(states);
    for (const Move& move : nfa.moves.from(state)) {
      cells[move.target].push_back(move.symbol == kEpsilon ? "ε" : nfa.alphabet[move.symbol]);
    }
    matrix.emplace_back(Value::List(cells.begin(), cells.end()));
    table.heading.push_back(math(nfa.states[state]));
    table.rows.push_back({math(nfa.states[state])});
    for (const auto& cell : cells)
      table.rows.back().push_back(math(cell.empty() ? "∅" : "{" + joined(cell, ", ") + "}"));
  }
  return {"matrix", msg("transition matrix"), std::move(matrix), {}, std::move(table)};
}

Fact regular_transfer_fact(Nfa nfa, const std::string& typed) {
  // A name may hold commas, so each one is tried as the separator.
  for (std::size_t comma = typed.find(','); comma != std::string::npos; comma = typed.find(',', comma + 1)) {
    const State from = nfa.states.find(trimmed(std::string_view(typed).substr(0, comma)));
    const State to = nfa.states.find(trimmed(std::string_view(typed).substr(comma + 1)));
    if (from == kNone || to == kNone) continue;
    nfa.starts = {from};
    nfa.accepting.assign(nfa.states.size(), false);
    nfa.accepting[to] = true;
    const auto word = shortest_word(nfa);
    Fact fact{"transfer", msg("transfer sequence"), {}, tr("no word leads there")};
    if (word)
      fact = {fact.key,
              fact.label,
              spell(*word, nfa.alphabet),
              {},
              Document::Table{{math(show_word(*word, nfa.alphabet))}, {}}};
    return fact;
  }
  throw Error(tr("'{}' does not name two states", typed), tr("write --transfer FROM,TO"));
}

Fact pumping_fact(const Nfa& nfa, const std::string& typed, Budget& budget, Document* steps) {
  Fact fact{"pump", msg("pumping"), {}};
  const auto run = accepting_run(nfa, encode_loosely(split_word(typed, nfa.alphabet), nfa.alphabet), budget);
  const auto loop = run ? first_loop(*run) : std::nullopt;
  if (!loop) {
    fact.remark =
        run ? tr("its run repeats no state; that of any word of length {} or more does", nfa.states.size())
            : tr("the word is rejected");
    return fact;
  }
  if (steps != nullptr) explain_pumping(*steps, nfa, *run, *loop);
  fact.value = Value::Map{{"u", spell(loop->u, nfa.alphabet)},
                          {"v", spell(loop->v, nfa.alphabet)},
                          {"w", spell(loop->w, nfa.alphabet)},
                          {"state", nfa.states[loop->state]},
                          {"constant", nfa.states.size()}};
  fact.remark =
      tr("v leads from state '{}' back to it, so every u vⁱ w is accepted", nfa.states[loop->state]);
  const auto shown = [&](const Word& word) { return math(show_word(word, nfa.alphabet)); };
  fact.table = {{math("u"), math("v"), math("w")}, {{shown(loop->u), shown(loop->v), shown(loop->w)}}};
  return fact;
}

Fact classes_fact(const Nfa& minimal, Budget& budget) {
  const ShortestPaths paths(minimal);
  Value::List classes;
  Document::Table table{{tr("class"), tr("shortest word"), tr("accepted")}, {}};
  for (const State state : paths.order()) {
    const Word word = paths.to(state).word();
    const bool accepted = minimal.accepting[state];
    budget.spend((1 + word.size()) * kStepsPerCell / 4);
    classes.emplace_back(Value::Map{{"word", spell(word, minimal.alphabet)}, {"accepted", accepted}});
    table.rows.push_back({std::to_string(classes.size()), math(show_word(word, minimal.alphabet)),
                          accepted ? tr("yes") : tr("no")});
  }
  return {"classes", msg("Myhill–Nerode classes"), std::move(classes), {}, std::move(table)};
}

Nfa explained_quotient(Tool& tool, const Loaded& loaded) {
  Document& steps = *tool.steps();
  const Dfa minimal =
      explain_minimize(steps, explain_to_dfa(steps, tool.nfa_of(loaded), tool.budget()), {}, tool.budget());
  steps.paragraph(
      tr("Two words are in one Myhill–Nerode class if they lead to the same state of the minimal DFA, so "
         "there is a class for each state."));
  return as_nfa(minimal);
}

void explain_automaton_facts(Document& steps, const Nfa& nfa, const StatRequest& request) {
  explain_useful_states(steps, nfa);
  if (!request.closures) return;
  steps.heading(tr("The ε-closures"), 2);
  explain_closures(steps, nfa);
}

}  // namespace

std::vector<Fact> regular_language_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  const auto minimal = [&] { return as_nfa(minimize(tool.dfa_of(loaded), tool.budget())); };
  std::vector<Fact> facts;
  if (request.pump) {
    const Nfa nfa = is_finite_automaton(loaded.object) ? tool.nfa_of(loaded) : minimal();
    facts.push_back(pumping_fact(nfa, *request.pump, tool.budget(), tool.steps()));
  }
  if (request.classes) {
    const Nfa quotient = tool.steps() == nullptr ? minimal() : explained_quotient(tool, loaded);
    facts.push_back(classes_fact(quotient, tool.budget()));
  }
  return facts;
}

std::vector<Fact> regular_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  constexpr std::uint32_t kMostStatesListed = 10'000;
  const bool automaton = is_finite_automaton(loaded.object);
  if (!automaton && (request.closures || request.matrix || request.transfer)) {
    throw wrong_kind(loaded, msg("a finite automaton"));
  }
  const Nfa nfa = tool.nfa_of(loaded);
  if (Document* steps = tool.steps()) explain_automaton_facts(*steps, nfa, request);
  std::vector<Fact> facts{{"alphabet", msg("alphabet"), nfa.alphabet.list()}};
  // An expression has the properties of its language, but none of an automaton's.
  const auto add_size = [&](const char* key, Message label, std::size_t size) {
    facts.push_back({key, label, automaton ? Value(size) : Value()});
  };
  const auto add_form = [&](const char* key, Property property, Message label) {
    facts.push_back(automaton ? property_fact(tool, nfa, property, label) : Fact{key, label, {}});
  };
  add_size("states", msg("states"), nfa.states.size());
  add_size("transitions", msg("transitions"), nfa.moves.size());
  add_form("deterministic", Property::kDeterministic, msg("deterministic"));
  add_form("complete", Property::kComplete, msg("complete"));
  add_form("minimal", Property::kMinimal, msg("minimal"));
  add_form("trim", Property::kTrim, msg("trim"));
  add_form("no_epsilon", Property::kNoEpsilon, msg("without ε-moves"));
  facts.push_back(property_fact(tool, nfa, Property::kEmpty, msg("empty")));
  facts.push_back(property_fact(tool, nfa, Property::kFinite, msg("finite")));
  if (!automaton) facts.back().remark.clear();
  facts.push_back(property_fact(tool, nfa, Property::kUniversal, msg("universal")));
  if (automaton && (nfa.states.size() <= kMostStatesListed || tool.given("parts")))
    add_part_facts(facts, nfa);
  if (request.closures) facts.push_back(closures_fact(nfa, tool.budget()));
  if (request.matrix) facts.push_back(matrix_fact(nfa, tool.budget()));
  if (request.transfer) facts.push_back(regular_transfer_fact(nfa, *request.transfer));
  for (Fact& fact : regular_language_facts(tool, loaded, request)) facts.push_back(std::move(fact));
  return facts;
}

}  // namespace af::cli
