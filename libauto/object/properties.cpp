#include "libauto/object/properties.hpp"

#include "libauto/finite/properties.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/omega/properties.hpp"
#include "libauto/parsing/ll1.hpp"
#include "libauto/pushdown/properties.hpp"
#include "libauto/transducer/structure.hpp"
#include "libauto/turing/properties.hpp"
#include "libauto/weighted/properties.hpp"

namespace af {
namespace {

Finding no_such_property(const Object& object) {
  return Finding::unknown(tr("{} has no such property", kind_description(kind_of(object))));
}

Finding check_state_limit(const Object& object, std::uint64_t limit) {
  if (const auto* grammar = std::get_if<Grammar>(&object)) {
    const std::uint32_t count = grammar->nonterminals.size();
    return count <= limit ? Finding::yes()
                          : Finding::no(trn("it has {} nonterminal", "it has {} nonterminals", count));
  }
  const Names* states = states_of(object);
  if (states == nullptr) return no_such_property(object);
  return states->size() <= limit ? Finding::yes()
                                 : Finding::no(trn("it has {} state", "it has {} states", states->size()));
}

/// The states of the automaton that an expression is turned into are nobody's, so no reason may name them.
Finding check_expression(const Object& object, Property property, Budget& budget) {
  if (!is_about_language(property)) return no_such_property(object);
  Finding found = check(to_nfa(object, budget), property, budget);
  if (property == Property::kFinite && found.holds == false)
    return Finding::no(tr("it has infinitely many words"));
  return found;
}

}  // namespace

bool is_about_language(Property property) {
  return property == Property::kEmpty || property == Property::kFinite || property == Property::kUniversal;
}

Finding check(const Object& object, const Requirement& requirement, Budget& budget) {
  const Property property = requirement.property;
  if (property == Property::kMaxStates) return check_state_limit(object, requirement.limit);
  switch (kind_of(object)) {
    case Kind::kDfa: return check(as_nfa(std::get<Dfa>(object)), property, budget);
    case Kind::kNfa: return check(std::get<Nfa>(object), property, budget);
    case Kind::kRegex:
    case Kind::kEquations: return check_expression(object, property, budget);
    case Kind::kGrammar:
      if (property == Property::kLl1) return check_ll1(std::get<Grammar>(object), budget);
      return check(std::get<Grammar>(object), property, budget);
    case Kind::kPda: return check(std::get<Pda>(object), property, budget);
    case Kind::kTm: return check(std::get<TuringMachine>(object), property);
    case Kind::kMealy: return check(std::get<Mealy>(object), property, budget);
    case Kind::kMoore: return check(std::get<Moore>(object), property, budget);
    case Kind::kBuchi: return check(std::get<Buchi>(object), property, budget);
    case Kind::kWeighted: return check(std::get<Weighted>(object), property, budget);
    default: return no_such_property(object);
  }
}

}  // namespace af
