// In an unambiguous grammar each word is one tree, and the trees of each length follow from those of the
// shorter ones (Chomsky and Schützenberger). What follows a dot has as many as the convolution of its first
// symbol's and those of the rest.

#include "libauto/parsing/word_counts.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <utility>
#include <vector>

#include "libauto/grammar/transform.hpp"
#include "libauto/parsing/ambiguity.hpp"

namespace af {
namespace {

/// Its nodes are the dots, and after them the symbols.
class LengthCounter {
 public:
  using Number =
      boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

  LengthCounter(const DottedGrammar& grammar, Budget& budget)
      : grammar_(grammar), budget_(budget), trees_(grammar.dot_count() + grammar.symbol_count()) {
    order_nodes();
  }

  /// The words of length 0, then 1, and so on.
  Number next() {
    const std::size_t length = trees_[0].size();
    for (std::vector<Number>& row : trees_) row.emplace_back(0);
    for (const std::uint32_t node : order_) {
      trees_[node][length] = node < grammar_.dot_count() ? after_dot(node, length)
                                                         : of_symbol(node - grammar_.dot_count(), length);
      limbs_held_ += 1 + size_of(trees_[node][length]);
      budget_.hold(limbs_held_);
    }
    return trees_[DottedGrammar::kRootDot][length];
  }

 private:
  static std::uint64_t size_of(const Number& number) { return number.backend().size(); }
  std::uint32_t node_of(Symbol symbol) const { return grammar_.dot_count() + symbol; }

  /// Each node after those whose count of the same length it needs. A cycle would be a derivation A ⇒⁺ A.
  void order_nodes() {
    std::vector<std::vector<std::uint32_t>> users(trees_.size());
    std::vector<std::uint32_t> needs(trees_.size());
    const auto depend = [&](std::uint32_t user, std::uint32_t part) {
      users[part].push_back(user);
      ++needs[user];
    };
    for (std::uint32_t dot = 0; dot < grammar_.dot_count(); ++dot) {
      if (grammar_.begins_rule(dot)) depend(node_of(grammar_.left(dot)), dot);
      if (grammar_.next(dot) == kNone) continue;
      if (grammar_.nullable(grammar_.next(dot))) depend(dot, dot + 1);
      if (grammar_.shortest_after(dot + 1) == 0) depend(dot, node_of(grammar_.next(dot)));
    }
    for (std::uint32_t node = 0; node < needs.size(); ++node) {
      if (needs[node] == 0) order_.push_back(node);
    }
    for (std::size_t at = 0; at < order_.size(); ++at) {  // NOLINT(modernize-loop-convert): the list grows
      for (const std::uint32_t user : users[order_[at]]) {
        if (--needs[user] == 0) order_.push_back(user);
      }
    }
  }

  Number of_symbol(Symbol symbol, std::size_t length) const {
    if (!grammar_.is_nonterminal(symbol)) return length == 1 ? 1 : 0;
    Number sum = 0;
    for (const std::uint32_t dot : grammar_.rules_of(symbol)) sum += trees_[dot][length];
    return sum;
  }

  Number after_dot(std::uint32_t dot, std::size_t length) {
    if (grammar_.next(dot) == kNone) return length == 0 ? 1 : 0;
    const std::size_t longest =
        grammar_.is_nonterminal(grammar_.next(dot)) ? length : std::min<std::size_t>(length, 1);
    Number sum = 0;
    for (std::size_t first = 0; first <= longest; ++first) {
      const Number& head = trees_[node_of(grammar_.next(dot))][first];
      const Number& rest = trees_[dot + 1][length - first];
      budget_.spend(4 + size_of(head) * size_of(rest) / 4);
      if (!head.is_zero() && !rest.is_zero()) sum += head * rest;
    }
    return sum;
  }

  const DottedGrammar& grammar_;
  Budget& budget_;
  std::vector<std::vector<Number>> trees_;  ///< for each node and length
  std::vector<std::uint32_t> order_;
  std::uint64_t limbs_held_ = 0;
};

}  // namespace

std::optional<WordCounts> count_words_by_trees(const Grammar& grammar, std::uint64_t max_length,
                                               Budget& budget) {
  if (outcome_by_tables(grammar, budget) == Ambiguity::Outcome::kNoneFound) return std::nullopt;
  const DottedGrammar useful(reduce(grammar, budget));
  LengthCounter counter(useful, budget);
  WordCounts counts;
  LengthCounter::Number total = 0;
  while (counts.by_length.size() <= max_length) {
    const LengthCounter::Number words = counter.next();
    total += words;
    counts.by_length.push_back(words.str());
  }
  counts.total = total.str();
  return counts;
}

}  // namespace af
