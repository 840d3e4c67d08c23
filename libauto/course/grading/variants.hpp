#pragma once

#include <functional>
#include <string>

#include "libauto/object/object.hpp"

namespace af::grading {

/// Gets a changed object, and a function for the hint that says where it was changed. True ends the search.
using VariantVisitor = std::function<bool(const Object&, const std::function<std::string()>&)>;

/// Visits what one small edit makes of an automaton, an expression, a grammar or a Turing machine; the
/// likeliest slips come first. Nothing for the other kinds, or for an object far larger than an exercise's.
bool any_variant(const Object& object, const VariantVisitor& visit);

bool any_variant(const Regex& regex, const VariantVisitor& visit);
bool any_variant(const Grammar& grammar, const VariantVisitor& visit);

/// Of the moves, rules or operators of an object that has variants.
inline constexpr std::size_t kMostPartsToVary = 300;

}  // namespace af::grading
