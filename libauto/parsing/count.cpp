#include "libauto/parsing/count.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <deque>
#include <map>
#include <utility>

#include "libauto/parsing/chart.hpp"

// The trees of an item are the sum, over its links, of the product of those of the link's parts. Every item
// has a tree, so one that depends on itself has infinitely many, and so has all that depends on it.
namespace af {
namespace {

class TreeCounter {
 public:
  TreeCounter(const DottedGrammar& grammar, Budget& budget)
      : grammar_(grammar),
        budget_(budget),
        chart_(grammar, Chart::Links::kAll),
        empty_(grammar.symbol_count()) {}

  TreeCount count(const Word& word) {
    for (const Symbol symbol : word) {
      if (!chart_.push(symbol, budget_)) return {};
      count_newest_set();
    }
    if (!chart_.accepted()) return {};
    const Number& total = word.empty() ? empty_trees(grammar_.root()) : trees_[chart_.accepting_item()];
    if (total < 0) return {true, ""};
    budget_.spend(limbs(total) * limbs(total));
    return {false, total.str()};
  }

 private:
  // -1 stands for infinity. No factor is ever 0.
  using Number =
      boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

  static std::uint64_t limbs(const Number& number) { return (number < 1 ? 0 : msb(number) / 64) + 1; }

  void multiply(Number& product, const Number& factor) {
    if (factor == 1) return;
    budget_.spend(limbs(product) * limbs(factor) + 4);
    product = product < 0 || factor < 0 ? Number(-1) : product * factor;
  }
  static void add(Number& sum, const Number& term) { sum = sum < 0 || term < 0 ? Number(-1) : sum + term; }

  // The trees with which a nullable symbol derives ε, depth first; a symbol still open counts as infinite.
  const Number& empty_trees(Symbol wanted) {
    std::vector<std::pair<Symbol, bool>> stack;
    if (empty_[wanted] == 0) stack.emplace_back(wanted, false);
    while (!stack.empty()) {
      const auto [symbol, parts_known] = stack.back();
      stack.pop_back();
      if (!parts_known && empty_[symbol] != 0) continue;
      if (!parts_known) stack.emplace_back(symbol, true);
      Number sum = 0;
      for (std::uint32_t dot : grammar_.rules_of(symbol)) {
        if (grammar_.shortest_after(dot) != 0) continue;
        Number product = 1;
        for (; grammar_.next(dot) != kNone; ++dot) {
          if (parts_known) {
            multiply(product, empty_[grammar_.next(dot)]);
          } else {
            stack.emplace_back(grammar_.next(dot), false);
          }
        }
        add(sum, product);
      }
      empty_[symbol] = parts_known ? sum : Number(-1);
    }
    return empty_[wanted];
  }

  void multiply_by_prediction(Number& product, std::uint32_t dot) {
    for (; !grammar_.begins_rule(dot); --dot) multiply(product, empty_trees(grammar_.next(dot - 1)));
  }

  Number trees_of(const Chart::Link& link) {
    Number product = 1;
    if (link.previous == kNone) {
      multiply_by_prediction(product, link.dot);
    } else {
      product = chart_.goes_up_chain(link) ? chain_trees(link.previous) : trees_[link.previous];
    }
    if (link.child == Chart::kSkipped) multiply(product, empty_trees(grammar_.next(link.dot)));
    if (link.child < Chart::kSkipped) multiply(product, trees_[link.child]);
    return product;
  }

  const Number& chain_trees(std::uint32_t item) const {
    const auto found = chains_.find(item);
    return found == chains_.end() ? trees_[item] : found->second;
  }

  // Kahn's topological order over the links of one set; the items that it never reaches stay infinite.
  void count_newest_set() {
    const std::uint32_t first = chart_.first_item(chart_.word().size());
    const auto size = static_cast<std::uint32_t>(chart_.items().size() - first);
    const std::vector<Chart::LinkTo>& links = chart_.newest_links();
    trees_.resize(first + size);
    open_links_.assign(size, 0);
    first_user_.assign(size, kNone);
    next_user_.resize(links.size());
    ready_.clear();
    for (std::uint32_t index = 0; index < links.size(); ++index) {
      const Chart::Link& link = links[index].link;
      ++open_links_[links[index].item - first];
      if (link.child == Chart::kScanned) {
        ready_.push_back(index);
      } else {
        const std::uint32_t part = link.child == Chart::kSkipped ? link.previous : link.child;
        next_user_[index] = std::exchange(first_user_[part - first], index);
      }
    }
    while (!ready_.empty()) {
      const Chart::LinkTo& taken = links[ready_.back()];
      ready_.pop_back();
      add(trees_[taken.item], trees_of(taken.link));
      if (--open_links_[taken.item - first] != 0) continue;
      for (std::uint32_t user = first_user_[taken.item - first]; user != kNone; user = next_user_[user]) {
        ready_.push_back(user);
      }
    }
    for (std::uint32_t item = first; item < first + size; ++item) {
      if (open_links_[item - first] != 0) trees_[item] = -1;
      if (chart_.items()[item].top != kNone) count_chain(item);
      limbs_held_ += limbs(trees_[item]);
    }
    budget_.hold(limbs_held_);
  }

  void count_chain(std::uint32_t item) {
    std::vector<std::uint32_t> passed;
    Number product = trees_[item];
    multiply(product, chain_trees(chart_.item_above(item, &passed)));
    for (const std::uint32_t dot : passed) multiply_by_prediction(product, dot);
    if (product == trees_[item]) return;
    limbs_held_ += limbs(product);
    chains_.emplace(item, std::move(product));
  }

  const DottedGrammar& grammar_;
  Budget& budget_;
  Chart chart_;
  std::vector<Number> empty_;  // 0 until it is known
  std::deque<Number> trees_;
  std::map<std::uint32_t, Number>
      chains_;  // the product up an item's chain, unless it is the item's own count
  std::uint64_t limbs_held_ = 0;
  std::vector<std::uint32_t> open_links_;
  std::vector<std::uint32_t> first_user_;
  std::vector<std::uint32_t> next_user_;
  std::vector<std::uint32_t> ready_;
};

}  // namespace

TreeCount count_trees(const DottedGrammar& grammar, const Word& word, Budget& budget) {
  return TreeCounter(grammar, budget).count(word);
}

}  // namespace af
