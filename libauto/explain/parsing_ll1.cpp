#include <algorithm>

#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/parsing_steps.hpp"
#include "libauto/explain/parsing_text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

std::string ll1_cell(const Grammar& grammar, std::span<const Ll1Table::Entry> cell) {
  std::string text;
  for (const Ll1Table::Entry& entry : cell) {
    const Rule& rule = grammar.rules[entry.rule];
    text += text.empty() ? show_rule(grammar, rule) : " | " + show_form(grammar, rule.right);
  }
  return text;
}

void show_ll1_conflicts(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table,
                        std::size_t most_rows) {
  const auto conflicts = table.conflicts();
  if (conflicts.empty()) return document.paragraph(tr("No cell has two rules, so the grammar is LL(1)."));
  document.paragraph(trn("The grammar is not LL(1): its table has {} conflict.",
                         "The grammar is not LL(1): its table has {} conflicts.", conflicts.size()));
  std::vector<Text> items;
  for (const auto cell : conflicts) {
    if (items.size() == most_rows) break;
    items.push_back(say(msg("{} with {} next: {}"), {math(analysed.nonterminals[cell[0].nonterminal]),
                                                     math(analysed.lookahead_name(cell[0].lookahead)),
                                                     math(ll1_cell(analysed.grammar, cell))}));
  }
  const std::size_t left_out = conflicts.size() - items.size();
  document.list(std::move(items));
  document.cut_short(left_out);
}

}  // namespace

void show_first_and_follow(Document& document, const AnalysedGrammar& analysed, std::size_t most_rows) {
  const Names& names = analysed.grammar.nonterminals;
  Document::Table table{{"", tr("FIRST"), tr("FOLLOW")}, {}};
  for (std::uint32_t index = 0; index < std::min<std::size_t>(names.size(), most_rows); ++index) {
    table.rows.push_back({math(names[index]), math(parsing::show_set(analysed.first(index))),
                          math(parsing::show_set(analysed.follow(index)))});
  }
  show_table(document, std::move(table), names.size());
}

void show_ll1(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table,
              std::size_t most_rows) {
  const Names& names = analysed.grammar.nonterminals;
  const std::size_t columns = std::min<std::size_t>(analysed.lookaheads.size(), most_rows);
  Document::Table shown{{""}, {}};
  for (Symbol next = 0; next < columns; ++next) shown.heading.push_back(math(analysed.lookahead_name(next)));
  for (std::uint32_t index = 0; index < std::min<std::size_t>(names.size(), most_rows); ++index) {
    shown.rows.push_back({math(names[index])});
    for (Symbol next = 0; next < columns; ++next) {
      shown.rows.back().push_back(math(ll1_cell(analysed.grammar, table.cell(index, next))));
    }
  }
  const std::size_t left_out = names.size() - shown.rows.size() + analysed.lookaheads.size() - columns;
  document.table(std::move(shown));
  document.cut_short(left_out);
  show_ll1_conflicts(document, analysed, table, most_rows);
}

void explain_ll1(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table) {
  const Grammar& grammar = analysed.grammar;
  document.heading(tr("The LL(1) table"));
  document.paragraph(
      say(msg("FIRST({0}) has the terminals with which a form derived from {0} can begin, and ε if {0} can "
              "vanish. "
              "FOLLOW({0}) has those that can come right after {0}, and {1} if it can come last."),
          {math("A"), math(analysed.lookahead_name(grammar.alphabet.size()))}));
  show_first_and_follow(document, analysed, Document::kMostRows);
  document.paragraph(say(
      msg("A rule {0} goes in row {1}, under each terminal of FIRST({2}). If {2} can vanish, it also goes "
          "under all of FOLLOW({1})."),
      {math("A → α"), math("A"), math("α")}));
  std::vector<Spelling> columns(std::min(grammar.rules.size(), Document::kMostRows));
  for (const Ll1Table::Entry& entry : table.entries) {
    if (entry.rule < columns.size()) columns[entry.rule].push_back(analysed.lookahead_name(entry.lookahead));
  }
  Document::Table rules{{tr("rule"), tr("FIRST of its right side"), tr("goes under")}, {}};
  for (std::uint32_t dot = DottedGrammar::kAcceptDot + 1; dot < analysed.dotted.dot_count(); ++dot) {
    const std::uint32_t rule = analysed.dotted.rule(dot);
    if (!analysed.dotted.begins_rule(dot) || rule >= columns.size()) continue;
    Spelling first = spell(analysed.sets.rule_first[dot], grammar.alphabet);
    if (analysed.dotted.shortest_after(dot) == 0) first.push_back(show_word(Spelling(), grammar.alphabet));
    rules.rows.push_back({math(show_rule(grammar, grammar.rules[rule])), math(parsing::show_set(first)),
                          math(parsing::show_set(columns[rule]))});
  }
  document.table(std::move(rules));
  document.cut_short(grammar.rules.size() - columns.size());
  show_ll1(document, analysed, table, Document::kMostRows);
}

void explain_ll1_parse(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table,
                       const Spelling& word) {
  const Grammar& grammar = analysed.grammar;
  const std::string end = analysed.lookahead_name(grammar.alphabet.size());
  Document::Table steps{{tr("stack, top first"), tr("input left"), tr("action")}, {}};
  Form stack = {GrammarSymbol::nonterminal(grammar.start)};
  std::size_t read = 0;
  bool going = true;
  while (going && steps.rows.size() < Document::kMostRows) {
    const Symbol next = parsing::lookahead_at(analysed, word, read);
    std::vector<Text> row = {math(stack.empty() ? end : shortened(show_form(grammar, stack)) + " " + end),
                             parsing::input_left(analysed, word, read)};
    const auto cell = stack.empty() || stack[0].is_terminal ? std::span<const Ll1Table::Entry>()
                                                            : table.cell(stack[0].index, next);
    if (cell.size() == 1) {
      row.push_back(math(ll1_cell(grammar, cell)));
      apply_step(grammar, {cell[0].rule, 0}, stack);
    } else if (!stack.empty() && stack[0] == GrammarSymbol::terminal(next)) {
      row.push_back(say(msg("match {}"), {math(word[read++])}));
      stack.erase(stack.begin());
    } else {
      going = false;
      row.emplace_back(!cell.empty()                          ? tr("stop at a conflict")
                       : stack.empty() && read == word.size() ? tr("accept the word")
                                                              : tr("reject the word"));
    }
    steps.rows.push_back(std::move(row));
  }
  document.heading(tr("The predictive parser at work"), 2);
  document.table(std::move(steps));
  if (going) document.note(tr("The rest of the parse is not shown."));
}

}  // namespace af
