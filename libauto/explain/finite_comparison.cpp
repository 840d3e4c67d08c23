#include <algorithm>

#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/finite/closure.hpp"

namespace af {
namespace {

/// The sets of states that one word leads to, with a star before one that accepts.
Text reached_cell(const Nfa& nfa, std::span<const State> states) {
  const bool accepts =
      std::any_of(states.begin(), states.end(), [&](State state) { return nfa.accepting[state]; });
  return math((accepts ? "*" : "") + finite_text::set_of(states, nfa.states));
}

Document::Table comparison_table() {
  return {{tr("word"), say(msg("states of {}"), {math("A1")}), say(msg("states of {}"), {math("A2")})}, {}};
}

void show_operand(Document& document, const Nfa& nfa, int number) {
  document.heading(say(msg("The automaton {}"), {math(filled("A{}", number))}), 2);
  finite_text::show_automaton(document, nfa);
}

void show_search(Document& document, const Nfa& first, const Nfa& second, const CompareSteps& steps,
                 LanguageClaim claim) {
  document.heading(tr("The search"), 2);
  const Message sought = claim == LanguageClaim::kEqual
                             ? msg("The languages differ if some word is accepted by only one of {} and {}.")
                         : claim == LanguageClaim::kSubset
                             ? msg("The inclusion fails if some word is accepted by {} and rejected by {}.")
                             : msg("The languages meet if some word is accepted by both {} and {}.");
  document.paragraph(
      say(sought, {math("A1"), math("A2")}) + " " +
      say(msg("Run both at once, on the shorter words first, and note the states that each word leads to; {} "
              "marks a set with an accepting state. A word is not listed, nor made longer, if it leads to "
              "the same sets as an earlier one, or if an empty set already rules it out."),
          {math("*")}));
  const Alphabet alphabet = merged(first.alphabet, second.alphabet);
  Document::Table table = comparison_table();
  for (std::uint32_t row = 0; row < steps.words.size() && row < Document::kMostRows; ++row) {
    table.rows.push_back({math(finite_text::word_of(steps.words[row], alphabet)),
                          reached_cell(first, steps.first[row]), reached_cell(second, steps.second[row])});
  }
  const std::size_t rows = table.rows.size();
  show_table(document, std::move(table), steps.whole ? steps.words.size() : rows);
  if (!steps.whole)
    document.note(
        tr("The steps are cut short here: the search goes on with longer words. The result is whole."));
}

/// Both runs on the word, a row for each prefix.
void show_runs(Document& document, const Nfa& first, const Nfa& second, const Spelling& word) {
  const Alphabet alphabet = merged(first.alphabet, second.alphabet);
  Document::Table table = comparison_table();
  Spelling prefix;
  for (std::size_t row = 0; row <= word.size() && row < Document::kMostRows; ++row) {
    if (row > 0) prefix.push_back(word[row - 1]);
    table.rows.push_back({math(finite_text::word_of(prefix, alphabet))});
  }
  for (const Nfa* nfa : {&first, &second}) {
    SetStepper stepper(nfa->moves);
    std::vector<State> states = stepper.closure(nfa->starts);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      if (row > 0) {
        const Symbol symbol = nfa->alphabet.find(word[row - 1]);
        states = symbol == kNone ? std::vector<State>{} : stepper.step(states, symbol);
      }
      table.rows[row].push_back(reached_cell(*nfa, states));
    }
  }
  show_table(document, std::move(table), word.size() + 1);
}

std::optional<Witness> refute(const Nfa& first, const Nfa& second, LanguageClaim claim, Budget& budget,
                              CompareSteps& steps) {
  if (claim == LanguageClaim::kEqual) return find_difference(first, second, budget, &steps);
  std::optional<Spelling> word = claim == LanguageClaim::kSubset ? find_excess(first, second, budget, &steps)
                                                                 : find_common(first, second, budget, &steps);
  if (!word) return std::nullopt;
  return Witness{std::move(*word), 1};
}

}  // namespace

std::optional<Witness> explain_comparison(Document& document, const Nfa& first, const Nfa& second,
                                          LanguageClaim claim, Budget& budget) {
  CompareSteps steps;
  std::optional<Witness> witness = refute(first, second, claim, budget, steps);
  document.heading(tr("Comparison of two languages"));
  show_operand(document, first, 1);
  show_operand(document, second, 2);
  show_search(document, first, second, steps, claim);

  document.heading(tr("The result"), 2);
  const auto conclusion = [&](const char* equal, const char* subset, const char* disjoint) {
    return math(claim == LanguageClaim::kEqual ? equal
                                               : (claim == LanguageClaim::kSubset ? subset : disjoint));
  };
  if (!witness) {
    document.paragraph(say(msg("The search ends without finding such a word, so {}."),
                           {conclusion("L(A1) = L(A2)", "L(A1) ⊆ L(A2)", "L(A1) ∩ L(A2) = ∅")}));
    return witness;
  }
  const Text word = math(finite_text::word_of(witness->word, merged(first.alphabet, second.alphabet)));
  const bool by_first = witness->accepted_by == 1;
  document.paragraph(say(claim == LanguageClaim::kDisjoint
                             ? msg("The word {} is accepted by both {} and {}, so {}. No shorter word shows "
                                   "it. These are its runs:")
                             : msg("The word {} is accepted by {} and rejected by {}, so {}. No shorter word "
                                   "shows it. These are its runs:"),
                         {word, math(by_first ? "A1" : "A2"), math(by_first ? "A2" : "A1"),
                          conclusion("L(A1) ≠ L(A2)", "L(A1) ⊈ L(A2)", "L(A1) ∩ L(A2) ≠ ∅")}));
  show_runs(document, first, second, witness->word);
  return witness;
}

}  // namespace af
