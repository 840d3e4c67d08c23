#include <algorithm>

#include "libauto/explain/parsing_steps.hpp"
#include "libauto/explain/parsing_text.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/parsing/display.hpp"

namespace af {
namespace {

// Of a long form, only the part around the place that was rewritten.
std::string form_near(const Grammar& grammar, std::span<const GrammarSymbol> form, std::size_t position) {
  constexpr std::size_t kMostSymbols = 40;
  if (form.size() <= kMostSymbols) return show_form(grammar, form);
  const std::size_t begin =
      std::min(position - std::min(position, kMostSymbols / 2), form.size() - kMostSymbols);
  return (begin > 0 ? "… " : "") + show_form(grammar, form.subspan(begin, kMostSymbols)) +
         (begin + kMostSymbols < form.size() ? " …" : "");
}

}  // namespace

void explain_derivation(Document& document, const Grammar& grammar, const Derivation& derivation) {
  Document::Table table{{tr("step"), tr("sentential form"), tr("rule used")}, {}};
  for_each_form(grammar, derivation, [&](const Form& form) {
    const std::size_t done = table.rows.size();
    if (done == 0) {
      table.rows.push_back({"0", math(show_form(grammar, form))});
    } else {
      const Derivation::Step step = derivation.steps[done - 1];
      table.rows.push_back({std::to_string(done), math("⇒ " + form_near(grammar, form, step.position)),
                            math(shortened(show_rule(grammar, grammar.rules[step.rule]), 200))});
    }
    return done < Document::kMostRows;
  });
  const std::size_t left_out = derivation.steps.size() + 1 - table.rows.size();
  document.table(std::move(table));
  document.cut_short(left_out);
}

void explain_search(Document& document, const Grammar& grammar, const std::optional<Derivation>& found,
                    bool finished) {
  document.paragraph(tr(
      "The grammar is not context-free, so try all derivations, the shorter first, and drop each form that "
      "has grown too much to become the word."));
  if (found) return explain_derivation(document, grammar, *found);
  document.paragraph(finished
                         ? tr("The forms come to an end and the word is not among them, so it is rejected.")
                         : tr("The budget ran out before the word turned up or the forms came to an end."));
}

void explain_parse(Document& document, const Grammar& grammar, const ParseTree& tree, DerivationOrder order) {
  document.paragraph(order == DerivationOrder::kLeftmost
                         ? tr("Each step rewrites the leftmost nonterminal.")
                         : tr("Each step rewrites the rightmost nonterminal."));
  explain_derivation(document, grammar, derivation_of(grammar, tree, order));
  if (tree.rules.size() > Document::kMostNodes) return;
  Diagram diagram = tree_diagram(grammar, tree);
  if (diagram.nodes.size() > Document::kMostNodes) return;
  document.figure(std::move(diagram), tr("The parse tree. Its leaves, read in order, spell the word."));
}

void explain_rejection(Document& document, const Grammar& grammar, Chart& chart, const Spelling& word) {
  constexpr std::size_t kLastPrefixes = 16;
  const std::string reason = describe_rejection(grammar, chart, word);
  const Word read = chart.word();
  const std::size_t first = read.size() - std::min(read.size(), kLastPrefixes);
  document.paragraph(
      tr("Read the word from the left, and keep track of the symbols that the rules allow next."));
  Document::Table table{{tr("read so far"), tr("allowed next"), tr("in the language"), tr("next symbol")},
                        {}};
  for (std::size_t length = read.size() + 1; length-- > first;) {
    chart.truncate(length);
    const Word shown(read.begin() + first, read.begin() + length);
    table.rows.push_back({math(first == 0 ? show_word(shown, grammar.alphabet)
                                          : "…" + (shown.empty() ? "" : show_word(shown, grammar.alphabet))),
                          math(shortened(parsing::show_set(spell(chart.expected(), grammar.alphabet)))),
                          chart.accepted() ? tr("yes") : tr("no"),
                          length < word.size() ? math(word[length]) : Text()});
  }
  std::reverse(table.rows.begin(), table.rows.end());
  document.table(std::move(table));
  document.paragraph(tr("The word is rejected: {}.", reason));
}

std::string describe_ambiguity(const Grammar& grammar, const Ambiguity& ambiguity) {
  switch (ambiguity.outcome) {
    case Ambiguity::Outcome::kAmbiguous:
      return tr("{} has two parse trees", show_word(ambiguity.word, grammar.alphabet));
    case Ambiguity::Outcome::kLl1: return tr("the LL(1) table of its useful rules has no conflict");
    case Ambiguity::Outcome::kSlr: return tr("the SLR(1) table of its useful rules has no conflict");
    case Ambiguity::Outcome::kAllTried: return tr("its language is finite, and each word has one parse tree");
    case Ambiguity::Outcome::kNoneFound: break;
  }
  return tr("no word up to length {} has two parse trees, which is no proof", ambiguity.covered);
}

void explain_ambiguity(Document& document, const Grammar& grammar, const Ambiguity& ambiguity) {
  document.heading(tr("Is the grammar ambiguous?"));
  document.paragraph(
      tr("A grammar is ambiguous if some word has two parse trees or, which is the same, two leftmost "
         "derivations. "
         "An LL(1) or SLR(1) table without conflicts rules that out. Otherwise, try the words, the shortest "
         "first."));
  const std::string outcome = describe_ambiguity(grammar, ambiguity);
  if (ambiguity.outcome == Ambiguity::Outcome::kNoneFound)
    return document.paragraph(tr("It stays open: {}.", outcome));
  if (ambiguity.outcome != Ambiguity::Outcome::kAmbiguous)
    return document.paragraph(tr("It is not: {}.", outcome));
  document.paragraph(tr("It is: {}.", outcome));
  document.heading(tr("The first tree"), 2);
  explain_parse(document, grammar, ambiguity.first, DerivationOrder::kLeftmost);
  document.heading(tr("The second tree"), 2);
  explain_parse(document, grammar, ambiguity.second, DerivationOrder::kLeftmost);
}

}  // namespace af
