#include <algorithm>

#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/transducer_steps.hpp"

namespace af {

Document::Table run_table(const Transducer& machine, const Transduction& run, std::size_t most_steps) {
  Document::Table table{{tr("state")}, {{tr("input")}, {tr("output")}}};
  const std::size_t steps = std::min(run.read.size(), most_steps);
  for (std::size_t step = 0; step <= steps; ++step) {
    table.heading.push_back(math(machine.states[run.states[step]]));
    if (step < steps) table.rows[0].push_back(math(machine.alphabet[run.read[step]]));
    if (!machine.is_moore && step == steps) break;
    const Symbol output = machine.is_moore ? machine.written_at(run.states[step]) : run.written[step];
    table.rows[1].push_back(math(show_output(output, machine.outputs)));
  }
  if (steps < run.read.size()) {
    table.rows[0].emplace_back("…");
  } else if (run.stuck_on) {
    table.rows[0].push_back(math(*run.stuck_on));
  }
  return table;
}

std::optional<OutputDifference> explain_difference(Document& document, const Transducer& first,
                                                   const Transducer& second, Budget& budget) {
  std::vector<StatePair> pairs;
  std::optional<OutputDifference> difference = find_difference(first, second, budget, &pairs);
  document.heading(tr("Comparing the outputs"));
  document.paragraph(
      tr("Both machines read the same inputs, the shortest first. For each pair of states that they reach, "
         "the table has where each symbol leads and what each machine writes. A pair that follows from "
         "earlier ones gets no row."));
  if (first.is_moore != second.is_moore) {
    document.paragraph(tr("What the Moore machine writes before it reads anything does not count."));
  }
  const Alphabet alphabet = merged(first.alphabet, second.alphabet);
  const Symbol columns = std::min<std::size_t>(alphabet.size(), Document::kMostRows);
  Document::Table table{{tr("pair"), tr("input")}, {}};
  for (Symbol symbol = 0; symbol < columns; ++symbol) table.heading.push_back(math(alphabet[symbol]));
  const auto move_text = [&](const Transducer& machine, State state, Symbol symbol) -> std::string {
    const Move* move = machine.move_on(state, machine.alphabet.find(alphabet[symbol]));
    return move == nullptr
               ? "-"
               : machine.states[move->target] + "/" + show_output(machine.written_by(*move), machine.outputs);
  };
  for (std::uint32_t at = 0; at < pairs.size() && at < Document::kMostRows; ++at) {
    const StatePair& pair = pairs[at];
    table.rows.push_back({math(filled("({}, {})", first.states[pair.first], second.states[pair.second])),
                          math(show_word(input_to(pairs, at), first.alphabet))});
    for (Symbol symbol = 0; symbol < columns; ++symbol) {
      table.rows.back().push_back(
          math(move_text(first, pair.first, symbol) + ", " + move_text(second, pair.second, symbol)));
    }
  }
  show_table(document, std::move(table), pairs.size());
  if (!difference) {
    document.paragraph(
        tr("In every pair both write the same on every symbol, so the machines are equivalent."));
    return difference;
  }
  const auto outcome = [](const std::optional<Spelling>& output, const Transducer& machine) {
    return output ? say(msg("writes {}"), {math(finite_text::word_of(*output, machine.outputs))})
                  : Text(tr("has no move"));
  };
  document.paragraph(say(msg("On {} the first machine {} and the second {}, so they are not equivalent."),
                         {math(finite_text::word_of(difference->input, alphabet)),
                          outcome(difference->first, first), outcome(difference->second, second)}));
  return difference;
}

}  // namespace af
