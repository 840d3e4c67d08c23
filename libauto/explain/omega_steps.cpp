#include "libauto/explain/omega_steps.hpp"

#include "libauto/core/text.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/omega/propositions.hpp"
#include "libauto/omega/run.hpp"

namespace af {
namespace {

void introduce_construction(Document& document, BuchiStage::Construction construction) {
  switch (construction) {
    case BuchiStage::Construction::kIntersection:
      document.heading(tr("The intersection of Büchi automata"));
      document.paragraph(say(msg("Both must accept infinitely often, but not at the same time. So a state is "
                                 "{0}: a state of each, and the "
                                 "number {1} of the automaton whose accepting state is awaited. On leaving "
                                 "such a state, {1} changes to the "
                                 "other number. A state accepts if {2} and {3} accepts, as that comes round "
                                 "only when both have accepted."),
                             {math("(p,q,i)"), math("i"), math("i = 1"), math("p")}));
      break;
    case BuchiStage::Construction::kUnion:
      document.heading(tr("The union of Büchi automata"));
      document.paragraph(say(
          msg("A state is a pair {}, with {} for an automaton that is not running, and it accepts if either "
              "part does. Deterministic automata run together; of others, a run chooses one at the start."),
          {math("(p,q)"), math("∅")}));
      break;
    case BuchiStage::Construction::kComplement:
      document.heading(tr("The complement of a deterministic Büchi automaton"));
      document.paragraph(say(
          msg("A word is rejected if its run has no accepting state from some point on. The states {} follow "
              "the run, and guess that point by going to the states {}, which accept and stand only for "
              "states that do not. {} stands for a run that has ended."),
          {math("(p,1)"), math("(p,2)"), math("∅")}));
  }
}

}  // namespace

Buchi explain_product(Document& document, std::vector<Buchi> operands, const ProductOptions& options,
                      Budget& budget) {
  std::vector<BuchiStage> stages;
  Buchi result = product(std::move(operands), options, budget, &stages);
  for (BuchiStage& stage : stages) {
    introduce_construction(document, stage.construction);
    if (!options.naming.wants_sets()) {
      const auto defined = [&](std::size_t state) {
        return stage.result.states[state] + " = " + stage.tuple_name(state);
      };
      document.formulas({math(finite_text::listed(stage.tuples.size(), defined))});
    }
    show_machine(document, std::move(stage.result));
  }
  return result;
}

std::string show_edges(const std::vector<Edge>& path, const Buchi& buchi, std::size_t most) {
  std::string text = buchi.states[path.front().source];
  for (std::size_t at = 0; at < path.size(); ++at) {
    if (at == most) return text + " …";
    text += " ─" + buchi.alphabet[path[at].symbol] + "→ " + buchi.states[path[at].target];
  }
  return text;
}

void explain_verdict(Document& document, Buchi first, Buchi second, const BuchiVerdict& verdict,
                     bool of_disjointness, Budget& budget) {
  document.heading(tr("Comparing Büchi automata"));
  if (of_disjointness) {
    document.paragraph(
        tr("They share a word exactly if their intersection can reach an accepting state that lies on a "
           "cycle."));
  } else if (verdict.method == BuchiVerdict::Method::kProduct) {
    document.paragraph(
        tr("A deterministic automaton can be complemented. Another accepts a word that it rejects exactly if "
           "the intersection with that complement can reach an accepting state that lies on a cycle."));
  } else if (verdict.method == BuchiVerdict::Method::kSimulation) {
    document.paragraph(
        tr("One automaton accepts all that another does if it can answer each of its moves, and be in an "
           "accepting state whenever the other is. That is so here."));
  } else {
    document.paragraph(say(
        msg("If the automata differ, they differ on a word {}. Such words are tried, leaving out those that "
            "act on the states as an earlier one does."),
        {math("u(v)^ω")}));
  }
  if (verdict.holds != false) {
    document.paragraph(verdict.holds
                           ? tr("There is no counterexample.")
                           : tr("There is no counterexample with u and v up to length {}.", verdict.length));
    return;
  }
  share_alphabet(first, second, budget);
  const Text word = math(shortened(show_lasso(verdict.witness, first.alphabet), Document::kMostRows));
  for (const Buchi* buchi : {&first, &second}) {
    const auto run = accepting_run(*buchi, verdict.witness, budget);
    if (!run) {
      document.paragraph(say(buchi == &first ? msg("The first has no accepting run on {}.")
                                             : msg("The second has no accepting run on {}."),
                             {word}));
      continue;
    }
    document.paragraph(
        say(buchi == &first ? msg("The first accepts {}:") : msg("The second accepts {}:"), {word}));
    std::vector<Text> lines;
    if (!run->stem.empty()) lines.push_back(math(show_edges(run->stem, *buchi, Document::kMostRows)));
    lines.push_back(say(msg("for ever: {}"), {math(show_edges(run->loop, *buchi, Document::kMostRows))}));
    document.formulas(std::move(lines));
  }
}

}  // namespace af
