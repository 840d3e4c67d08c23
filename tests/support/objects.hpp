#pragma once

#include <string>
#include <vector>

#include "libauto/core/random.hpp"
#include "libauto/object/object.hpp"

// Seeded random objects of every kind, for the tests of formats.
namespace af::test {

const std::vector<Kind>& all_kinds();

/// A small object whose states and symbols are drawn from these, at least eight of each.
/// The moves of a machine are distinct and in the order of their sources, as readers give them.
Object random_object(Kind kind, Random& random, const std::vector<std::string>& state_names,
                     const std::vector<std::string>& symbol_names);
/// With the states q0, q1, … and the symbols a, b, …
Object random_object(Kind kind, Random& random);

/// Equal; but expressions and equations need only have the same alphabet and language.
bool same_object(const Object& first, const Object& second);

}  // namespace af::test
