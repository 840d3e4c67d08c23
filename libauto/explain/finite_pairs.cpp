#include "libauto/explain/finite_pairs.hpp"

#include <algorithm>

#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {
namespace {

/// Only the pairs among so many states are shown.
constexpr State kMostTabled = 24;

struct MarkedPair {
  State p;
  State q;
  Word word;
};

std::string pair_text(const Dfa& dfa, State p, State q) {
  return "(" + dfa.states[p] + ", " + dfa.states[q] + ")";
}

std::string separator_text(const Dfa& dfa, const Word& word) {
  return finite_text::word_of(spell(word, dfa.alphabet), dfa.alphabet);
}

/// A pair whose shortest separating word has k symbols is the one that pass k marks.
void show_passes(Document& document, const Dfa& dfa, std::vector<MarkedPair> marked) {
  std::stable_sort(marked.begin(), marked.end(),
                   [](const MarkedPair& a, const MarkedPair& b) { return a.word.size() < b.word.size(); });
  std::size_t at = 0;
  while (at < marked.size() && marked[at].word.empty()) ++at;
  if (at > 0) {
    document.paragraph(
        say(msg("First mark each pair of an accepting state and one that is not; {} separates them:"),
            {math(separator_text(dfa, {}))}));
    const auto pair = [&](std::size_t index) { return pair_text(dfa, marked[index].p, marked[index].q); };
    document.formulas({math(finite_text::listed(at, pair))});
  }
  const std::size_t end = std::min(marked.size(), at + finite_text::kMostLines);
  while (at < end) {
    const std::size_t pass = marked[at].word.size();
    document.paragraph(tr("Pass {} marks the pairs that some symbol takes to a pair marked before:", pass));
    std::vector<Text> lines;
    for (; at < end && marked[at].word.size() == pass; ++at) {
      const MarkedPair& pair = marked[at];
      const Symbol symbol = pair.word.front();
      lines.push_back(
          say(msg("{} goes on {} to {}, so {} separates it."),
              {math(pair_text(dfa, pair.p, pair.q)), math(dfa.alphabet[symbol]),
               math(pair_text(dfa, dfa.moves.target(pair.p, symbol), dfa.moves.target(pair.q, symbol))),
               math(separator_text(dfa, pair.word))}));
    }
    document.formulas(std::move(lines));
  }
  document.cut_short(marked.size() - end);
}

}  // namespace

void explain_pair_table(Document& document, const Dfa& dfa, const PairTable& pairs) {
  document.heading(tr("The table of pairs"), 2);
  if (dfa.states.size() < 2) {
    document.paragraph(tr("There is only one state, so there is no pair to tell apart."));
    return;
  }
  document.paragraph(
      tr("A word separates two states if it is accepted from one and rejected from the other. A pair "
         "is marked as soon as such a word is found."));
  const State shown = std::min(dfa.states.size(), kMostTabled);
  std::vector<MarkedPair> marked;
  Document::Table table{{""}, {}};
  for (State q = 1; q < shown; ++q) {
    table.heading.push_back(math(dfa.states[q - 1]));
    std::vector<Text> row{math(dfa.states[q])};
    for (State p = 0; p < q; ++p) {
      if (pairs.marked(p, q)) marked.push_back({p, q, pairs.separating_word(dfa, p, q)});
      row.push_back(math(pairs.marked(p, q) ? separator_text(dfa, marked.back().word) : "≡"));
    }
    table.rows.push_back(std::move(row));
  }
  if (shown < dfa.states.size())
    document.note(tr("Only the pairs among the first {} states are shown.", shown));
  std::stable_sort(marked.begin(), marked.end(),
                   [](const MarkedPair& a, const MarkedPair& b) { return a.p < b.p; });
  show_passes(document, dfa, std::move(marked));
  document.paragraph(
      say(msg("No more pairs can be marked. Each cell has a shortest word that separates its pair, or {} "
              "if there is none and the two states are equivalent."),
          {math("≡")}));
  show_table(document, std::move(table), dfa.states.size() - 1);
}

}  // namespace af
