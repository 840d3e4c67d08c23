#include "tools/kinds/grammar_facts.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/grammar/properties.hpp"

namespace af::cli {
namespace {

Fact type_fact(const Grammar& grammar) {
  constexpr std::array kTypes{msg("unrestricted"), msg("context-sensitive"), msg("context-free"),
                              msg("regular")};
  const int type = chomsky_type(grammar);
  return {"chomsky_type", msg("Chomsky type"), type, tr(kTypes[type])};
}

std::vector<std::string> nonterminals_where(const Grammar& grammar, const std::vector<bool>& set,
                                            bool value) {
  std::vector<std::string> names;
  for (std::uint32_t index = 0; index < set.size(); ++index) {
    if (set[index] == value) names.push_back(grammar.nonterminals[index]);
  }
  return names;
}

}  // namespace

std::vector<Fact> grammar_facts(Tool& tool, const Loaded& loaded, const StatRequest& /*request*/) {
  const auto& grammar = std::get<Grammar>(loaded.object);
  std::vector<Fact> facts{
      {"nonterminals", msg("nonterminals"), grammar.nonterminals.size()},
      {"terminals", msg("terminals"), grammar.alphabet.size()},
      {"rules", msg("rules"), grammar.rules.size()},
      type_fact(grammar),
      {"linear", msg("linear"), std::ranges::all_of(grammar.rules, is_linear)},
  };
  const auto add = [&](std::string key, Message label, Property property) {
    facts.push_back({std::move(key), label, check(grammar, property, tool.budget()).holds});
  };
  add("right_linear", msg("right-linear"), Property::kRightLinear);
  add("left_linear", msg("left-linear"), Property::kLeftLinear);
  add("cnf", msg("Chomsky normal form"), Property::kCnf);
  add("gnf", msg("Greibach normal form"), Property::kGnf);
  add("reduced", msg("reduced"), Property::kReduced);
  add("left_factored", msg("left-factored"), Property::kLeftFactored);

  Fact recursive{"left_recursive", msg("left-recursive"), {}};
  Fact vanishing{"nullable", msg("nullable"), {}};
  Fact useless{"useless", msg("useless"), {}};
  if (is_context_free(grammar)) {
    const Finding free_of_it = check(grammar, Property::kNoLeftRecursion, tool.budget());
    recursive.value = free_of_it.holds == false;
    recursive.remark = free_of_it.reason;
    vanishing.value = nonterminals_where(grammar, nullable(grammar), true);
    useless.value = nonterminals_where(grammar, useful(grammar), false);
  }
  facts.insert(facts.end(), {recursive, vanishing, useless});

  add("empty", msg("empty"), Property::kEmpty);
  add("finite", msg("finite"), Property::kFinite);
  add("universal", msg("universal"), Property::kUniversal);
  return facts;
}

}  // namespace af::cli
