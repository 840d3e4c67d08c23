#include "tools/commands/operation.hpp"

#include "libauto/core/text.hpp"
#include "libauto/explain/construction_steps.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/transducer_convert.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/parts.hpp"
#include "libauto/transducer/convert.hpp"
#include "tools/kinds/commands.hpp"

namespace af::cli {
namespace {

Object convert_transducer(Tool& tool, Kind wanted) {
  Loaded loaded = tool.read();
  Document* const steps = tool.steps();
  if (kind_of(loaded.object) == wanted) return std::move(loaded.object);
  if (const auto* moore = std::get_if<Moore>(&loaded.object)) {
    return steps != nullptr ? explain_to_mealy(*steps, *moore) : to_mealy(*moore);
  }
  const auto* mealy = std::get_if<Mealy>(&loaded.object);
  if (mealy == nullptr) throw wrong_kind(loaded, msg("a Mealy or Moore machine"));
  return steps != nullptr ? explain_to_moore(*steps, *mealy, tool.naming(), tool.budget())
                          : to_moore(*mealy, tool.naming(), tool.budget());
}

/// The automaton without the symbols of `--alphabet`, and one that has those and any second operand's.
std::vector<Loaded> read_for_self_loops(Tool& tool) {
  ReadOptions options = tool.read_options();
  Alphabet symbols = std::exchange(options.alphabet, {});
  Loaded loaded = tool.load(tool.open(tool.take_operand()), options);
  if (!tool.operands().empty()) symbols = merged(symbols, alphabet_of(tool.read().object));
  if (merged(alphabet_of(loaded.object), symbols).size() == alphabet_of(loaded.object).size()) {
    tool.note(tr("no symbol is new, so nothing changes; --alphabet names the symbols to add"));
  }
  return {std::move(loaded), {Nfa{symbols, Names::numbered(1), {0}, {false}, MoveTable(1, {})}, {}}};
}

Nfa with_chosen_names(Tool& tool, const Nfa& nfa) {
  Nfa result = renamed(nfa, tool.naming());
  if (Document* steps = tool.steps()) {
    steps->heading(tr("With the names asked for"), 2);
    show_state_map(*steps, tr("old name"), nfa.states.select(naming_order(nfa)), tr("new name"),
                   result.states);
    show_machine(*steps, result);
  }
  return result;
}

Object apply_construction(Tool& tool, Construction construction) {
  const std::size_t count = operand_count(construction);
  std::vector<Loaded> loaded =
      construction == Construction::kSelfLoops ? read_for_self_loops(tool) : tool.read_all(count, count);
  const bool gives_dfa = construction == Construction::kComplement ||
                         (kind_of(loaded[0].object) == Kind::kDfa && keeps_determinism(construction));
  std::vector<Nfa> operands;
  operands.reserve(count);
  for (Loaded& operand : loaded) operands.push_back(tool.nfa_of(std::move(operand)));
  if (construction == Construction::kComplement && !is_deterministic(operands[0])) {
    const DeterminizeOptions options{.naming = tool.naming()};
    operands[0] = as_nfa(tool.steps() != nullptr
                             ? explain_determinize(*tool.steps(), operands[0], options, tool.budget())
                             : determinize(operands[0], options, tool.budget()));
  }
  const std::vector<Nfa> shown = tool.steps() != nullptr ? operands : std::vector<Nfa>{};
  Nfa result = construct(construction, std::move(operands), tool.budget());
  if (Document* steps = tool.steps()) explain_construction(*steps, construction, shown, result);
  if (tool.given("names") && !tool.naming().wants_sets()) result = with_chosen_names(tool, result);
  if (gives_dfa) return as_dfa(std::move(result));
  return result;
}

}  // namespace

Object apply_operation(Tool& tool) {
  Names names = construction_names();
  const std::uint32_t to_mealy = names.intern("to-mealy");
  const std::uint32_t to_moore = names.intern("to-moore");
  const std::string all = tr("the operations are {}", joined(names.list(), ", "));
  if (tool.operands().empty() || tool.operands()[0].is_expression)
    throw Error(tr("the operation must come first"), all);
  const std::string name = tool.take_operand().text;
  const std::uint32_t index = names.find(name);
  if (index == kNone) {
    const std::string near = nearest_name(name, names);
    throw Error(tr("there is no operation '{}'", name),
                name.starts_with("inters") || name.starts_with("diff")
                    ? tr("dfaprod gives intersections and differences")
                : near.empty() ? all
                               : did_you_mean(near));
  }
  if (index == to_mealy || index == to_moore)
    return convert_transducer(tool, index == to_mealy ? Kind::kMealy : Kind::kMoore);
  return apply_construction(tool, static_cast<Construction>(index));
}

}  // namespace af::cli
