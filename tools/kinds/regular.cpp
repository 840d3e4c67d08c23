#include "tools/kinds/regular.hpp"

#include "libauto/explain/construction_steps.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/isomorphism.hpp"

namespace af::cli {
namespace {

Dfa dfa_with_steps(Tool& tool, Loaded loaded) {
  Document* const steps = tool.steps();
  if (steps == nullptr) return tool.dfa_of(std::move(loaded));
  return explain_to_dfa(*steps, tool.nfa_of(std::move(loaded)), tool.budget());
}

std::string why_not_isomorphic(const Nfa& first, const Nfa& second) {
  if (first.states.size() != second.states.size()) {
    return tr("they have {} and {} states", first.states.size(), second.states.size());
  }
  if (first.moves.size() != second.moves.size()) {
    return tr("they have {} and {} moves", first.moves.size(), second.moves.size());
  }
  return tr("no renaming of the states turns one into the other");
}

CompareAnswer compare_shapes(Tool& tool, Loaded first_loaded, Loaded second_loaded) {
  for (const Loaded* loaded : {&first_loaded, &second_loaded}) {
    if (!is_finite_automaton(loaded->object)) throw wrong_kind(*loaded, msg("a finite automaton"));
  }
  const Nfa first = tool.nfa_of(std::move(first_loaded));
  const Nfa second = tool.nfa_of(std::move(second_loaded));
  const auto image = find_isomorphism(first, second, tool.budget());
  CompareAnswer answer{image.has_value()};
  answer.lines = {image ? "isomorphic" : "not isomorphic: " + why_not_isomorphic(first, second)};
  Value::Map mapping;
  for (State state = 0; image && state < first.states.size(); ++state) {
    const std::string name = second.states[(*image)[state]];
    answer.lines.push_back(filled("{} → {}", first.states[state], name));
    mapping.emplace_back(first.states[state], name);
  }
  answer.more = {{"mapping", image ? Value(std::move(mapping)) : Value()}};
  if (Document* steps = tool.steps()) {
    steps->heading(tr("Isomorphism"));
    steps->paragraph(
        image ? tr("This renaming of the states keeps the start, the accepting states and every move.")
              : tr("No renaming of the states keeps the start, the accepting states and every move."));
    if (image) show_state_map(*steps, tr("first"), first.states, tr("second"), second.states.select(*image));
  }
  return answer;
}

std::optional<Witness> refute(Tool& tool, const Nfa& first, const Nfa& second, Comparison relation) {
  if (Document* steps = tool.steps()) {
    const LanguageClaim claim = relation == Comparison::kEqual    ? LanguageClaim::kEqual
                                : relation == Comparison::kSubset ? LanguageClaim::kSubset
                                                                  : LanguageClaim::kDisjoint;
    return explain_comparison(*steps, first, second, claim, tool.budget());
  }
  if (relation == Comparison::kEqual) return find_difference(first, second, tool.budget());
  const auto word = relation == Comparison::kSubset ? find_excess(first, second, tool.budget())
                                                    : find_common(first, second, tool.budget());
  return word ? std::optional(Witness{*word}) : std::nullopt;
}

CompareAnswer compare_regular(Tool& tool, Loaded first, Loaded second, const CompareRequest& request) {
  if (request.relation == Comparison::kIsomorphic)
    return compare_shapes(tool, std::move(first), std::move(second));
  const Nfa one = tool.nfa_of(std::move(first));
  const auto witness = refute(tool, one, tool.nfa_of(std::move(second)), request.relation);
  if (!witness) return {true};
  if (request.relation == Comparison::kDisjoint) return {false, witness->word};
  return {false, witness->word, witness->accepted_by};
}

Object multiply_regular(Tool& tool, std::vector<Loaded> operands, const ProductOptions& options) {
  std::vector<Dfa> dfas;
  dfas.reserve(operands.size());
  for (Loaded& operand : operands) dfas.push_back(dfa_with_steps(tool, std::move(operand)));
  Document* const steps = tool.steps();
  return steps != nullptr ? explain_product(*steps, dfas, options, tool.budget())
                          : product(dfas, options, tool.budget());
}

Object minimize_regular(Tool& tool, Loaded loaded, const MinimizeOptions& options) {
  const Dfa dfa = dfa_with_steps(tool, std::move(loaded));
  Document* const steps = tool.steps();
  return steps != nullptr ? explain_minimize(*steps, dfa, options, tool.budget())
                          : minimize(dfa, options, tool.budget());
}

}  // namespace

const Commands kRegularCommands{run_regular,        regular_facts,    compare_regular,
                                list_regular_words, multiply_regular, minimize_regular};

}  // namespace af::cli
