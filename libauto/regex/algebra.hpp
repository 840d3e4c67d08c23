#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/regex/regex.hpp"

namespace af::regex {

/// The number of an expression in an `Algebra`. Equal expressions have one number.
using Term = std::uint32_t;

/// Sum, product and star of expressions, each simplified by the usual identities as it is made.
/// The identities look only so deep and so wide, so an operation takes bounded time and bounded stack.
class Algebra {
 public:
  static constexpr Term kZero = 0;  ///< ∅
  static constexpr Term kOne = 1;   ///< ε

  explicit Algebra(Budget& budget);

  Term symbol(Symbol symbol);
  Term sum(Term first, Term second) { return sum(first, second, kDepth); }
  Term product(Term first, Term second) { return product(std::vector{first, second}, kDepth); }
  Term star(Term term) { return star(term, kDepth); }
  /// Σ is any of `symbols` symbols.
  Term from_nodes(const std::vector<Regex::Node>& nodes, Symbol symbols);

  bool is_nullable(Term term) const { return facts_[term].nullable; }
  /// How many symbols and ε it has when it is written out.
  std::uint64_t letters(Term term) const { return facts_[term].letters; }
  /// Its letters, with its stars as a tie-break: the lower, the simpler.
  std::uint64_t cost(Term term) const { return 4 * facts_[term].letters + facts_[term].stars; }

  /// Every term as nodes that share their operands; `roots` receives the node of each term.
  std::vector<Regex::Node> shared_nodes(std::vector<std::uint32_t>& roots) const;

 private:
  using Terms = std::vector<Term>;
  static constexpr int kDepth = 5;
  static constexpr std::size_t kWidth = 64;  ///< a sum or product with more operands is not looked into

  struct Facts {
    Regex::Op op;
    bool nullable;
    std::uint64_t letters;
    std::uint64_t stars;
  };

  Term make(Regex::Op op, const Terms& operands);
  bool is(Term term, Regex::Op op) const { return facts_[term].op == op; }
  Term body(Term star) const { return terms_[star][1]; }
  Terms operands(Term term, Regex::Op op) const;
  Terms alternatives(Term term) const { return operands(term, Regex::Op::kUnion); }
  Terms factors(Term term) const { return operands(term, Regex::Op::kConcat); }

  Term sum(Term first, Term second, int depth);
  Term product(const Terms& terms, int depth);
  Term star(Term term, int depth);

  void add_alternative(Terms& sum, Term term, int depth);
  Term merged_alternatives(Term first, Term second, int depth);
  Term star_of_plus(Term term);
  bool simplify_end(Terms& product, int depth);
  bool denest(Terms& product, std::size_t star_at, int depth);
  bool includes(Term large, Term small, int depth) const;
  bool star_includes(const Terms& alternatives, Term small, int depth) const;

  Budget& budget_;
  ListIndex terms_;  ///< each is its operator, then its operands
  std::vector<Facts> facts_;
  std::map<std::pair<Term, Term>, Term> sums_;
};

}  // namespace af::regex
