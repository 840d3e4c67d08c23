#include "libauto/course/grading/form.hpp"

#include <algorithm>

#include "libauto/grammar/properties.hpp"
#include "libauto/object/properties.hpp"

namespace af::grading {
namespace {

bool is_finite_automaton(const Object& object) {
  return kind_of(object) == Kind::kDfa || kind_of(object) == Kind::kNfa;
}

bool is_among(Property property, std::initializer_list<Property> properties) {
  return std::ranges::find(properties, property) != properties.end();
}

bool is_about_each_rule(Property property) {
  using enum Property;
  return is_among(property, {kRightLinear, kLeftLinear, kContextFree, kNoEpsilon, kNoUnits, kCnf, kGnf});
}

}  // namespace

bool allows(const Exercise& exercise, Kind kind) {
  return exercise.answer.empty() || std::ranges::find(exercise.answer, kind) != exercise.answer.end();
}

bool demands(const Exercise& exercise, Property property) {
  return std::ranges::count(exercise.require, property, &Requirement::property) > 0;
}

bool is_of_kind_asked(const Exercise& exercise, const Object& object) {
  if (!is_finite_automaton(object)) return allows(exercise, kind_of(object));
  const Nfa* nfa = std::get_if<Nfa>(&object);
  return allows(exercise, Kind::kNfa) ||
         (allows(exercise, Kind::kDfa) && (nfa == nullptr || is_deterministic(*nfa)));
}

bool is_nearly_of_kind_asked(const Exercise& exercise, const Object& object) {
  return is_finite_automaton(object) ? allows(exercise, Kind::kDfa) || allows(exercise, Kind::kNfa)
                                     : allows(exercise, kind_of(object));
}

bool applies_to(Kind kind, Property property) {
  using enum Property;
  const bool is_of_machines =
      is_among(property, {kDeterministic, kComplete, kMinimal, kTrim, kNoEpsilon, kMaxStates});
  switch (kind) {
    case Kind::kDfa:
    case Kind::kNfa: return is_of_machines || is_about_language(property);
    case Kind::kRegex:
    case Kind::kEquations: return is_about_language(property);
    case Kind::kGrammar: return !is_among(property, {kDeterministic, kComplete, kMinimal});
    case Kind::kPda:
      return is_among(property, {kDeterministic, kNoEpsilon, kEmpty, kFinite, kContextFree, kMaxStates});
    case Kind::kTm: return is_of_machines && property != kMinimal;
    case Kind::kMealy:
    case Kind::kMoore: return is_of_machines;
    default: return false;
  }
}

std::vector<Flaw> flaws_of(const Exercise& exercise, const Object& answer, Budget& budget) {
  std::vector<Flaw> flaws;
  if (!is_of_kind_asked(exercise, answer))
    flaws.push_back({{Property::kDeterministic}, check(answer, {Property::kDeterministic}, budget)});
  for (const Requirement& requirement : exercise.require) {
    const Property property = requirement.property;
    // Of several kinds that are asked for by name, a requirement binds those that have the property.
    if (!exercise.answer.empty() && !applies_to(kind_of(answer), property) && !is_about_language(property))
      continue;
    Finding finding = check(answer, requirement, budget);
    if (finding.holds == true) continue;
    if (!is_about_language(property)) finding.holds = false;
    // `minimal` includes `deterministic`, and one fault is told once.
    if (std::ranges::none_of(flaws, [&](const Flaw& flaw) { return flaw.finding.reason == finding.reason; }))
      flaws.push_back({requirement, std::move(finding)});
  }
  return flaws;
}

std::size_t count_defects(const Object& object, const std::vector<Flaw>& flaws, std::size_t states_needed,
                          Budget& budget) {
  std::size_t defects = 0;
  for (const Flaw& flaw : flaws) {
    const Property property = flaw.requirement.property;
    const std::size_t most = property == Property::kMaxStates ? flaw.requirement.limit
                             : property == Property::kMinimal ? states_needed
                                                              : 0;
    std::size_t count = 0;
    if (const Names* states = states_of(object); states != nullptr && most > 0 && states->size() > most) {
      count = states->size() - most;
    } else if (const auto* grammar = std::get_if<Grammar>(&object);
               grammar != nullptr && is_about_each_rule(property)) {
      Grammar single{grammar->alphabet, grammar->nonterminals, grammar->start, {}};
      for (const Rule& rule : grammar->rules) {
        single.rules = {rule};
        count += check(single, property, budget).holds == false ? 1 : 0;
      }
    }
    defects += std::max<std::size_t>(count, 1);
  }
  return defects;
}

}  // namespace af::grading
