#include "tools/commands/statistics.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/object/properties.hpp"
#include "libauto/object/regular.hpp"
#include "tools/kinds/fact_printer.hpp"
#include "tools/kinds/regular.hpp"

namespace af::cli {
namespace {

std::vector<Fact> facts_of(Tool& tool, const Loaded& loaded, StatRequest request) {
  std::vector<Fact> facts{{"kind", msg("kind"), kind_name(kind_of(loaded.object))}};
  std::vector<Fact> of_language;
  if (kind_of(loaded.object) == Kind::kGrammar && is_regular(loaded.object)) {
    of_language = regular_language_facts(tool, loaded, request);
    request.pump.reset();
    request.classes = false;
  }
  if (request.pump && !is_regular(loaded.object)) throw wrong_kind(loaded, msg("a regular language"));
  const auto family_facts = commands_for(loaded.object, false).facts;
  if (family_facts == nullptr) return facts;
  for (Fact& fact : family_facts(tool, loaded, request)) facts.push_back(std::move(fact));
  for (Fact& fact : of_language) facts.push_back(std::move(fact));
  return facts;
}

/// Every kind's answer has the keys that scripts rely on, null where they do not apply.
Value::Map json_of(std::vector<Fact> facts) {
  Value::Map answer;
  for (Fact& fact : facts) answer.emplace_back(fact.key, std::move(fact.value));
  for (const char* key :
       {"states", "transitions", "deterministic", "complete", "minimal", "empty", "finite", "universal"}) {
    if (std::none_of(facts.begin(), facts.end(), [&](const Fact& fact) { return fact.key == key; })) {
      answer.emplace_back(key, Value());
    }
  }
  return answer;
}

/// Prints a line for each requirement, or adds them to `json`. One that fails outweighs one that is
/// undecided.
Exit check_all(Tool& tool, const Object& object, const std::vector<Requirement>& requirements,
               Value::List& json) {
  Exit status = Exit::kYes;
  for (const Requirement& requirement : requirements) {
    Finding found;
    Budget budget = tool.budget();
    try {
      found = check(object, requirement, budget);
    } catch (const Error& error) {
      if (!error.is_undecided()) throw;
      found.reason = error.diagnostic.message + "; " + error.diagnostic.hint;
    }
    if (found.holds == false) status = Exit::kNo;
    if (!found.holds && status == Exit::kYes) status = Exit::kUndecided;
    json.emplace_back(Value::Map{{"property", requirement.name()},
                                 {"holds", found.holds},
                                 {"reason", found.holds == true ? Value() : Value(found.reason)}});
    if (tool.json()) continue;
    tool.out() << requirement.name() << ": "
               << (!found.holds   ? tr("undecided")
                   : *found.holds ? tr("yes")
                                  : tr("no"))
               << (found.holds == true || found.reason.empty() ? "\n" : " (" + found.reason + ")\n");
  }
  return status;
}

}  // namespace

Exit show_statistics(Tool& tool, const StatRequest& request, const std::optional<std::string>& require) {
  std::vector<Requirement> requirements;
  if (require) {
    for (const std::string_view name : split(*require, ','))
      requirements.push_back(Requirement::parse(trimmed(name)));
  }
  const Loaded loaded = tool.read();
  const bool asks_more =
      request.pump || request.classes || request.closures || request.matrix || request.transfer;
  std::vector<Fact> facts;
  if (!require || asks_more || tool.json()) facts = facts_of(tool, loaded, request);
  const bool cannot_pump = std::any_of(facts.begin(), facts.end(), [](const Fact& fact) {
    return fact.key == "pump" && std::holds_alternative<std::monostate>(fact.value.data);
  });
  if (!tool.json()) print_facts(facts, tool.out());
  Value::List checked;
  const Exit status = check_all(tool, loaded.object, requirements, checked);
  if (tool.json()) {
    Value::Map json = json_of(std::move(facts));
    if (require) json.emplace_back("require", std::move(checked));
    tool.write_json(std::move(json));
  }
  return cannot_pump ? Exit::kNo : status;
}

}  // namespace af::cli
