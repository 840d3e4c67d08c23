#include <algorithm>

#include "libauto/course/sheet.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/grammar_linear.hpp"
#include "libauto/explain/grammar_stages.hpp"
#include "libauto/explain/object_blocks.hpp"
#include "libauto/explain/regex_from_nfa.hpp"
#include "libauto/explain/regex_to_nfa.hpp"
#include "libauto/object/regular.hpp"

namespace af {
namespace {

void solve_regex_to_dfa(Document& document, const Regex& regex, Budget& budget) {
  ThompsonSteps steps;
  const Nfa nfa = thompson(regex, budget, &steps);
  explain_thompson(document, regex, steps, nfa);
  explain_minimize(document, explain_determinize(document, nfa, {.naming = Naming::parse("letters")}, budget),
                   {.naming = Naming::parse("C")}, budget);
}

/// The operation is the one that gives the solution. False if none does.
bool solve_product(Document& document, const Exercise& exercise, const Object& solution, Budget& budget) {
  if (!is_regular(solution)) return false;
  std::vector<Dfa> operands;
  operands.reserve(exercise.given.size());
  for (const Object& given : exercise.given) operands.push_back(to_dfa(given, budget));
  for (const ProductOp op : {ProductOp::kAnd, ProductOp::kOr, ProductOp::kDiff, ProductOp::kXor}) {
    if (find_difference(as_nfa(product(operands, {op}, budget)), to_nfa(solution, budget), budget)) continue;
    explain_product(document, operands, {.op = op, .naming = Naming::parse("sets")}, budget);
    return true;
  }
  return false;
}

void solve_design(Document& document, const Dfa& solution, Budget& budget) {
  document.heading(tr("What the automaton has to remember"));
  document.paragraph(
      tr("A state has one part for each condition, in their order, and each part keeps just what its "
         "condition needs of the symbols read so far. "
         "For a pattern, that is how much of it is matched (∅ if it can no longer be). For a remainder, it "
         "is that remainder. "
         "For a number of times, it is the count, which stops once more makes no difference."));
  document.paragraph(
      tr("Each symbol updates every part, and a state accepts if its parts say that the word is one of those "
         "asked for. This automaton is already a right answer; the rest makes it as small as it can be."));
  explain_minimize(document, solution, {}, budget);
}

bool solve_from_grammar(Document& document, std::string_view type, const Grammar& grammar, Budget& budget) {
  if (type == "grammar-to-nfa" && is_regular_grammar(grammar)) {
    GrammarToNfaSteps steps;
    const Nfa nfa = grammar_to_nfa(grammar, budget, {}, &steps);
    explain_grammar_to_nfa(document, grammar, nfa, steps);
    return true;
  }
  if ((type != "cnf" && type != "gnf") || !is_context_free(grammar)) return false;
  Stages stages;
  const Grammar normal = type == "cnf" ? to_cnf(grammar, budget, &stages) : to_gnf(grammar, budget, &stages);
  explain_stages(document, stages);
  document.heading(tr("Result"));
  show_object(document, normal);
  return true;
}

bool solve_from_automaton(Document& document, std::string_view type, const Nfa& nfa, Budget& budget) {
  if (type == "determinize") {
    explain_determinize(document, nfa, {.naming = Naming::parse("letters")}, budget);
  } else if (type == "minimize") {
    explain_minimize(document, explain_to_dfa(document, nfa, budget), {}, budget);
  } else if (type == "dfa-to-regex") {
    ToRegexSteps steps;
    to_regex(nfa, {}, budget, &steps);
    explain_to_regex(document, steps);
  } else if (type == "dfa-to-grammar") {
    NfaToGrammarSteps steps;
    const Grammar grammar = nfa_to_grammar(nfa, {}, budget, &steps);
    explain_nfa_to_grammar(document, nfa, {}, grammar, steps);
  } else {
    return false;
  }
  return true;
}

bool solve_by_type(Document& document, const Exercise& exercise, const Object& solution, Budget& budget) {
  const std::vector<Object>& given = exercise.given;
  if (const auto* dfa = std::get_if<Dfa>(&solution); dfa != nullptr && exercise.type == "design") {
    solve_design(document, *dfa, budget);
    return true;
  }
  if (given.empty()) return false;
  if (const auto* grammar = std::get_if<Grammar>(&given.front()))
    return solve_from_grammar(document, exercise.type, *grammar, budget);
  if (const auto* regex = std::get_if<Regex>(&given.front());
      regex != nullptr && exercise.type == "regex-to-dfa") {
    solve_regex_to_dfa(document, *regex, budget);
    return true;
  }
  if (!std::ranges::all_of(given, is_regular)) return false;
  if (exercise.type == "product") return solve_product(document, exercise, solution, budget);
  return solve_from_automaton(document, exercise.type, to_nfa(given.front(), budget), budget);
}

}  // namespace

void explain_solution(Document& document, const Exercise& exercise, Budget& budget) {
  if (!exercise.solution) {
    document.note(tr("This exercise does not hold its solution."));
  } else if (!solve_by_type(document, exercise, *exercise.solution, budget)) {
    show_object(document, *exercise.solution);
  }
}

}  // namespace af
