#include "libauto/parsing/dotted.hpp"

#include <functional>
#include <queue>
#include <tuple>

namespace af {

DottedGrammar::DottedGrammar(const Grammar& grammar, Keep keep)
    : terminals_(grammar.alphabet.size()), root_(terminals_ + grammar.nonterminals.size()) {
  lay_out(grammar);
  find_shortest_words();
  shortest_after_.assign(dots_.size(), 0);
  std::vector<std::uint32_t> owner(dots_.size(), kNone);
  for (std::uint32_t dot = dot_count(); dot-- > 0;) {
    if (next(dot) != kNone)
      shortest_after_[dot] = add_lengths(shortest_[next(dot)], shortest_after_[dot + 1]);
    if (begins_rule(dot) && (keep == Keep::kAllRules || shortest_after_[dot] != kNoLength))
      owner[dot] = left(dot);
  }
  rules_of_ = Lists::grouped(owner, symbol_count());
}

void DottedGrammar::lay_out(const Grammar& grammar) {
  dots_ = {{terminals_ + grammar.start, root_, kNone}, {kNone, root_, kNone}};
  ListIndex seen;
  std::vector<Symbol> symbols;
  for (std::uint32_t index = 0; index < grammar.rules.size(); ++index) {
    const Rule& rule = grammar.rules[index];
    const Symbol head = number_of(rule.left.front());
    symbols = {head};
    for (const GrammarSymbol symbol : rule.right) symbols.push_back(number_of(symbol));
    if (!seen.intern(symbols).is_new) continue;
    for (const GrammarSymbol symbol : rule.right) dots_.push_back({number_of(symbol), head, index});
    dots_.push_back({kNone, head, index});
  }
}

// Knuth's generalisation of Dijkstra's algorithm, by length and then by the size of the tree.
void DottedGrammar::find_shortest_words() {
  struct Sum {
    std::uint32_t first_dot = 0;
    std::uint32_t unknown = 0;
    std::uint64_t length = 0;
    std::uint64_t size = 1;
  };
  std::vector<Sum> sums;
  std::vector<std::uint32_t> sum_of(dots_.size());
  std::vector<std::uint32_t> symbol_at(dots_.size());
  using Offer = std::tuple<std::uint64_t, std::uint64_t, Symbol, std::uint32_t>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (std::uint32_t dot = 0; dot < dot_count(); ++dot) {
    if (begins_rule(dot)) sums.push_back({dot});
    sum_of[dot] = static_cast<std::uint32_t>(sums.size() - 1);
    symbol_at[dot] = next(dot);
    if (next(dot) != kNone) {
      ++sums.back().unknown;
    } else if (begins_rule(dot)) {
      offers.emplace(0, 1, left(dot), dot);
    }
  }
  for (Symbol terminal = 0; terminal < terminals_; ++terminal) offers.emplace(1, 0, terminal, kNone);

  const Lists uses = Lists::grouped(symbol_at, symbol_count());
  shortest_.assign(symbol_count(), kNoLength);
  shortest_rule_.assign(symbol_count(), kNone);
  while (!offers.empty()) {
    const auto [length, size, symbol, first_dot] = offers.top();
    offers.pop();
    if (shortest_[symbol] != kNoLength) continue;
    shortest_[symbol] = length;
    shortest_rule_[symbol] = first_dot;
    for (const std::uint32_t dot : uses[symbol]) {
      Sum& sum = sums[sum_of[dot]];
      sum.length = add_lengths(sum.length, length);
      sum.size = add_lengths(sum.size, size);
      if (--sum.unknown == 0) offers.emplace(sum.length, sum.size, left(dot), sum.first_dot);
    }
  }
}

}  // namespace af
