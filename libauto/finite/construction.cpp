#include "libauto/finite/construction.hpp"

#include <algorithm>
#include <utility>

#include "libauto/finite/determinize.hpp"
#include "libauto/finite/operations.hpp"
#include "libauto/finite/parts.hpp"

namespace af {
namespace {

bool is_among(Construction construction, std::initializer_list<Construction> some) {
  return std::find(some.begin(), some.end(), construction) != some.end();
}

}  // namespace

Names construction_names() {
  return {"complement",     "union",          "concat",        "star",       "plus",         "reverse",
          "remove-epsilon", "complete",       "trim",          "accessible", "coaccessible", "prefixes",
          "suffixes",       "right-quotient", "left-quotient", "self-loops"};
}

std::size_t operand_count(Construction construction) {
  using enum Construction;
  return is_among(construction, {kUnion, kConcat, kRightQuotient, kLeftQuotient, kSelfLoops}) ? 2 : 1;
}

bool keeps_determinism(Construction construction) {
  using enum Construction;
  return !is_among(construction, {kUnion, kConcat, kStar, kPlus, kReverse, kSuffixes, kLeftQuotient});
}

Nfa construct(Construction construction, std::vector<Nfa> operands, Budget& budget) {
  Nfa first = std::move(operands.at(0));
  switch (construction) {
    case Construction::kComplement:
      return as_nfa(complement(
          is_deterministic(first) ? as_dfa(std::move(first)) : determinize(first, {}, budget), budget));
    case Construction::kUnion: return union_of(first, operands.at(1));
    case Construction::kConcat: return concatenation(first, operands.at(1));
    case Construction::kStar: return star(std::move(first));
    case Construction::kPlus: return plus(std::move(first));
    case Construction::kReverse: return reversal(std::move(first));
    case Construction::kRemoveEpsilon: return without_epsilon(first, budget);
    case Construction::kComplete: return completed(std::move(first), budget);
    case Construction::kTrim: return trim(first);
    case Construction::kAccessible: return accessible_part(first);
    case Construction::kCoaccessible: return coaccessible_part(first);
    case Construction::kPrefixes: return prefixes(std::move(first));
    case Construction::kSuffixes: return suffixes(std::move(first));
    case Construction::kRightQuotient: return right_quotient(std::move(first), operands.at(1), budget);
    case Construction::kLeftQuotient: return left_quotient(std::move(first), operands.at(1), budget);
    case Construction::kSelfLoops: return with_self_loops(std::move(first), operands.at(1).alphabet, budget);
  }
  return first;
}

}  // namespace af
