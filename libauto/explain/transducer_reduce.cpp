#include <algorithm>

#include "libauto/explain/finite_partitions.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/transducer_steps.hpp"

namespace af {
namespace {

constexpr std::uint32_t kMostStatesInColumns = 16;

void show_output_rounds(Document& document, const Transducer& machine, const std::vector<Partition>& rounds) {
  if (rounds.size() < 2 || rounds.back().count != rounds[rounds.size() - 2].count) {
    document.note(tr("The partitions are too large and too many to show."));
    return;
  }
  const Text first =
      machine.is_moore
          ? say(msg("In {}, states are together if they have the same output."), {math("Q/E0")})
          : say(msg("In {}, states are together if they write the same on each symbol."), {math("Q/E1")});
  explain_partitions(document, machine.states, machine.alphabet, machine.moves, rounds, first,
                     machine.is_moore ? 0 : 1);
}

void show_telling_inputs(Document& document, const Transducer& machine, const Distinguishability& pairs) {
  document.heading(tr("The table of pairs"), 2);
  document.paragraph(tr(
      "First mark each pair of states whose outputs differ. Then mark a pair whenever a symbol takes "
      "it to a marked one. Each cell has a shortest input that tells its states apart, or ≡ if none does."));
  const State shown = std::min(machine.states.size(), kMostStatesInColumns);
  if (shown < 2) return;
  Document::Table table{{""}, {}};
  for (State p = 1; p < shown; ++p) {
    table.heading.push_back(math(machine.states[p - 1]));
    table.rows.push_back({math(machine.states[p])});
    for (State q = 0; q < p; ++q) {
      table.rows.back().push_back(math(
          pairs.number(p, q) == kNone
              ? "≡"
              : finite_text::word_of(spell(pairs.word(machine, p, q), machine.alphabet), machine.alphabet)));
    }
  }
  show_table(document, std::move(table), machine.states.size() - 1);
}

void show_output_vectors(Document& document, const Transducer& machine, const Reversal& reversed) {
  document.heading(tr("The reversed machine"), 2);
  document.paragraph(
      tr("Each row has the last output that one input gives from each state. Putting a symbol before an "
         "input gives another row, until no new one comes up. States with equal columns are equivalent."));
  const State shown = std::min(machine.states.size(), kMostStatesInColumns);
  Document::Table table{{tr("input")}, {}};
  for (State state = 0; state < shown; ++state) table.heading.push_back(math(machine.states[state]));
  if (shown < machine.states.size()) table.heading.emplace_back("…");
  for (std::uint32_t row = 0; row < reversed.words.size(); ++row) {
    table.rows.push_back({math(show_word(reversed.words[row], machine.alphabet))});
    for (const Symbol output : reversed.vectors[row].first(shown)) {
      table.rows.back().push_back(math(output == kNone ? "-" : show_output(output, machine.outputs)));
    }
  }
  show_table(document, std::move(table), reversed.vectors.size());
}

template <class Machine>
Machine explain_reduction(Document& document, const Machine& machine, const MinimizeOptions& options,
                          Budget& budget) {
  ReduceSteps steps;
  Machine result = reduce(machine, options, budget, &steps);
  document.heading(Transducer(machine).is_moore ? tr("Reducing a Moore machine")
                                                : tr("Reducing a Mealy machine"));
  show_machine(document, machine);
  std::vector<bool> unreachable(machine.states.size(), true);
  for (const State state : steps.kept) unreachable[state] = false;
  explain_unreachable(document, machine.states, members(unreachable));

  const Machine worked = part(machine, steps.kept);
  if (worked.moves.size() != std::size_t{worked.states.size()} * worked.alphabet.size()) {
    document.paragraph(tr(
        "Some moves are missing. An input also tells two states apart if the machine stops from only one."));
  }
  switch (options.method) {
    case MinimizeMethod::kTable: show_telling_inputs(document, worked, steps.pairs); break;
    case MinimizeMethod::kBrzozowski: show_output_vectors(document, worked, steps.reversal); break;
    default: show_output_rounds(document, worked, steps.rounds);
  }

  document.heading(tr("The result"), 2);
  document.paragraph(tr("Each class becomes one state, with the moves and outputs of any of its members."));
  if (!options.naming.wants_sets()) {
    const Lists classes = Lists::grouped(steps.result_of, result.states.size());
    const auto defined = [&](std::size_t state) {
      return finite_text::set_of(classes[state], worked.states) + " → " + result.states[state];
    };
    document.formulas({math(finite_text::listed(classes.size(), defined))});
  }
  show_machine(document, result);
  return result;
}

}  // namespace

Mealy explain_reduce(Document& document, const Mealy& mealy, const MinimizeOptions& options, Budget& budget) {
  return explain_reduction(document, mealy, options, budget);
}

Moore explain_reduce(Document& document, const Moore& moore, const MinimizeOptions& options, Budget& budget) {
  return explain_reduction(document, moore, options, budget);
}

Document::Table distinguishability_table(const Transducer& machine, const Distinguishability& pairs) {
  const State states = machine.states.size();
  Document::Table table{{math("w")}, {}};
  for (State p = 0; p < states; ++p) {
    table.heading.push_back(math(machine.states[p]));
    table.rows.push_back({math(machine.states[p])});
    for (State q = 0; q < states; ++q) {
      table.rows.back().push_back(
          math(pairs.number(p, q) == kNone ? "∞" : std::to_string(pairs.number(p, q))));
    }
  }
  return table;
}

}  // namespace af
