#include "tools/kinds/parse_tables.hpp"

#include "libauto/explain/parsing_rules.hpp"
#include "libauto/explain/parsing_steps.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/grammar/transform.hpp"

namespace af::cli {
namespace {

/// A cell of a table that is laid out takes about the room of so many states.
constexpr std::uint64_t kStatesInCell = 8;

Value::Map first_and_follow_value(const AnalysedGrammar& analysed) {
  Value::Map first;
  Value::Map follow;
  for (std::uint32_t index = 0; index < analysed.grammar.nonterminals.size(); ++index) {
    first.emplace_back(analysed.nonterminals[index], analysed.first(index));
    follow.emplace_back(analysed.nonterminals[index], analysed.follow(index));
  }
  return {{"first", std::move(first)}, {"follow", std::move(follow)}};
}

/// Adds the cells that are not empty, and those with a conflict, under keys that begin with `name`.
template <class Table, class Cell, class Describe>
void add_table_value(Value::Map& json, const std::string& name, const Table& table, Cell cell_of,
                     Describe describe) {
  Value::List cells;
  Value::List conflicts;
  for (std::size_t at = 0; at < table.entries.size();) {
    const auto cell = cell_of(table.entries[at]);
    cells.emplace_back(describe(cell));
    if (cell.size() > 1) conflicts.push_back(cells.back());
    at += cell.size();
  }
  json.emplace_back(name, conflicts.empty());
  json.emplace_back(name + "_table", std::move(cells));
  json.emplace_back(name + "_conflicts", std::move(conflicts));
}

}  // namespace

ParserTables::ParserTables(Tool& tool, const Grammar& grammar, const ParseRequest& request,
                           ParseReport& report)
    : tool_(tool) {
  Document shown;
  if (request.ll1 || request.slr) {
    const AnalysedGrammar& analysed = analysed_.emplace(grammar, tool.budget());
    Value::Map json = first_and_follow_value(analysed);
    show_first_and_follow(shown, analysed, kNone);
    if (request.ll1) answer_ll1(analysed, json, shown);
    if (request.slr) answer_slr(analysed, json, shown);
    if (tool.json()) tool.write_json(std::move(json));
  }
  if (request.cyk) prepare_cyk(grammar, shown);
  report.add(std::move(shown));
}

void ParserTables::answer_ll1(const AnalysedGrammar& analysed, Value::Map& json, Document& shown) {
  const Grammar& grammar = analysed.grammar;
  const Ll1Table& table = ll1_.emplace(ll1_table(analysed.dotted, analysed.sets, tool_.budget()));
  has_conflict_ = has_conflict_ || !table.conflicts().empty();
  if (Document* steps = tool_.steps()) explain_ll1(*steps, analysed, table);
  if (!tool_.json()) {
    tool_.budget().hold(kStatesInCell * grammar.nonterminals.size() * analysed.lookaheads.size());
    return show_ll1(shown, analysed, table, kNone);
  }
  add_table_value(
      json, "ll1", table,
      [&](const Ll1Table::Entry& entry) { return table.cell(entry.nonterminal, entry.lookahead); },
      [&](std::span<const Ll1Table::Entry> cell) {
        Value::List rules;
        for (const Ll1Table::Entry& entry : cell)
          rules.emplace_back(show_rule(grammar, grammar.rules[entry.rule]));
        return Value::Map{{"nonterminal", grammar.nonterminals[cell[0].nonterminal]},
                          {"lookahead", analysed.lookahead_name(cell[0].lookahead)},
                          {"rules", std::move(rules)}};
      });
}

void ParserTables::answer_slr(const AnalysedGrammar& analysed, Value::Map& json, Document& shown) {
  const SlrTable& table = slr_.emplace(slr_table(analysed.dotted, analysed.sets, tool_.budget()));
  has_conflict_ = has_conflict_ || !table.conflicts().empty();
  if (Document* steps = tool_.steps()) explain_slr(*steps, analysed, table);
  if (!tool_.json()) {
    tool_.budget().hold(kStatesInCell * table.item_sets.size() * analysed.dotted.symbol_count());
    return show_slr(shown, analysed, table, kNone);
  }
  Value::List states;
  for (State state = 0; state < table.item_sets.size(); ++state) {
    Value::List items;
    for (const std::uint32_t dot : table.item_sets[state]) items.emplace_back(analysed.show_item(dot));
    Value::Map moves;
    for (const Move& move : table.moves.from(state)) {
      if (analysed.dotted.is_nonterminal(move.symbol))
        moves.emplace_back(analysed.symbol_name(move.symbol), move.target);
    }
    states.emplace_back(Value::Map{{"items", std::move(items)}, {"goto", std::move(moves)}});
  }
  add_table_value(
      json, "slr", table,
      [&](const SlrTable::Entry& entry) { return table.cell(entry.state, entry.lookahead); },
      [&](std::span<const SlrTable::Entry> cell) {
        Value::List actions;
        for (const SlrTable::Entry& entry : cell) actions.emplace_back(show_action(entry));
        return Value::Map{{"state", cell[0].state},
                          {"lookahead", analysed.lookahead_name(cell[0].lookahead)},
                          {"actions", std::move(actions)}};
      });
  json.emplace_back("slr_states", std::move(states));
}

void ParserTables::prepare_cyk(const Grammar& grammar, Document& shown) {
  if (check(grammar, Property::kCnf, tool_.budget()).holds == true) {
    normal_form_ = grammar;
    return;
  }
  const Grammar& converted = normal_form_.emplace(to_cnf(grammar, tool_.budget()));
  const std::string why = tr("CYK needs Chomsky normal form, so it uses this grammar.");
  const std::vector<std::string> rules = show_rules(converted);
  std::vector<Text> lines;
  lines.reserve(rules.size());
  for (const std::string& line : rules) lines.push_back(math(line));
  shown.paragraph(why);
  shown.formulas(std::move(lines));
  if (Document* steps = tool_.steps()) {
    steps->paragraph(why);
    list_rules(*steps, converted);
  }
}

void ParserTables::work_on(const Spelling& word, Value::Map& json, Document& shown, Document* steps,
                           Budget& budget) const {
  if (steps != nullptr && analysed_ && ll1_) explain_ll1_parse(*steps, *analysed_, *ll1_, word);
  if (steps != nullptr && analysed_ && slr_) explain_slr_parse(*steps, *analysed_, *slr_, word);
  if (!normal_form_) return;
  budget.hold(kStatesInCell * word.size() * word.size());
  const CykTable table(*normal_form_, encode_loosely(word, normal_form_->alphabet), budget);
  if (steps != nullptr) explain_cyk(*steps, *normal_form_, word, table);
  if (!tool_.json()) return show_cyk(shown, *normal_form_, word, table);
  Value::List rows;
  for (std::size_t length = 1; length <= word.size(); ++length) {
    Value::List row;
    for (std::size_t begin = 0; begin + length <= word.size(); ++begin) {
      const Lists::List cell = table.cell(begin, length);
      row.emplace_back(spell(Word(cell.begin(), cell.end()), normal_form_->nonterminals));
    }
    rows.emplace_back(std::move(row));
  }
  json.emplace_back("cyk", std::move(rows));
}

}  // namespace af::cli
