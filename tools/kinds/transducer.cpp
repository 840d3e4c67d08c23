#include "libauto/core/text.hpp"
#include "libauto/explain/transducer_steps.hpp"
#include "libauto/transducer/structure.hpp"
#include "tools/kinds/machine_answers.hpp"

namespace af::cli {
namespace {

Transducer transducer_of(const Loaded& loaded) {
  if (const auto* mealy = std::get_if<Mealy>(&loaded.object)) return *mealy;
  if (const auto* moore = std::get_if<Moore>(&loaded.object)) return *moore;
  throw wrong_kind(loaded, msg("a Mealy or Moore machine"));
}

void write_transduction_json(Tool& tool, const Transducer& machine, const Lasso& input,
                             const Transduction& run, bool trace) {
  const auto unless_stuck = [&](const Spelling& word) { return run.stuck_on ? Value() : Value(word); };
  Value::Map answer{
      {"word", input.prefix}, {"accepted", !run.stuck_on}, {"output", unless_stuck(run.output.prefix)}};
  if (!input.period.empty()) {
    answer.emplace_back("period", input.period);
    answer.emplace_back("output_period", unless_stuck(run.output.period));
  }
  if (trace) answer.emplace_back("trace", spell(run.states, machine.states));
  tool.write_json(std::move(answer));
}

std::string repetition_sentence(const Transducer& machine, const Transduction& run) {
  return trn("The period begins in {1} again, so the last move repeats for ever.",
             "The period begins in {1} again, so the last {0} moves repeat for ever.",
             run.read.size() - run.repeats_from.value_or(0), machine.states[run.states.back()]);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the table of commands fixes the signature
Exit run_transducer(Tool& tool, Loaded loaded, const RunRequest& request) {
  constexpr std::size_t kMostNotes = 10;
  refuse_tree(loaded, request);
  const Transducer machine = transducer_of(loaded);
  std::size_t answered = 0;
  std::size_t stuck = 0;
  request.words.for_each([&](std::string_view typed) {
    const Lasso input = is_infinite_word(typed, machine.alphabet)
                            ? parse_lasso(typed, machine.alphabet)
                            : Lasso{split_word(typed, machine.alphabet), {}};
    const Transduction run = transduce(machine, input, tool.budget());
    if (run.stuck_on && ++stuck <= kMostNotes && request.words.encode({*run.stuck_on}, machine.alphabet)) {
      tool.note(tr("state '{}' has no move on '{}'", machine.states[run.states.back()], *run.stuck_on));
    }
    if (Document* steps = tool.steps(); steps != nullptr && ++answered <= Document::kMostRows) {
      steps->heading(say(msg("The run on {}"), {math(shortened(show_lasso(input, machine.alphabet)))}));
      steps->table(run_table(machine, run, Document::kMostRows));
      if (run.repeats_from) steps->paragraph(repetition_sentence(machine, run));
    }
    if (tool.json()) return write_transduction_json(tool, machine, input, run, request.trace);
    tool.out() << (run.stuck_on ? "reject\t" + show_lasso(input, machine.alphabet)
                                : show_lasso(run.output, machine.outputs))
               << '\n';
    if (!request.trace) return;
    print_table(tool, run_table(machine, run));
    if (run.repeats_from) tool.out() << repetition_sentence(machine, run) << '\n';
  });
  return exit_for(stuck == 0);
}

void add_structure_facts(std::vector<Fact>& facts, const Transducer& machine) {
  const MachineStructure structure = structure_of(machine);
  facts.push_back({"unreachable", msg("unreachable"), spell(structure.unreachable, machine.states)});
  facts.push_back({"transient", msg("transient"), spell(structure.transient, machine.states)});
  facts.push_back({"sinks", msg("sinks"), spell(structure.sinks, machine.states)});
  facts.push_back({"strongly_connected", msg("strongly connected"), !structure.disconnected});
  if (const auto& pair = structure.disconnected) {
    facts.back().remark =
        tr("no input leads from '{}' to '{}'", machine.states[pair->first], machine.states[pair->second]);
  }
  Value::List submachines;
  for (const std::vector<State>& states : structure.submachines)
    submachines.emplace_back(spell(states, machine.states));
  facts.push_back({"submachines", msg("proper submachines"), std::move(submachines)});
  if (structure.submachines.size() < structure.submachine_count) {
    facts.push_back({"submachines_left_out", msg("submachines not listed"),
                     structure.submachine_count - structure.submachines.size()});
  }
}

/// JSON has no infinity.
Value finite_or_inf(std::uint32_t number) { return number == kNone ? Value("inf") : Value(number); }

Fact complexity_fact(const Transducer& machine, Budget budget) {
  try {
    const std::uint32_t omega = complexity(machine, budget);
    return notation_fact("complexity", msg("complexity Ω"), finite_or_inf(omega),
                         omega == kNone ? "∞" : std::to_string(omega));
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    return {"complexity", msg("complexity Ω"), {}, error.diagnostic.message + "; " + error.diagnostic.hint};
  }
}

Fact distinguishability_fact(const Transducer& machine, Budget& budget) {
  constexpr std::uint64_t kStepsPerNumber = 500;
  const State states = machine.states.size();
  budget.hold(std::uint64_t{states} * states);
  budget.spend(std::uint64_t{states} * states * kStepsPerNumber);
  const Distinguishability pairs(machine, budget);
  Value::Map rows;
  for (State p = 0; p < states; ++p) {
    Value::Map row;
    for (State q = 0; q < states; ++q) row.emplace_back(machine.states[q], finite_or_inf(pairs.number(p, q)));
    rows.emplace_back(machine.states[p], std::move(row));
  }
  return {"distinguishability",
          msg("distinguishability numbers"),
          std::move(rows),
          {},
          distinguishability_table(machine, pairs)};
}

std::vector<Fact> transducer_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  refuse_finite_requests(loaded, request, true);
  const Transducer machine = transducer_of(loaded);
  std::vector<Fact> facts{{"alphabet", msg("alphabet"), machine.alphabet.list()},
                          {"outputs", msg("outputs"), machine.outputs.list()},
                          {"states", msg("states"), machine.states.size()},
                          {"transitions", msg("transitions"), machine.moves.size()},
                          {"deterministic", msg("deterministic"), true},
                          finding_fact(machine, Property::kComplete, msg("complete"), tool.budget()),
                          finding_fact(machine, Property::kMinimal, msg("minimal"), tool.budget())};
  add_structure_facts(facts, machine);
  facts.push_back(complexity_fact(machine, modest_budget(tool)));
  if (request.classes) facts.push_back(distinguishability_fact(machine, tool.budget()));
  if (request.transfer)
    facts.push_back(transfer_fact(machine.states, machine.alphabet, machine.moves, *request.transfer));
  return facts;
}

CompareAnswer compare_transducer_shapes(Tool& tool, const Transducer& first, const Transducer& second) {
  if (first.is_moore != second.is_moore) {
    return renaming_answer(tool, {}, {}, std::nullopt,
                           tr("one is a Mealy machine and the other a Moore machine"));
  }
  CompareAnswer answer = compare_graphs(tool, labelled_graph(first), labelled_graph(second));
  if (const auto renaming = answer.holds == false ? output_renaming(first, second) : std::nullopt) {
    std::vector<std::string> changes;
    for (const auto& [from, to] : *renaming) changes.push_back(filled("{} → {}", from, to));
    answer.lines.push_back(
        tr("they are isomorphic if the outputs are renamed too: {}", joined(changes, ", ")));
    answer.more.emplace_back("output_mapping", Value::Map(renaming->begin(), renaming->end()));
  }
  return answer;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the table of commands fixes the signature
CompareAnswer compare_transducers(Tool& tool, Loaded one, Loaded other, const CompareRequest& request) {
  const Transducer first = transducer_of(one);
  const Transducer second = transducer_of(other);
  refuse_set_relations(one, request.relation);
  if (request.relation == Comparison::kIsomorphic) return compare_transducer_shapes(tool, first, second);
  Document* const steps = tool.steps();
  const auto difference = steps != nullptr ? explain_difference(*steps, first, second, tool.budget())
                                           : find_difference(first, second, tool.budget());
  if (!difference) return {true};
  const std::string input = show_word(difference->input, merged(first.alphabet, second.alphabet));
  const std::string ours = show_word(difference->first.value_or(Spelling{}), first.outputs);
  const std::string theirs = show_word(difference->second.value_or(Spelling{}), second.outputs);
  CompareAnswer answer{false, difference->input};
  answer.more = {{"outputs", Value::List{difference->first, difference->second}}};
  std::string sentence = tr("on {}, the first writes {} and the second {}", input, ours, theirs);
  if (!difference->first || !difference->second) {
    answer.accepted_by = difference->first ? 1 : 2;
    sentence = difference->first ? tr("on {}, the first writes {} and the second has no move", input, ours)
                                 : tr("on {}, the first has no move and the second writes {}", input, theirs);
  }
  answer.lines = {"different: " + sentence};
  return answer;
}

Object reduce_transducer(Tool& tool, Loaded loaded, const MinimizeOptions& options) {
  const auto reduced = [&](const auto& machine) -> Object {
    Document* const steps = tool.steps();
    return steps != nullptr ? explain_reduce(*steps, machine, options, tool.budget())
                            : reduce(machine, options, tool.budget());
  };
  const auto* mealy = std::get_if<Mealy>(&loaded.object);
  return mealy != nullptr ? reduced(*mealy) : reduced(std::get<Moore>(loaded.object));
}

}  // namespace

const Commands kTransducerCommands{.run = run_transducer,
                                   .facts = transducer_facts,
                                   .compare = compare_transducers,
                                   .minimize = reduce_transducer};

}  // namespace af::cli
