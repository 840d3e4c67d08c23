#pragma once

#include <cstdint>
#include <vector>

#include "libauto/algebra/law.hpp"
#include "libauto/algebra/structures.hpp"
#include "libauto/core/budget.hpp"

namespace af {

/// closed, associative, commutative, has-identity, has-inverses, semigroup, monoid, group and abelian-group.
std::vector<Law> laws_of(const Operation& operation, Budget& budget);

/// The element e with e * a = a * e = a for all a, or kNone.
std::uint32_t identity_of(const Operation& operation);
/// For each element the first b with a * b = b * a = `identity`, or kNone.
std::vector<std::uint32_t> inverses_of(const Operation& operation, std::uint32_t identity);

/// Elements of a closed operation of which all are products; none is a product of those before it.
std::vector<std::uint32_t> generators_of(const Operation& operation, Budget& budget);

/// Whether there is a bijection f between two closed operations with f(a * b) = f(a) * f(b).
struct OperationMatch {
  Ruling ruling;
  std::vector<std::uint32_t> image = {};  ///< f, if there is one
};
/// Throws if one is not closed.
OperationMatch find_isomorphism(const Operation& first, const Operation& second, Budget& budget);

}  // namespace af
