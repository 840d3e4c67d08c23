#include "tools/commands/algebra.hpp"

#include <algorithm>

#include "libauto/algebra/relation_laws.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/algebra_steps.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/transducer/machines.hpp"
#include "tools/kinds/algebra.hpp"
#include "tools/kinds/comparison_printer.hpp"
#include "tools/kinds/fact_printer.hpp"
#include "tools/kinds/machine_answers.hpp"

namespace af::cli {
namespace {

/// The laws named in `list`.
std::vector<Law> required_laws(const std::vector<Law>& laws, std::string_view list) {
  Names names;
  for (const Law& law : laws) names.intern(law.name);
  std::vector<Law> required;
  for (const std::string_view typed : split(list, ',')) {
    const std::string_view name = trimmed(typed);
    if (!names.contains(name)) {
      throw Error(tr("there is no property '{}'", name), tr("there are {}", joined(names.list(), ", ")));
    }
    required.push_back(laws[names.find(name)]);
  }
  return required;
}

Exit describe_structure(Tool& tool, const Loaded& loaded, const std::optional<std::string>& require) {
  std::vector<Law> laws = algebra_laws(loaded, tool.budget());
  std::vector<Fact> facts;
  if (require) {
    laws = required_laws(laws, *require);
    for (const Law& law : laws) facts.push_back(law_fact(law));
  } else {
    facts = algebra_facts(loaded.object, laws, tool.budget());
    facts.insert(facts.begin(), {"kind", msg("kind"), kind_name(kind_of(loaded.object))});
  }
  Value::Map witnesses;
  for (const Law& law : laws) {
    if (law.ruling.holds == false) witnesses.emplace_back(law_fact(law).key, law.ruling.witness);
  }
  if (tool.json()) {
    Value::Map answer;
    for (Fact& fact : facts) answer.emplace_back(fact.key, std::move(fact.value));
    answer.emplace_back("witnesses", std::move(witnesses));
    tool.write_json(std::move(answer));
  } else {
    print_facts(facts, tool.out());
  }
  return exit_for(!require || std::all_of(laws.begin(), laws.end(),
                                          [](const Law& law) { return law.ruling.holds == true; }));
}

Relation take_relation(Loaded loaded) { return take_as<Relation>(loaded, msg("a relation")); }

void write_closure(Tool& tool, std::string_view name) {
  const auto has = [&](std::string_view property) {
    return name == "equivalence" || name.find(property) != std::string_view::npos;
  };
  const Closure properties{has("reflexive"), has("symmetric"), has("transitive")};
  const Relation relation = take_relation(tool.read());
  Document* const steps = tool.steps();
  tool.write(Object(steps != nullptr ? explain_closure(*steps, relation, properties, tool.budget())
                                     : closure(relation, properties, tool.budget())));
}

void write_composition(Tool& tool) {
  std::vector<Loaded> operands = tool.read_all(2, kNone);
  Relation result = take_relation(std::move(operands[0]));
  Document* const steps = tool.steps();
  for (std::size_t at = 1; at < operands.size(); ++at) {
    const Relation next = take_relation(std::move(operands[at]));
    result = steps != nullptr ? explain_composition(*steps, result, next, tool.budget())
                              : compose(result, next, tool.budget());
  }
  tool.write(Object(std::move(result)));
}

void write_hasse(Tool& tool) {
  const Loaded loaded = tool.read();
  const Relation order = take_relation(loaded);
  const Ruling ruling = required_laws(laws_of(order, tool.budget()), "partial-order").front().ruling;
  if (ruling.holds != true) {
    Error error(tr("only a partial order has a Hasse diagram, and this is none: {}", ruling.reason),
                tr("'afalg --closure reflexive-transitive' adds the pairs that follow from others"));
    loaded.source.locate(error.diagnostic);
    throw Error(error);
  }
  Document* const steps = tool.steps();
  Relation lines =
      steps != nullptr ? explain_covers(*steps, order, tool.budget()) : covers(order, tool.budget());
  if (tool.wants_picture()) return tool.write(hasse_diagram(lines));
  tool.write(Object(std::move(lines)));
}

Nfa automaton_for_monoid(Tool& tool, Loaded loaded, bool syntactic) {
  const auto moves_of = [](const Transducer& machine) {
    return Nfa{machine.alphabet,
               machine.states,
               {machine.start},
               std::vector<bool>(machine.states.size()),
               machine.moves};
  };
  if (syntactic) return as_nfa(minimize(tool.dfa_of(std::move(loaded)), tool.budget()));
  if (const auto* mealy = std::get_if<Mealy>(&loaded.object)) return moves_of(*mealy);
  if (const auto* moore = std::get_if<Moore>(&loaded.object)) return moves_of(*moore);
  return tool.nfa_of(std::move(loaded));
}

/// Without `--monoid`, an automaton gives its transition monoid, and any other language its syntactic one.
void write_monoid(Tool& tool, Loaded loaded, std::string_view which) {
  const bool syntactic = tool.given("monoid") ? which == "syntactic" : states_of(loaded.object) == nullptr;
  if (!syntactic && states_of(loaded.object) == nullptr) throw wrong_kind(loaded, msg("a finite automaton"));
  const Nfa nfa = automaton_for_monoid(tool, std::move(loaded), syntactic);
  TransitionMonoid monoid = transition_monoid(
      nfa, tool.given("names") ? std::optional(tool.naming()) : std::nullopt, tool.budget());
  if (Document* steps = tool.steps()) {
    if (syntactic)
      steps->paragraph(tr("The syntactic monoid of a language is the transition monoid of its minimal DFA."));
    explain_monoid(*steps, nfa, monoid);
  }
  tool.write(Object(std::move(monoid.operation)));
}

Exit match_structures(Tool& tool) {
  std::vector<Loaded> operands = tool.read_all(2, 2);
  const CompareRequest request{Comparison::kIsomorphic, {}, {}};
  return print_comparison(
      tool, kAlgebraCommands.compare(tool, std::move(operands[0]), std::move(operands[1]), request),
      request.relation, {});
}

/// The one option that says what to do, or "".
std::string_view action_of(const Tool& tool) {
  std::string_view action;
  for (const std::string_view option :
       {"require", "closure", "inverse", "compose", "hasse", "isomorphic", "monoid"}) {
    if (!tool.given(option)) continue;
    if (!action.empty())
      throw Error(tr("--{} and --{} do not go together", action, option), tr("pipe one afalg into another"));
    action = option;
  }
  return action;
}

}  // namespace

Exit do_algebra(Tool& tool, const std::optional<std::string>& require, std::string_view closure_name,
                std::string_view monoid) {
  const std::string_view action = action_of(tool);
  if (action == "isomorphic" || (action.empty() && tool.operands().size() == 2))
    return match_structures(tool);
  if (action == "closure") {
    write_closure(tool, closure_name);
  } else if (action == "inverse") {
    tool.write(Object(inverse(take_relation(tool.read()))));
  } else if (action == "compose") {
    write_composition(tool);
  } else if (action == "hasse") {
    write_hasse(tool);
  } else {
    Loaded loaded = tool.read();
    const Kind kind = kind_of(loaded.object);
    if (require || (action.empty() && (kind == Kind::kRelation || kind == Kind::kOperation))) {
      return describe_structure(tool, loaded, require);
    }
    write_monoid(tool, std::move(loaded), monoid);
  }
  return Exit::kYes;
}

}  // namespace af::cli
