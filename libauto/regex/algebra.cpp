#include "libauto/regex/algebra.hpp"

#include <algorithm>

#include "libauto/regex/expand.hpp"

namespace af::regex {

Algebra::Algebra(Budget& budget) : budget_(budget) {
  make(Regex::Op::kEmptySet, {});
  make(Regex::Op::kEmptyWord, {});
}

Term Algebra::make(Regex::Op op, const Terms& operands) {
  using Op = Regex::Op;
  if (arity(op) == 2 && operands.size() == 1) return operands[0];
  if (arity(op) == 2 && operands.empty()) return op == Op::kUnion ? kZero : kOne;
  Terms key{static_cast<std::uint32_t>(op)};
  key.insert(key.end(), operands.begin(), operands.end());
  const ListIndex::Entry entry = terms_.intern(key);
  budget_.spend(16 + key.size());
  if (!entry.is_new) return entry.index;

  Facts facts{op, op == Op::kEmptyWord || op == Op::kStar || op == Op::kConcat,
              op == Op::kSymbol || op == Op::kEmptyWord ? 1U : 0U, op == Op::kStar ? 1U : 0U};
  for (std::size_t at = 0; op != Op::kSymbol && at < operands.size(); ++at) {
    const Facts& inner = facts_[operands[at]];
    facts.nullable = op == Op::kConcat ? facts.nullable && inner.nullable : facts.nullable || inner.nullable;
    facts.letters = std::min<std::uint64_t>(facts.letters + inner.letters, kNone);
    facts.stars = std::min<std::uint64_t>(facts.stars + inner.stars, kNone);
  }
  facts_.push_back(facts);
  budget_.hold(facts.letters);
  return entry.index;
}

Algebra::Terms Algebra::operands(Term term, Regex::Op op) const {
  if (term == (op == Regex::Op::kUnion ? kZero : kOne)) return {};
  const Lists::List key = terms_[term];
  if (!is(term, op) || key.size() > kWidth) return {term};
  return {key.begin() + 1, key.end()};
}

Term Algebra::symbol(Symbol symbol) { return make(Regex::Op::kSymbol, {symbol}); }

Term Algebra::from_nodes(const std::vector<Regex::Node>& nodes, Symbol symbols) {
  using Op = Regex::Op;
  Terms made;
  for (const Regex::Node& node : expand_repeats(nodes, budget_)) {
    Term term = kZero;
    switch (node.op) {
      case Op::kEmptyWord: term = kOne; break;
      case Op::kSymbol: term = symbol(node.left); break;
      case Op::kAny:
        for (Symbol any = 0; any < symbols; ++any) term = sum(term, symbol(any));
        break;
      case Op::kUnion: term = sum(made[node.left], made[node.right]); break;
      case Op::kConcat: term = product(made[node.left], made[node.right]); break;
      case Op::kStar: term = star(made[node.left]); break;
      case Op::kPlus: term = product(made[node.left], star(made[node.left])); break;
      case Op::kOptional: term = sum(kOne, made[node.left]); break;
      default: break;
    }
    made.push_back(term);
  }
  return made.back();
}

std::vector<Regex::Node> Algebra::shared_nodes(std::vector<std::uint32_t>& roots) const {
  std::vector<Regex::Node> nodes;
  roots.clear();
  for (Term term = 0; term < terms_.size(); ++term) {
    const Regex::Op op = facts_[term].op;
    const Lists::List operands = terms_[term].subspan(1);
    if (arity(op) == 0) nodes.push_back({op, operands.empty() ? kNone : operands[0]});
    if (arity(op) == 1) nodes.push_back({op, roots[operands[0]]});
    for (std::size_t at = 1; at < operands.size(); ++at) {
      const std::uint32_t left = at == 1 ? roots[operands[0]] : static_cast<std::uint32_t>(nodes.size() - 1);
      nodes.push_back({op, left, roots[operands[at]]});
    }
    roots.push_back(static_cast<std::uint32_t>(nodes.size() - 1));
  }
  return nodes;
}

}  // namespace af::regex
