#include <algorithm>

#include "libauto/explain/parsing_steps.hpp"
#include "libauto/explain/parsing_text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

std::string cyk_cell(const Grammar& grammar, Lists::List cell) {
  return parsing::show_set(spell(Word(cell.begin(), cell.end()), grammar.nonterminals));
}

// The rules that put a nonterminal into a cell, each with the cut that it needs.
std::string cyk_reasons(const Grammar& grammar, const Spelling& word, const CykTable& table,
                        std::size_t begin, std::size_t length) {
  constexpr std::size_t kMostReasons = 6;
  const auto piece = [&](std::size_t from, std::size_t size) {
    return show_word(Spelling(word.begin() + from, word.begin() + from + size), grammar.alphabet);
  };
  const auto holds = [&](std::size_t from, std::size_t size, GrammarSymbol symbol) {
    const Lists::List cell = table.cell(from, size);
    return std::binary_search(cell.begin(), cell.end(), symbol.index);
  };
  std::vector<std::string> reasons;
  for (const Rule& rule : grammar.rules) {
    if (length == 1 && rule.right.size() == 1 && symbol_name(grammar, rule.right[0]) == word[begin]) {
      reasons.push_back(show_rule(grammar, rule));
    }
    for (std::size_t cut = 1; rule.right.size() == 2 && cut < length; ++cut) {
      if (!holds(begin, cut, rule.right[0]) || !holds(begin + cut, length - cut, rule.right[1])) continue;
      reasons.push_back(filled("{} ({} · {})", show_rule(grammar, rule), piece(begin, cut),
                               piece(begin + cut, length - cut)));
      break;
    }
    if (reasons.size() > kMostReasons) {
      reasons.back() = "…";
      break;
    }
  }
  return joined(reasons, "; ");
}

}  // namespace

void show_cyk(Document& document, const Grammar& grammar, const Spelling& word, const CykTable& table) {
  if (word.empty())
    return document.paragraph(tr("The empty word has no table: only a rule S → ε derives it."));
  Document::Table shown{{tr("length")}, {}};
  for (const std::string& symbol : word) shown.heading.push_back(math(symbol));
  for (std::size_t length = 1; length <= word.size(); ++length) {
    shown.rows.push_back({std::to_string(length)});
    for (std::size_t begin = 0; begin + length <= word.size(); ++begin) {
      shown.rows.back().push_back(math(cyk_cell(grammar, table.cell(begin, length))));
    }
  }
  document.table(std::move(shown));
}

void explain_cyk(Document& document, const Grammar& grammar, const Spelling& word, const CykTable& table) {
  constexpr std::size_t kLongestTabled = 16;
  document.heading(tr("The CYK table"), 2);
  if (word.empty()) return show_cyk(document, grammar, word, table);
  document.paragraph(
      say(msg("Find the nonterminals that derive each piece of the word, the shorter pieces first. A rule "
              "{0} derives a "
              "piece if it can be cut in two so that {1} derives the first part and {2} the second."),
          {math("A → B C"), math("B"), math("C")}));
  Document::Table cells{{tr("piece"), tr("begins at"), tr("derived by"), tr("because of")}, {}};
  for (std::size_t length = 1; length <= word.size(); ++length) {
    for (std::size_t begin = 0; begin + length <= word.size() && cells.rows.size() < Document::kMostRows;
         ++begin) {
      cells.rows.push_back(
          {math(show_word(Spelling(word.begin() + begin, word.begin() + begin + length), grammar.alphabet)),
           std::to_string(begin + 1), math(cyk_cell(grammar, table.cell(begin, length))),
           math(cyk_reasons(grammar, word, table, begin, length))});
    }
  }
  const std::size_t left_out = word.size() * (word.size() + 1) / 2 - cells.rows.size();
  document.table(std::move(cells));
  document.cut_short(left_out);
  if (word.size() <= kLongestTabled) show_cyk(document, grammar, word, table);
  const Text start = math(grammar.nonterminals[grammar.start]);
  document.paragraph(
      table.accepted() ? say(msg("The cell of the whole word has {}, so the word is accepted."), {start})
                       : say(msg("The cell of the whole word lacks {}, so the word is rejected."), {start}));
}

}  // namespace af
