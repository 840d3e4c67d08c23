#include "libauto/explain/language_steps.hpp"

#include <algorithm>
#include <map>

#include "libauto/core/text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/parsing_rules.hpp"

namespace af {
namespace {

void explain_renaming(Document& document, const Renaming& renaming) {
  document.paragraph(tr("Once they are cleaned, the two grammars are these."));
  list_rules(document, renaming.first);
  list_rules(document, renaming.second);
  std::map<std::uint32_t, std::array<Spelling, 2>> classes;
  for (std::uint32_t index = 0; index < renaming.first_classes.size(); ++index) {
    classes[renaming.first_classes[index]][0].push_back(renaming.first.nonterminals[index]);
  }
  for (std::uint32_t index = 0; index < renaming.second_classes.size(); ++index) {
    classes[renaming.second_classes[index]][1].push_back(renaming.second.nonterminals[index]);
  }
  Document::Table table{{tr("in the first"), tr("in the second")}, {}};
  for (const auto& [number, names] : classes) {
    if (table.rows.size() == Document::kMostRows) break;
    table.rows.push_back({math(shortened(joined(names[0], ", "))), math(shortened(joined(names[1], ", ")))});
  }
  document.paragraph(
      tr("With one name for the nonterminals of each row, they have the same rules and the same start."));
  show_table(document, std::move(table), classes.size());
}

void explain_product_search(Document& document, int side, bool disjoint, bool found) {
  if (disjoint) {
    document.paragraph(
        tr("One language is context-free and the other regular, so their intersection is context-free, and "
           "whether it is empty can be decided."));
  } else if (side == 0) {
    document.paragraph(
        tr("The second language is regular, so the words of the first that it lacks form a context-free "
           "language, and whether that is empty can be decided."));
  } else {
    document.paragraph(
        tr("The first language is regular, so the words of the second that it lacks form a context-free "
           "language, and whether that is empty can be decided."));
  }
  document.paragraph(found ? tr("It is not empty.") : tr("It is empty."));
}

void explain_words_tried(Document& document, const LanguageComparison& comparison) {
  Document::Table table{{tr("length"), tr("words of the first"), tr("words of the second")}, {}};
  std::size_t rows = 0;
  for (const LanguageComparison::Level& level : comparison.levels) {
    if (level.words[0] + level.words[1] == 0 || ++rows > Document::kMostRows) continue;
    table.rows.push_back({std::to_string(level.length)});
    for (const int side : {0, 1}) {
      const bool listed = comparison.sides[side].needed &&
                          comparison.sides[side].method != LanguageComparison::Method::kProduct;
      table.rows.back().emplace_back(listed ? std::to_string(level.words[side]) : "-");
    }
  }
  if (rows > 0) {
    document.paragraph(
        tr("Try the words of each language on the other, the shortest first. So many passed."));
    show_table(document, std::move(table), rows);
  }
  if (comparison.samples > 0) {
    document.paragraph(trn("Then {} longer word, drawn at random, was tried on both.",
                           "Then {} longer words, drawn at random, were tried on both.", comparison.samples));
  }
}

void explain_own_run(Document& document, const Language& language, const Spelling& word, Text verdict,
                     Budget& budget) {
  document.paragraph(std::move(verdict));
  const std::vector<std::string> lines = language.show_run(word, budget);
  if (!lines.empty()) document.list({lines.begin(), lines.end()});
}

}  // namespace

void explain_comparison(Document& document, const Language& first, const Language& second,
                        LanguageRelation relation, const LanguageComparison& comparison, Budget& budget) {
  using Method = LanguageComparison::Method;
  const bool disjoint = relation == LanguageRelation::kDisjoint;
  document.heading(tr("Comparing the two languages"));
  if (comparison.renaming) explain_renaming(document, *comparison.renaming);
  if (comparison.sides[0].method == Method::kRenaming) {
    return document.paragraph(tr("The two differ only in their names, so they have the same language."));
  }
  for (const int side : {0, 1}) {
    const LanguageComparison::Side& own = comparison.sides[side];
    if (own.method == Method::kProduct)
      explain_product_search(document, side, disjoint, own.witness.has_value());
  }
  explain_words_tried(document, comparison);

  if (const std::optional<Witness> witness = comparison.witness()) {
    const Text word =
        math(shortened(show_word(witness->word, merged(first.alphabet(), second.alphabet())), 200));
    explain_own_run(document, first, witness->word,
                    say(disjoint || witness->accepted_by == 1 ? msg("The first language has {}.")
                                                              : msg("The first language lacks {}."),
                        {word}),
                    budget);
    explain_own_run(document, second, witness->word,
                    say(disjoint || witness->accepted_by == 2 ? msg("The second language has {}.")
                                                              : msg("The second language lacks {}."),
                        {word}),
                    budget);
  } else if (comparison.holds) {
    document.paragraph(tr("That covers every word, so it is a proof."));
  } else {
    document.paragraph(
        tr("No counterexample turned up. That is no proof: for languages of these kinds, no method can "
           "always tell."));
  }
}

}  // namespace af
