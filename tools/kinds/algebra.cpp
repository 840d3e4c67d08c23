#include "tools/kinds/algebra.hpp"

#include <algorithm>

#include "libauto/algebra/operation.hpp"
#include "libauto/algebra/relation.hpp"
#include "libauto/algebra/relation_laws.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "tools/kinds/machine_answers.hpp"

namespace af::cli {
namespace {

void add_order_facts(std::vector<Fact>& facts, const Relation& order, Budget& budget) {
  constexpr std::size_t kMostShown = 40;
  const Extremes ends = extremes(order);
  const auto add_only = [&](const char* key, Message label, const std::vector<std::uint32_t>& elements) {
    const bool one = elements.size() == 1;
    facts.push_back(notation_fact(key, label, one ? Value(order.elements[elements[0]]) : Value(),
                                  one ? order.elements[elements[0]] : tr("there is none")));
  };
  facts.push_back({"minimal_elements", msg("minimal elements"), spell(ends.minimal, order.elements)});
  facts.push_back({"maximal_elements", msg("maximal elements"), spell(ends.maximal, order.elements)});
  add_only("least", msg("least element"), ends.minimal);
  add_only("greatest", msg("greatest element"), ends.maximal);
  Value::List lines;
  std::vector<std::string> shown;
  for (const auto& [low, high] : covers(order, budget).pairs) {
    lines.emplace_back(spell({low, high}, order.elements));
    if (shown.size() <= kMostShown)
      shown.push_back(shown.size() == kMostShown ? "…" : order.elements[low] + " < " + order.elements[high]);
  }
  facts.push_back(notation_fact("hasse", msg("Hasse diagram"), std::move(lines),
                                shown.empty() ? "∅" : joined(shown, ", ")));
}

std::vector<Fact> relation_facts(const Relation& relation, const std::vector<Law>& laws, Budget& budget) {
  std::vector<Fact> facts{{"elements", msg("elements"), relation.elements.list()}};
  if (!is_on_one_set(relation)) {
    facts.push_back({"domain", msg("domain"), spell(domain_of(relation), relation.elements)});
    facts.push_back({"codomain", msg("codomain"), spell(codomain_of(relation), relation.elements)});
  }
  facts.push_back({"pairs", msg("pairs"), relation.pairs.size()});
  for (const Law& law : laws) {
    facts.push_back(law_fact(law));
    if (!law.ruling.holds) facts.back().remark.clear();
  }
  if (obeys(laws, "equivalence")) {
    Value::List classes;
    for (const auto& members : equivalence_classes(relation))
      classes.emplace_back(spell(members, relation.elements));
    facts.push_back({"classes", msg("classes"), std::move(classes)});
  }
  if (obeys(laws, "partial-order")) add_order_facts(facts, relation, budget);
  return facts;
}

std::vector<Fact> operation_facts(const Operation& operation, const std::vector<Law>& laws) {
  std::vector<std::string> elements = operation.elements.list();
  elements.resize(operation.size);
  std::vector<Fact> facts{{"elements", msg("elements"), elements}, {"order", msg("order"), operation.size}};
  for (const Law& law : laws) facts.push_back(law_fact(law));
  const std::uint32_t identity = identity_of(operation);
  facts.push_back({"identity", msg("identity"), identity == kNone ? Value() : Value(elements[identity])});
  facts.push_back({"inverses", msg("inverses"), {}});
  if (identity == kNone) return facts;
  Value::Map inverses;
  const std::vector<std::uint32_t> inverse_of = inverses_of(operation, identity);
  for (std::uint32_t element = 0; element < operation.size; ++element) {
    if (inverse_of[element] != kNone) inverses.emplace_back(elements[element], elements[inverse_of[element]]);
  }
  facts.back().value = std::move(inverses);
  return facts;
}

std::vector<Fact> structure_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  refuse_finite_requests(loaded, request, kind_of(loaded.object) == Kind::kRelation);
  return algebra_facts(loaded.object, algebra_laws(loaded, tool.budget()), tool.budget());
}

/// The first pair of `first` that `second` has too or, without `shared`, lacks.
std::optional<Spelling> find_pair(const Relation& first, const Relation& second, bool shared) {
  const std::vector<std::uint32_t> index = translation(first.elements, second.elements);
  for (const auto& [a, b] : first.pairs) {
    if (std::binary_search(second.pairs.begin(), second.pairs.end(), std::pair(index[a], index[b])) != shared)
      continue;
    return spell({a, b}, first.elements);
  }
  return std::nullopt;
}

/// The pairs as moves, and a loop on each element for each of the two sets that has it.
Nfa relation_graph(const Relation& relation) {
  std::vector<Edge> edges = graph_of(relation).edges();
  for (const std::uint32_t element : domain_of(relation)) edges.push_back({element, 1, element});
  for (const std::uint32_t element : codomain_of(relation)) edges.push_back({element, 2, element});
  const std::uint32_t size = relation.elements.size();
  return {
      {"pair", "domain", "codomain"}, relation.elements, {}, std::vector<bool>(size), MoveTable(size, edges)};
}

CompareAnswer compare_relations(Tool& tool, const Relation& first, const Relation& second,
                                Comparison relation) {
  if (relation == Comparison::kIsomorphic) {
    return renaming_answer(tool, first.elements, second.elements,
                           find_isomorphism(relation_graph(first), relation_graph(second), tool.budget()),
                           tr("no renaming of the elements turns one into the other"));
  }
  const auto shown = [](const Spelling& pair) { return "(" + joined(pair, ", ") + ")"; };
  const auto ours = find_pair(first, second, relation == Comparison::kDisjoint);
  if (ours && relation == Comparison::kDisjoint)
    return {false, ours, {}, {"not disjoint: " + tr("both have {}", shown(*ours))}};
  const std::string verdict = relation == Comparison::kSubset ? "not a subset: " : "different: ";
  if (ours) return {false, ours, 1, {verdict + tr("only the first has {}", shown(*ours))}};
  const auto theirs = relation == Comparison::kEqual ? find_pair(second, first, false) : std::nullopt;
  if (theirs) return {false, theirs, 2, {verdict + tr("only the second has {}", shown(*theirs))}};
  return {true};
}

CompareAnswer compare_tables(const Operation& first, const Operation& second) {
  const std::vector<std::uint32_t> index = translation(first.elements, second.elements);
  if (first.size != second.size) {
    return {false,
            {},
            {},
            {"different: " + tr("the sets have different sizes: {} and {}", first.size, second.size)}};
  }
  for (std::uint32_t a = 0; a < first.size; ++a) {
    if (index[a] < second.size) continue;
    return {false,
            Spelling{first.elements[a]},
            1,
            {"different: " + tr("only the first has {}", first.elements[a])}};
  }
  for (std::uint32_t a = 0; a < first.size; ++a) {
    for (std::uint32_t b = 0; b < first.size; ++b) {
      const std::uint32_t theirs = second.apply(index[a], index[b]);
      if (index[first.apply(a, b)] == theirs) continue;
      const std::string sentence =
          tr("{} * {} is {} in the first and {} in the second", first.elements[a], first.elements[b],
             first.elements[first.apply(a, b)], second.elements[theirs]);
      return {false, spell({a, b}, first.elements), {}, {"different: " + sentence}};
    }
  }
  return {true};
}

CompareAnswer compare_structures(Tool& tool, Loaded one, Loaded other, const CompareRequest& request) {
  if (kind_of(one.object) == Kind::kRelation || kind_of(other.object) == Kind::kRelation) {
    const auto first = take_as<Relation>(one, msg("a relation"));
    return compare_relations(tool, first, take_as<Relation>(other, msg("a relation")), request.relation);
  }
  const auto first = take_as<Operation>(one, msg("an operation table"));
  const auto second = take_as<Operation>(other, msg("an operation table"));
  refuse_set_relations(one, request.relation);
  if (request.relation == Comparison::kEqual) return compare_tables(first, second);
  const OperationMatch match = find_isomorphism(first, second, tool.budget());
  CompareAnswer answer = renaming_answer(
      tool, first.elements, second.elements,
      match.ruling.holds == true ? std::optional(match.image) : std::nullopt, match.ruling.reason);
  if (!match.ruling.witness.empty()) answer.witness = match.ruling.witness;
  return answer;
}

}  // namespace

std::vector<Law> algebra_laws(const Loaded& loaded, Budget& budget) {
  if (const auto* relation = std::get_if<Relation>(&loaded.object)) return laws_of(*relation, budget);
  if (const auto* operation = std::get_if<Operation>(&loaded.object)) return laws_of(*operation, budget);
  throw wrong_kind(loaded, msg("a relation or an operation table"));
}

Fact law_fact(const Law& law) {
  Fact fact{std::string(law.name), law.label, law.ruling.holds, law.ruling.reason};
  std::replace(fact.key.begin(), fact.key.end(), '-', '_');
  return fact;
}

std::vector<Fact> algebra_facts(const Object& object, const std::vector<Law>& laws, Budget& budget) {
  const auto* relation = std::get_if<Relation>(&object);
  return relation != nullptr ? relation_facts(*relation, laws, budget)
                             : operation_facts(std::get<Operation>(object), laws);
}

const Commands kAlgebraCommands{.facts = structure_facts, .compare = compare_structures};

}  // namespace af::cli
