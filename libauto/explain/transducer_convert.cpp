#include "libauto/explain/transducer_convert.hpp"

#include "libauto/explain/machine_table.hpp"
#include "libauto/transducer/convert.hpp"

namespace af {

Mealy explain_to_mealy(Document& document, const Moore& moore) {
  Mealy mealy = to_mealy(moore);
  document.heading(tr("From a Moore machine to a Mealy machine"));
  document.paragraph(say(
      msg("The states and the moves stay. Each move now writes the output of the state that it enters: {}."),
      {math("λ′(q, a) = λ(δ(q, a))")}));
  std::vector<Text> lines;
  for (State state = 0; state < moore.states.size() && lines.size() < Document::kMostRows; ++state) {
    for (const Move& move : moore.moves.from(state)) {
      if (lines.size() == Document::kMostRows) break;
      lines.push_back(
          math(filled("λ′({}, {}) = λ({}) = {}", moore.states[state], moore.alphabet[move.symbol],
                      moore.states[move.target], show_output(moore.output[move.target], moore.outputs))));
    }
  }
  const std::size_t shown = lines.size();
  if (shown > 0) document.formulas(std::move(lines));
  document.cut_short(moore.moves.size() - shown);
  if (moore.output[moore.start] != kEpsilon) {
    document.paragraph(say(msg("The Moore machine writes {} before it reads anything. A Mealy machine "
                               "cannot, so its outputs lack that first symbol."),
                           {math(moore.outputs[moore.output[moore.start]])}));
  }
  document.heading(tr("The result"), 2);
  show_machine(document, mealy);
  return mealy;
}

Moore explain_to_moore(Document& document, const Mealy& mealy, const Naming& naming, Budget& budget) {
  std::vector<State> origins;
  Moore moore = to_moore(mealy, naming, budget, &origins);
  const auto written = [&](State state) { return show_output(moore.output[state], moore.outputs); };
  const auto pair = [&](State state) {
    return filled("({},{})", mealy.states[origins[state]], written(state));
  };
  const auto named_pair = [&](State state) {
    return naming.wants_sets() ? moore.states[state] : pair(state) + " = " + moore.states[state];
  };

  document.heading(tr("From a Mealy machine to a Moore machine"));
  document.paragraph(
      say(msg("Each new state is a pair {}: a state {} and the output {} of a move that enters it. "
              "The pair writes {}, and moves as {} does: {}."),
          {math("(q,b)"), math("q"), math("b"), math("b"), math("q"),
           math("δ′((q,b), a) = (δ(q, a), λ(q, a))")}));
  document.paragraph(
      say(msg("The first output does not depend on the input, so any will do. We take {} and start "
              "at {}. Only the pairs that can be reached from there are built."),
          {math(written(0)), math(named_pair(0))}));
  std::vector<Text> lines;
  State known = 1;
  for (State state = 0; state < moore.states.size() && lines.size() < Document::kMostRows; ++state) {
    for (const Move& move : moore.moves.from(state)) {
      if (lines.size() == Document::kMostRows) break;
      Text line =
          math(filled("δ′({}, {}) = {}", pair(state), moore.alphabet[move.symbol], named_pair(move.target)));
      if (move.target == known) {
        line += "  " + tr("(a new state)");
        ++known;
      }
      lines.push_back(std::move(line));
    }
  }
  const std::size_t shown = lines.size();
  if (shown > 0) document.formulas(std::move(lines));
  document.cut_short(moore.moves.size() - shown);
  document.heading(tr("The result"), 2);
  show_machine(document, moore);
  return moore;
}

}  // namespace af
