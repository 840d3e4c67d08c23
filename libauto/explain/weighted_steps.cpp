#include "libauto/explain/weighted_steps.hpp"

#include "libauto/core/text.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/weighted/expression.hpp"
#include "libauto/weighted/product.hpp"

namespace af {
namespace {

void mention_tropical(Document& document, Semiring semiring) {
  if (semiring != Semiring::kTropical) return;
  document.paragraph(
      tr("In the tropical semiring, the sum of two weights is their minimum and the product is their "
         "ordinary sum."));
}

void show_equation_lines(Document& document, const std::vector<std::string>& equations) {
  std::vector<Text> lines;
  lines.reserve(equations.size());
  for (const std::string& equation : equations) lines.push_back(math(equation));
  document.formulas(std::move(lines));
}

}  // namespace

Weighted explain_product(Document& document, std::vector<Weighted> operands, const ProductOptions& options,
                         Budget& budget) {
  std::vector<WeightedStage> stages;
  Weighted result = product(std::move(operands), options, budget, &stages);
  for (WeightedStage& stage : stages) {
    if (options.op == ProductOp::kAnd) {
      document.heading(tr("The product of weighted automata"));
      document.paragraph(
          say(msg("A state is a pair {}. A pair of paths on one word becomes one path, whose weight is the "
                  "product of theirs:"),
              {math("(p,q)")}));
      show_equation_lines(document,
                          {"I((p,q)) = I₁(p) · I₂(q)", "E((p,q), a, (p′,q′)) = E₁(p, a, p′) · E₂(q, a, q′)",
                           "T((p,q)) = T₁(p) · T₂(q)"});
    } else {
      document.heading(tr("The sum of weighted automata"));
      document.paragraph(say(
          msg("The automata stand side by side, the first as the states {} and the second as {}. A word has "
              "the paths of both, so its weights add up."),
          {math("(p,∅)"), math("(∅,q)")}));
      if (options.op == ProductOp::kDiff)
        document.paragraph(tr("To subtract, the start weights of the second change sign."));
    }
    mention_tropical(document, result.semiring);
    if (!options.naming.wants_sets()) {
      const auto defined = [&](std::size_t state) {
        return stage.result.states[state] + " = " + pair_name(stage.pairs[state], stage.first, stage.second);
      };
      document.formulas({math(finite_text::listed(stage.pairs.size(), defined))});
    }
    show_machine(document, std::move(stage.result));
  }
  return result;
}

std::string explain_weighted_expression(Document& document, const Weighted& automaton,
                                        const std::vector<State>& order, Budget& budget) {
  SolvingSteps steps;
  std::string expression = weighted_expression(automaton, order, budget, &steps);
  const auto unknown = [](State state) { return filled("X{}", state + 1); };
  document.heading(say(msg("Solving {}"), {math("X = EX + T")}));
  const auto meaning = [&](std::size_t state) { return unknown(state) + ": " + automaton.states[state]; };
  document.paragraph(say(
      msg("Each state has an unknown, which gives each word its weight from that state on ({}). Its equation "
          "has a term for each move, and {} if it accepts. {} marks a weight, and {} is the whole "
          "automaton."),
      {math(finite_text::listed(automaton.states.size(), meaning)), math("ε"), math("<k>"), math("‖M‖")}));
  mention_tropical(document, automaton.semiring);
  if (!steps.useless.empty()) {
    document.paragraph(
        say(msg("The states {} lie on no path from a start to an accepting state, so they are left out."),
            {math(finite_text::set_of(steps.useless, automaton.states))}));
  }
  show_equation_lines(document, steps.equations);
  if (steps.left_out > 0) document.note(tr("Only the first equations are shown."));
  for (const SolvingSteps::Step& step : steps.steps) {
    const Text name = math(unknown(step.state));
    document.heading(say(msg("Eliminating {}"), {name}), 2);
    if (!step.solved.empty()) {
      document.paragraph(say(msg("{} is on both sides of its equation. The only solution of {} is {}, so:"),
                             {name, math("X = AX + B"), math("X = A*B")}));
      show_equation_lines(document, {step.solved});
    }
    if (step.changed.empty()) continue;
    document.paragraph(say(msg("Putting its right side in place of {} gives:"), {name}));
    show_equation_lines(document, step.changed);
  }
  document.cut_short(steps.left_out);
  document.heading(tr("The result"), 2);
  constexpr std::size_t kMostCharacters = 400;
  show_equation_lines(document, {"‖M‖ = " + shortened(expression, kMostCharacters)});
  return expression;
}

WeightVerdict explain_compare_weights(Document& document, const Weighted& first, const Weighted& second,
                                      std::optional<std::uint64_t> max_length, Budget& budget) {
  std::vector<WeighedWord> tried;
  WeightVerdict verdict = compare_weights(first, second, max_length, budget, &tried);
  const Alphabet alphabet = merged(first.alphabet, second.alphabet);
  document.heading(tr("Comparing the weights"));
  if (verdict.by_renaming) {
    document.paragraph(
        tr("The automata differ only in the names of their states, so every word weighs the same in both."));
    return verdict;
  }
  if (first.semiring == Semiring::kBoolean) {
    document.paragraph(
        tr("A word weighs 1 if it is accepted and 0 if not, so the automata are compared as NFAs."));
  } else {
    document.paragraph(
        Text(tr("A word gives each state of both automata a weight, and the words are tried by length.")) +
        " " +
        (first.semiring == Semiring::kTropical
             ? tr("One is extended only if its weights are not those of an earlier word plus a constant.")
             : tr("One is extended only if its weights are no linear combination of those of earlier "
                  "words.")));
    Document::Table table{{tr("word"), math("‖M₁‖"), math("‖M₂‖")}, {}};
    for (const WeighedWord& word : tried) {
      table.rows.push_back(
          {math(show_word(word.word, alphabet)), math(shortened(word.first)), math(shortened(word.second))});
    }
    document.table(std::move(table));
    if (tried.size() == Document::kMostRows) document.note(tr("Only the first words are shown."));
  }
  if (verdict.equal == false) {
    document.paragraph(
        say(msg("{} weighs {} in the first and {} in the second, so the automata differ."),
            {math(finite_text::word_of(verdict.witness.word, alphabet)),
             math(shortened(verdict.witness.first)), math(shortened(verdict.witness.second))}));
  } else {
    document.paragraph(verdict.equal
                           ? tr("No word is left to try, so every word weighs the same in both.")
                           : tr("The weights agree up to length {}, which proves nothing about longer words.",
                                verdict.length));
  }
  return verdict;
}

}  // namespace af
