#include "libauto/regex/glushkov.hpp"

#include "libauto/regex/assemble.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace {

/// Sets of positions as linked lists, joined in constant time. A position is in one live set at a time.
class PositionSets {
 public:
  struct Set {
    State head = kNone;
    State tail = kNone;
  };

  Set single(State position) {
    next_.resize(position + 1, kNone);
    return {position, position};
  }
  Set join(Set first, Set second) {
    if (first.head == kNone) return second;
    if (second.head == kNone) return first;
    next_[first.tail] = second.head;
    return {first.head, second.tail};
  }
  template <class Visit>
  void for_each(Set set, Visit visit) const {
    for (State position = set.head; position != kNone; position = next_[position]) visit(position);
  }

 private:
  std::vector<State> next_;
};

class PositionAutomaton {
 public:
  PositionAutomaton(const Alphabet& alphabet, Budget& budget) : alphabet_(alphabet), budget_(budget) {}

  Nfa build(const std::vector<Regex::Node>& tree, std::vector<State>& state_of) {
    const PositionSets::Set start = lasts_.single(0);
    for (const Regex::Node& node : tree) facts_.push_back(facts_of(node));
    const Facts& whole = facts_.back();
    follow(start, whole.first);
    std::vector<State> accepting;
    lasts_.for_each(whole.last, [&](State position) { accepting.push_back(position); });
    if (whole.nullable) accepting.push_back(0);
    return regex::in_breadth_first_order({static_cast<State>(symbol_at_.size()), std::move(edges_)}, 0,
                                         accepting, alphabet_, state_of);
  }

 private:
  struct Facts {
    bool nullable = false;
    PositionSets::Set first = {};
    PositionSets::Set last = {};
    bool loops = false;  ///< its first positions already follow its last ones
  };

  Facts facts_of(const Regex::Node& node) {
    using Op = Regex::Op;
    if (node.op == Op::kEmptySet || node.op == Op::kEmptyWord) return {node.op == Op::kEmptyWord};
    if (arity(node.op) == 0) {
      const auto position = static_cast<State>(symbol_at_.size());
      symbol_at_.push_back(node.op == Op::kAny ? kNone : node.left);
      return {false, firsts_.single(position), lasts_.single(position)};
    }
    const Facts left = facts_[node.left];
    if (arity(node.op) == 1) {
      const bool repeats = node.op != Op::kOptional;
      if (repeats && !left.loops) follow(left.last, left.first);
      return {left.nullable || node.op != Op::kPlus, left.first, left.last, repeats || left.loops};
    }
    const Facts right = facts_[node.right];
    if (node.op == Op::kUnion) {
      return {left.nullable || right.nullable, firsts_.join(left.first, right.first),
              lasts_.join(left.last, right.last)};
    }
    follow(left.last, right.first);
    return {left.nullable && right.nullable,
            left.nullable ? firsts_.join(left.first, right.first) : left.first,
            right.nullable ? lasts_.join(left.last, right.last) : right.last};
  }

  void follow(PositionSets::Set sources, PositionSets::Set targets) {
    if (targets.head == kNone) return;
    lasts_.for_each(sources, [&](State source) {
      firsts_.for_each(targets, [&](State target) {
        const Symbol symbol = symbol_at_[target];
        if (symbol != kNone) edges_.push_back({source, symbol, target});
        for (Symbol any = 0; symbol == kNone && any < alphabet_.size(); ++any)
          edges_.push_back({source, any, target});
        budget_.spend();
        budget_.hold(edges_.size());
      });
    });
  }

  const Alphabet& alphabet_;
  Budget& budget_;
  PositionSets firsts_;
  PositionSets lasts_;
  std::vector<Symbol> symbol_at_{kNone};  ///< kNone for the start, and for Σ
  std::vector<Facts> facts_;
  std::vector<Edge> edges_;
};

}  // namespace

Nfa glushkov(const Regex& regex, Budget& budget, GlushkovSteps* steps) {
  std::vector<Regex::Node> tree = expand_repeats(regex.nodes, budget);
  std::vector<State> state_of;
  Nfa nfa = PositionAutomaton(regex.alphabet, budget).build(tree, state_of);
  if (steps != nullptr) *steps = {{regex.alphabet, std::move(tree)}, std::move(state_of)};
  return nfa;
}

}  // namespace af
