#include <algorithm>

#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/parsing_steps.hpp"
#include "libauto/explain/parsing_text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

Text action_in_words(const Grammar& grammar, const SlrTable::Entry& entry) {
  switch (entry.action) {
    case SlrTable::Action::kShift: return tr("shift to state {}", entry.argument);
    case SlrTable::Action::kReduce:
      return say(msg("reduce by {}"), {math(show_rule(grammar, grammar.rules[entry.argument]))});
    case SlrTable::Action::kAccept: break;
  }
  return tr("accept the word");
}

void show_numbered_rules(Document& document, const Grammar& grammar, std::size_t most_rows) {
  Document::Table table{{"", tr("rule")}, {}};
  for (std::size_t index = 0; index < std::min(grammar.rules.size(), most_rows); ++index) {
    table.rows.push_back({std::to_string(index + 1), math(show_rule(grammar, grammar.rules[index]))});
  }
  show_table(document, std::move(table), grammar.rules.size());
}

void show_item_sets(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
                    std::size_t most_rows) {
  Document::Table shown{{tr("state"), tr("item"), tr("leads to")}, {}};
  const std::size_t most_items = most_rows == kNone ? most_rows : 4 * most_rows;
  for (State state = 0; state < table.item_sets.size(); ++state) {
    for (const std::uint32_t& dot : table.item_sets[state]) {
      if (shown.rows.size() == most_items) break;
      const Symbol next = analysed.dotted.next(dot);
      shown.rows.push_back({&dot == table.item_sets[state].data() ? std::to_string(state) : "",
                            math(analysed.show_item(dot)),
                            next == kNone ? "" : std::to_string(table.moves.target(state, next))});
    }
  }
  show_table(document, std::move(shown), table.item_sets.item_count());
}

void show_actions(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
                  std::size_t most_rows) {
  const std::size_t lookaheads = std::min<std::size_t>(analysed.lookaheads.size(), most_rows);
  const std::size_t nonterminals = std::min<std::size_t>(analysed.grammar.nonterminals.size(), most_rows);
  Document::Table shown{{tr("state")}, {}};
  for (Symbol next = 0; next < lookaheads; ++next)
    shown.heading.push_back(math(analysed.lookahead_name(next)));
  for (std::uint32_t index = 0; index < nonterminals; ++index)
    shown.heading.push_back(math(analysed.nonterminals[index]));
  for (State state = 0; state < std::min<std::size_t>(table.item_sets.size(), most_rows); ++state) {
    std::vector<Text> row = {std::to_string(state)};
    for (Symbol next = 0; next < lookaheads; ++next) {
      std::vector<std::string> actions;
      for (const SlrTable::Entry& entry : table.cell(state, next)) actions.push_back(show_action(entry));
      row.emplace_back(joined(actions, "/"));
    }
    for (std::uint32_t index = 0; index < nonterminals; ++index) {
      const State target = table.moves.target(state, analysed.dotted.terminal_count() + index);
      row.emplace_back(target == kNone ? "" : std::to_string(target));
    }
    shown.rows.push_back(std::move(row));
  }
  const std::size_t left_out = table.item_sets.size() - shown.rows.size() + analysed.lookaheads.size() -
                               lookaheads + analysed.grammar.nonterminals.size() - nonterminals;
  document.table(std::move(shown));
  document.cut_short(left_out);
}

void show_slr_conflicts(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
                        std::size_t most_rows) {
  const auto conflicts = table.conflicts();
  if (conflicts.empty()) return document.paragraph(tr("No cell has two actions, so the grammar is SLR(1)."));
  document.paragraph(trn("The grammar is not SLR(1): its table has {} conflict.",
                         "The grammar is not SLR(1): its table has {} conflicts.", conflicts.size()));
  std::vector<Text> items;
  for (const auto cell : conflicts) {
    if (items.size() == most_rows) break;
    Text actions = action_in_words(analysed.grammar, cell[0]);
    for (const SlrTable::Entry& entry : cell.subspan(1))
      actions += Text("; ") + action_in_words(analysed.grammar, entry);
    const bool shifts = cell[0].action == SlrTable::Action::kShift;
    items.push_back(
        say(shifts ? msg("shift/reduce in state {} with {} next: {}")
                   : msg("reduce/reduce in state {} with {} next: {}"),
            {std::to_string(cell[0].state), math(analysed.lookahead_name(cell[0].lookahead)), actions}));
  }
  const std::size_t left_out = conflicts.size() - items.size();
  document.list(std::move(items));
  document.cut_short(left_out);
}

}  // namespace

std::string show_action(const SlrTable::Entry& entry) {
  if (entry.action == SlrTable::Action::kAccept) return "acc";
  return entry.action == SlrTable::Action::kShift ? filled("s{}", entry.argument)
                                                  : filled("r{}", entry.argument + 1);
}

void show_slr(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
              std::size_t most_rows) {
  show_numbered_rules(document, analysed.grammar, most_rows);
  show_item_sets(document, analysed, table, most_rows);
  show_actions(document, analysed, table, most_rows);
  show_slr_conflicts(document, analysed, table, most_rows);
}

void explain_slr(Document& document, const AnalysedGrammar& analysed, const SlrTable& table) {
  document.heading(tr("The SLR(1) table"));
  document.paragraph(tr("Number the rules, and work out the FIRST and FOLLOW sets."));
  show_numbered_rules(document, analysed.grammar, Document::kMostRows);
  show_first_and_follow(document, analysed, Document::kMostRows);
  document.paragraph(say(msg("An item is a rule with a dot after the part that has been read. State 0 begins "
                             "with {}. A dot before a "
                             "nonterminal brings in all of its rules, and moving the dots over a symbol "
                             "leads to the next state."),
                         {math(analysed.show_item(DottedGrammar::kRootDot))}));
  show_item_sets(document, analysed, table, Document::kMostRows);
  document.paragraph(
      say(msg("A move on a terminal is a shift (s). An item {0} is a reduction (r) by its rule, under each "
              "symbol of "
              "FOLLOW({1}). The columns of the nonterminals give the state to go to after a reduction."),
          {math("A → α ·"), math("A")}));
  show_actions(document, analysed, table, Document::kMostRows);
  show_slr_conflicts(document, analysed, table, Document::kMostRows);
}

void explain_slr_parse(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
                       const Spelling& word) {
  const Grammar& grammar = analysed.grammar;
  Document::Table steps{{tr("stack, top last"), tr("input left"), tr("action")}, {}};
  std::vector<State> states = {0};
  std::vector<std::string> stack = {"0"};
  const auto push = [&](Symbol symbol) {
    states.push_back(table.moves.target(states.back(), symbol));
    stack.push_back(filled("{} {}", analysed.symbol_name(symbol), states.back()));
  };
  std::size_t read = 0;
  bool going = true;
  while (going && steps.rows.size() < Document::kMostRows) {
    const auto cell = table.cell(states.back(), parsing::lookahead_at(analysed, word, read));
    steps.rows.push_back({math(joined(stack, " ")), parsing::input_left(analysed, word, read),
                          cell.size() == 1
                              ? action_in_words(grammar, cell[0])
                              : Text(cell.empty() ? tr("reject the word") : tr("stop at a conflict"))});
    going = cell.size() == 1 && cell[0].action != SlrTable::Action::kAccept;
    if (going && cell[0].action == SlrTable::Action::kShift) {
      push(cell[0].lookahead);
      ++read;
    } else if (going) {
      const Rule& rule = grammar.rules[cell[0].argument];
      states.resize(states.size() - rule.right.size());
      stack.resize(states.size());
      push(analysed.dotted.number_of(rule.left.front()));
    }
  }
  document.heading(tr("The shift-reduce parser at work"), 2);
  document.table(std::move(steps));
  if (going) document.note(tr("The rest of the parse is not shown."));
}

}  // namespace af
