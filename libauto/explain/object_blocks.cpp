#include "libauto/explain/object_blocks.hpp"

#include "libauto/core/text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/regex/print.hpp"

namespace af {
namespace {

std::vector<std::string> equation_lines(const Equations& equations) {
  const RegexPrinter printer = display_printer(equations.alphabet);
  std::vector<std::string> lines;
  for (std::uint32_t unknown = 0; unknown < equations.unknowns.size(); ++unknown) {
    std::vector<std::string> terms;
    for (const Equations::Term& term : equations.right_sides[unknown]) {
      terms.push_back(term.unknown == kNone ? printer.print(term.coefficient)
                                            : printer.print(term.coefficient, RegexPrinter::Place::kFactor) +
                                                  " " + equations.unknowns[term.unknown]);
    }
    lines.push_back(equations.unknowns[unknown] + " = " + (terms.empty() ? "∅" : joined(terms, " + ")));
  }
  return lines;
}

std::string relation_line(const Relation& relation) {
  std::vector<std::string> pairs;
  pairs.reserve(relation.pairs.size());
  for (const auto& [from, to] : relation.pairs)
    pairs.push_back("(" + relation.elements[from] + ", " + relation.elements[to] + ")");
  return "R = {" + joined(pairs, ", ") + "}";
}

Document::Table operation_rows(const Operation& operation) {
  Document::Table table{{math("·")}, {}};
  for (std::uint32_t row = 0; row < operation.size; ++row) {
    table.heading.push_back(math(operation.elements[row]));
    std::vector<Text>& cells = table.rows.emplace_back(1, math(operation.elements[row]));
    for (std::uint32_t column = 0; column < operation.size; ++column) {
      cells.push_back(math(operation.elements[operation.table[row * operation.size + column]]));
    }
  }
  return table;
}

}  // namespace

void show_object(Document& document, const Object& object) {
  std::vector<std::string> lines;
  switch (kind_of(object)) {
    case Kind::kRegex: lines = {show_regex(std::get<Regex>(object))}; break;
    case Kind::kEquations: lines = equation_lines(std::get<Equations>(object)); break;
    case Kind::kRelation: lines = {relation_line(std::get<Relation>(object))}; break;
    case Kind::kGrammar: {
      const auto& grammar = std::get<Grammar>(object);
      lines = show_rules(grammar);
      if (grammar.rules.empty() ||
          grammar.rules.front().left != Form{GrammarSymbol::nonterminal(grammar.start)}) {
        document.paragraph(say(msg("The start symbol is {}."), {math(grammar.nonterminals[grammar.start])}));
      }
      break;
    }
    case Kind::kOperation: return document.table(operation_rows(std::get<Operation>(object)));
    default: return show_machine(document, object);
  }
  std::vector<Text> formulas;
  formulas.reserve(lines.size());
  for (std::string& line : lines) formulas.push_back(math(std::move(line)));
  if (!formulas.empty()) document.formulas(std::move(formulas));
}

}  // namespace af
