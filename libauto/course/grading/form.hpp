#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"

// Whether an answer is of the kind, and has the properties, that its exercise asks for.
namespace af::grading {

/// Whether `answer` lists the kind, or lists none.
bool allows(const Exercise& exercise, Kind kind);
/// Whether `require` lists the property.
bool demands(const Exercise& exercise, Property property);
/// By what the object holds: a DFA is an NFA, and an NFA that is deterministic is a DFA.
bool is_of_kind_asked(const Exercise& exercise, const Object& object);
/// Whether it is that, or a finite automaton that would have to be deterministic.
bool is_nearly_of_kind_asked(const Exercise& exercise, const Object& object);
/// Whether objects of this kind can be checked for the property.
bool applies_to(Kind kind, Property property);

struct Flaw {
  Requirement requirement;
  Finding finding;
};

/// The requirements that an answer of nearly the kind asked for fails, with `deterministic` among them where
/// a DFA was asked for. Those about the language that cannot be decided come back too, with no `holds`.
std::vector<Flaw> flaws_of(const Exercise& exercise, const Object& answer, Budget& budget);

/// How much is left to do: the states beyond `states_needed`, the rules that are not in a normal form, and
/// one for each other flaw.
std::size_t count_defects(const Object& object, const std::vector<Flaw>& flaws, std::size_t states_needed,
                          Budget& budget);

}  // namespace af::grading
