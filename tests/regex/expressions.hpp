#pragma once

#include <set>
#include <vector>

#include "libauto/core/random.hpp"
#include "libauto/regex/regex.hpp"

namespace af::test {

/// Where a match of the subexpression `node` that begins at `from` can end, straight from the definitions.
inline std::set<std::size_t> match_ends(const Regex& regex, std::uint32_t node, const Word& word,
                                        std::size_t from) {
  using Op = Regex::Op;
  const Regex::Node& at = regex.nodes[node];
  const auto after = [&](const std::set<std::size_t>& starts, std::uint32_t operand) {
    std::set<std::size_t> ends;
    for (const std::size_t start : starts) ends.merge(match_ends(regex, operand, word, start));
    return ends;
  };
  if (at.op == Op::kEmptySet) return {};
  if (at.op == Op::kEmptyWord) return {from};
  if (at.op == Op::kSymbol || at.op == Op::kAny) {
    if (from < word.size() && (at.op == Op::kAny || word[from] == at.left)) return {from + 1};
    return {};
  }
  if (at.op == Op::kConcat) return after(after({from}, at.left), at.right);
  std::set<std::size_t> ends;
  if (at.op == Op::kUnion) {
    ends = after({from}, at.left);
    ends.merge(after({from}, at.right));
    return ends;
  }
  const std::size_t least = at.op == Op::kRepeat ? at.min : at.op == Op::kPlus ? 1 : 0;
  const std::size_t most = at.op == Op::kRepeat ? at.max : at.op == Op::kOptional ? 1 : kNone;
  std::set<std::size_t> reached{from};
  for (std::size_t count = 0; count <= most; ++count) {
    const std::size_t known = ends.size();
    if (count >= least) ends.insert(reached.begin(), reached.end());
    if (count >= least && ends.size() == known) break;
    reached = after(reached, at.left);
  }
  return ends;
}

inline bool plainly_matches(const Regex& regex, const Word& word) {
  return match_ends(regex, static_cast<std::uint32_t>(regex.nodes.size() - 1), word, 0).contains(word.size());
}

/// With every operator, and `leaves` symbols or constants.
inline Regex random_regex(Random& random, const Alphabet& alphabet, std::uint32_t leaves) {
  using Op = Regex::Op;
  Regex regex{alphabet, {}};
  std::vector<std::uint32_t> operands;
  const auto pop = [&] {
    const std::uint32_t top = operands.back();
    operands.pop_back();
    return top;
  };
  while (leaves > 0 || operands.size() > 1) {
    Regex::Node node{Op::kSymbol, random.below(alphabet.size())};
    if (!operands.empty() && random.chance(25)) {
      node = {random.chance(60) ? Op::kStar : static_cast<Op>(random.between(7, 9)), pop()};
      if (node.op == Op::kRepeat) {
        node.min = random.below(3);
        node.max = random.chance(30) ? kNone : node.min + random.below(2);
      }
    } else if (operands.size() > 1 && (leaves == 0 || random.chance(50))) {
      const std::uint32_t right = pop();
      node = {random.chance(45) ? Op::kUnion : Op::kConcat, pop(), right};
    } else {
      --leaves;
      if (random.chance(15))
        node = {random.chance(60) ? Op::kEmptyWord : random.chance(50) ? Op::kAny : Op::kEmptySet};
    }
    operands.push_back(static_cast<std::uint32_t>(regex.nodes.size()));
    regex.nodes.push_back(node);
  }
  return regex;
}

}  // namespace af::test
