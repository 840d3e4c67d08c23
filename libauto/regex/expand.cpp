#include "libauto/regex/expand.hpp"

#include <algorithm>

namespace af {
namespace {

/// Builds a tree from its nodes in postfix order.
class PostfixTree {
 public:
  void add(Regex::Node node) {
    if (arity(node.op) == 2) node.right = pop();
    if (arity(node.op) >= 1) node.left = pop();
    operands_.push_back(static_cast<std::uint32_t>(nodes_.size()));
    nodes_.push_back(node);
  }
  std::vector<Regex::Node> take() { return std::move(nodes_); }

 private:
  std::uint32_t pop() {
    const std::uint32_t top = operands_.back();
    operands_.pop_back();
    return top;
  }

  std::vector<Regex::Node> nodes_;
  std::vector<std::uint32_t> operands_;
};

std::uint32_t copies_in(const Regex::Node& repeat) {
  return repeat.max == kNone ? std::max(repeat.min, 1U) : repeat.max;
}

/// Joins the copies of a repetition's operand, which are the last operands of `tree`.
void join_copies(const Regex::Node& repeat, PostfixTree& tree) {
  const std::uint32_t copies = copies_in(repeat);
  if (copies == 0) tree.add({Regex::Op::kEmptyWord});
  if (repeat.max == kNone) tree.add({repeat.min == 0 ? Regex::Op::kStar : Regex::Op::kPlus});
  for (std::uint32_t copy = copies; copy > 0; --copy) {
    if (repeat.max != kNone && copy > repeat.min) tree.add({Regex::Op::kOptional});
    if (copy > 1) tree.add({Regex::Op::kConcat});
  }
}

std::vector<Regex::Node> copy_tree(const std::vector<Regex::Node>& nodes, std::uint32_t root, bool expand) {
  struct Visit {
    std::uint32_t node;
    std::uint32_t operands_done;
  };
  PostfixTree tree;
  std::vector<Visit> path{{root, 0}};
  while (!path.empty()) {
    const Regex::Node& node = nodes[path.back().node];
    const bool unrolled = expand && node.op == Regex::Op::kRepeat;
    const std::uint32_t operands = unrolled ? copies_in(node) : static_cast<std::uint32_t>(arity(node.op));
    const std::uint32_t done = path.back().operands_done++;
    if (done < operands) {
      path.push_back({done == 0 || unrolled ? node.left : node.right, 0});
      continue;
    }
    path.pop_back();
    if (unrolled) {
      join_copies(node, tree);
    } else {
      tree.add(node);
    }
  }
  return tree.take();
}

std::uint64_t expanded_size(const std::vector<Regex::Node>& nodes) {
  constexpr std::uint64_t kCeiling = kNone;  // low enough for the product below not to overflow
  std::vector<std::uint64_t> sizes;
  sizes.reserve(nodes.size());
  for (const Regex::Node& node : nodes) {
    std::uint64_t size = 1;
    if (arity(node.op) >= 1) size += sizes[node.left];
    if (arity(node.op) == 2) size += sizes[node.right];
    if (node.op == Regex::Op::kRepeat) size = 1 + size * copies_in(node);
    sizes.push_back(std::min(size, kCeiling));
  }
  return sizes.back();
}

}  // namespace

int arity(Regex::Op op) {
  switch (op) {
    case Regex::Op::kUnion:
    case Regex::Op::kConcat: return 2;
    case Regex::Op::kStar:
    case Regex::Op::kPlus:
    case Regex::Op::kOptional:
    case Regex::Op::kRepeat: return 1;
    default: return 0;
  }
}

std::vector<Regex::Node> subtree(const std::vector<Regex::Node>& nodes, std::uint32_t root) {
  return copy_tree(nodes, root, false);
}

std::vector<Regex::Node> expand_repeats(const std::vector<Regex::Node>& nodes, Budget& budget) {
  if (nodes.empty()) return {{Regex::Op::kEmptySet}};
  const std::uint64_t size = expanded_size(nodes);
  budget.hold(size);
  budget.spend(size);
  return copy_tree(nodes, static_cast<std::uint32_t>(nodes.size() - 1), true);
}

}  // namespace af
