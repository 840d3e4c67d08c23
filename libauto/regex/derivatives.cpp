// A derivative is kept multiplied out, as a set of products (Antimirov, 1996). Sets make union associative,
// commutative and idempotent, so there are finitely many. A product is a linked list of subexpressions, and
// equal subexpressions and equal tails have one number, so comparing derivatives is comparing numbers.
#include "libauto/regex/derivatives.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "libauto/core/lists.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace {

class Deriver {
  using Op = Regex::Op;
  using Product = std::uint32_t;
  static constexpr Product kEmptyProduct = 0;

 public:
  Deriver(const Regex& regex, Budget& budget) : alphabet_(regex.alphabet), budget_(budget) {
    products_.intern({});
    std::vector<std::uint32_t> shared;
    for (Regex::Node node : expand_repeats(regex.nodes, budget)) {
      if (arity(node.op) >= 1) node.left = shared[node.left];
      if (arity(node.op) == 2) node.right = shared[node.right];
      shared.push_back(share(node));
    }
    std::vector<Product> start;
    add_alternatives(prepend(shared.back(), kEmptyProduct), start);
    state_for(start);
  }

  Nfa build() {
    Nfa nfa{alphabet_, {}, {0}, {}, {}};
    for (State state = 0; state < states_.size(); ++state) {
      std::vector<Move> steps;
      nfa.accepting.push_back(derive(state, steps));
      std::sort(steps.begin(), steps.end());
      for (std::size_t at = 0; at < steps.size();) {
        const Symbol symbol = steps[at].symbol;
        std::vector<Product> derivative;
        for (; at < steps.size() && steps[at].symbol == symbol; ++at)
          add_alternatives(steps[at].target, derivative);
        if (!derivative.empty()) nfa.moves.add(symbol, state_for(derivative));
      }
      nfa.moves.end_row();
    }
    nfa.states = Names::numbered(states_.size());
    return nfa;
  }

  DerivativeSteps expressions() const {
    DerivativeSteps steps{nodes_, {}};
    const auto add = [&](Regex::Node node) {
      steps.nodes.push_back(node);
      return static_cast<std::uint32_t>(steps.nodes.size() - 1);
    };
    std::vector<std::uint32_t> node_of{add({Op::kEmptyWord})};
    for (Product product = 1; product < products_.size(); ++product) {
      const std::uint32_t head = products_[product][0];
      const Product tail = products_[product][1];
      node_of.push_back(tail == kEmptyProduct ? head : add({Op::kConcat, head, node_of[tail]}));
    }
    for (State state = 0; state < states_.size(); ++state) {
      std::uint32_t sum = kNone;
      for (const Product product : states_[state]) {
        sum = sum == kNone ? node_of[product] : add({Op::kUnion, node_of[product], sum});
      }
      steps.roots.push_back(sum == kNone ? add({Op::kEmptySet}) : sum);
    }
    return steps;
  }

 private:
  std::uint32_t share(const Regex::Node& node) {
    const auto entry =
        node_numbers_.intern(std::array{static_cast<std::uint32_t>(node.op), node.left, node.right});
    if (entry.is_new) nodes_.push_back(node);
    return entry.index;
  }

  /// The product of a subexpression and `tail`; kNone for ∅.
  Product prepend(std::uint32_t node, Product tail) {
    factors_.assign(1, node);
    while (!factors_.empty()) {
      const std::uint32_t last = factors_.back();
      factors_.pop_back();
      budget_.spend(8);
      if (nodes_[last].op == Op::kEmptySet) return kNone;
      if (nodes_[last].op == Op::kConcat) {
        factors_.insert(factors_.end(), {nodes_[last].left, nodes_[last].right});
      } else if (nodes_[last].op != Op::kEmptyWord) {
        tail = products_.intern(std::array{last, tail}).index;
      }
    }
    budget_.hold(products_.size());
    return tail;
  }

  /// Adds `product` to a set, taken apart if it is a lone union.
  void add_alternatives(Product product, std::vector<Product>& set) {
    std::vector<Product> pending{product};
    while (!pending.empty()) {
      const Product next = pending.back();
      pending.pop_back();
      if (next == kNone) continue;
      const bool is_lone = next != kEmptyProduct && products_[next][1] == kEmptyProduct;
      const Regex::Node head = is_lone ? nodes_[products_[next][0]] : Regex::Node{};
      if (head.op != Op::kUnion) {
        set.push_back(next);
        continue;
      }
      pending.push_back(prepend(head.right, kEmptyProduct));
      pending.push_back(prepend(head.left, kEmptyProduct));
    }
  }

  State state_for(std::vector<Product>& set) {
    std::sort(set.begin(), set.end());
    set.erase(std::unique(set.begin(), set.end()), set.end());
    const ListIndex::Entry state = states_.intern(set);
    // A large set counts as several states, by what it costs to sort.
    constexpr std::size_t kComparisonsPerState = 32;
    if (state.is_new) comparisons_ += set.size() * std::bit_width(set.size());
    budget_.hold(std::max<std::size_t>(states_.size(), comparisons_ / kComparisonsPerState));
    return state.index;
  }

  /// Unfolds each product until it begins with a symbol; `steps` receives that symbol and the rest.
  /// Returns whether the state's expression has the empty word.
  bool derive(State state, std::vector<Move>& steps) {
    bool nullable = false;
    std::vector<Product> pending(states_[state].begin(), states_[state].end());
    while (!pending.empty()) {
      const Product product = pending.back();
      pending.pop_back();
      if (product == kNone) continue;
      seen_in_.resize(products_.size(), kNone);
      if (std::exchange(seen_in_[product], state) == state) continue;
      budget_.spend(8);
      nullable = nullable || product == kEmptyProduct;
      if (product == kEmptyProduct) continue;
      const Regex::Node head = nodes_[products_[product][0]];
      const Product tail = products_[product][1];
      if (head.op == Op::kSymbol) steps.push_back({head.left, tail});
      for (Symbol any = 0; head.op == Op::kAny && any < alphabet_.size(); ++any) steps.push_back({any, tail});
      if (head.op == Op::kStar || head.op == Op::kOptional) pending.push_back(tail);
      if (head.op == Op::kUnion) pending.push_back(prepend(head.right, tail));
      if (head.op == Op::kUnion || head.op == Op::kOptional) pending.push_back(prepend(head.left, tail));
      if (head.op == Op::kStar || head.op == Op::kPlus) {
        pending.push_back(prepend(head.left, prepend(share({Op::kStar, head.left}), tail)));
      }
    }
    budget_.spend(steps.size());
    return nullable;
  }

  const Alphabet& alphabet_;
  Budget& budget_;
  std::vector<Regex::Node> nodes_;
  ListIndex node_numbers_;
  ListIndex products_;  ///< each is {first factor, the rest}
  ListIndex states_;    ///< each is a sorted set of products
  std::size_t comparisons_ = 0;
  std::vector<State> seen_in_;
  std::vector<std::uint32_t> factors_;
};

}  // namespace

Nfa derivative_automaton(const Regex& regex, Budget& budget, DerivativeSteps* steps) {
  Deriver deriver(regex, budget);
  Nfa nfa = deriver.build();
  if (steps != nullptr) *steps = deriver.expressions();
  return nfa;
}

}  // namespace af
