#include "libauto/parsing/tree.hpp"

namespace af {
namespace {

// Follows each item's first link, which leads to earlier items and so comes to an end. A word has a second
// tree exactly if this walk meets a choice; taking the other way there, once, gives that tree.
class TreeWalk {
 public:
  TreeWalk(const Chart& chart, bool deviate) : chart_(chart), grammar_(chart.grammar()), deviate_(deviate) {}

  bool met_no_choice() const { return deviate_; }

  ParseTree run(Budget& budget) {
    ParseTree tree;
    tasks_ = {chart_.word().empty() ? Task{Task::kEmpty, grammar_.root()}
                                    : Task{Task::kFinished, chart_.accepting_item()}};
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (task.kind == Task::kFinished) {
        open_finished(task.value);
      } else if (task.kind == Task::kEmpty) {
        open_empty(task.value);
      } else if (task.value != kNone) {
        tree.rules.push_back(task.value);
      }
      budget.spend();
      budget.hold(tree.rules.size() + tasks_.size());
    }
    return tree;
  }

 private:
  struct Task {
    enum Kind { kRule, kFinished, kEmpty } kind;
    std::uint32_t value;  // a rule to write, a finished item, or a symbol that derives ε
  };

  const Chart::Link& link_of(std::uint32_t item) {
    const Chart::Link* second = deviate_ ? chart_.second_link(item) : nullptr;
    if (second == nullptr) return chart_.items()[item].link;
    deviate_ = false;
    return *second;
  }

  void push_child(const Chart::Link& link) {
    if (link.child == Chart::kSkipped) {
      tasks_.push_back({Task::kEmpty, grammar_.next(link.dot)});
    } else if (link.child != Chart::kScanned) {
      tasks_.push_back({Task::kFinished, link.child});
    }
  }

  // Pushes the children before `dot`, last first, and then the rule.
  void push_node(std::uint32_t dot, std::uint32_t item) {
    while (item != kNone) {
      const Chart::Link& link = link_of(item);
      push_child(link);
      dot = link.dot;
      item = link.previous;
    }
    for (; !grammar_.begins_rule(dot); --dot) tasks_.push_back({Task::kEmpty, grammar_.next(dot - 1)});
    tasks_.push_back({Task::kRule, grammar_.rule(dot)});
  }

  void open_finished(std::uint32_t item) {
    const Chart::Link& link = link_of(item);
    push_child(link);
    push_node(link.dot, link.previous);
    if (!chart_.goes_up_chain(link)) return;
    for (std::uint32_t below = link.previous; chart_.items()[below].top != kNone;) {
      passed_.clear();
      below = chart_.item_above(below, &passed_);
      for (const std::uint32_t dot : passed_) push_node(dot, kNone);
      push_node(chart_.items()[below].dot, below);
    }
  }

  void open_empty(Symbol symbol) {
    std::uint32_t dot = grammar_.shortest_rule(symbol);
    for (const std::uint32_t other : deviate_ ? grammar_.rules_of(symbol) : Lists::List()) {
      if (other == dot || grammar_.shortest_after(other) != 0) continue;
      dot = other;
      deviate_ = false;
      break;
    }
    while (grammar_.next(dot) != kNone) ++dot;
    push_node(dot, kNone);
  }

  const Chart& chart_;
  const DottedGrammar& grammar_;
  bool deviate_;
  std::vector<Task> tasks_;
  std::vector<std::uint32_t> passed_;
};

// For each node, the index after its subtree.
std::vector<std::uint32_t> subtree_ends(const Grammar& grammar, const ParseTree& tree) {
  std::vector<std::uint32_t> ends(tree.rules.size());
  for (auto node = static_cast<std::uint32_t>(ends.size()); node-- > 0;) {
    ends[node] = node + 1;
    for (const GrammarSymbol symbol : grammar.rules[tree.rules[node]].right) {
      if (!symbol.is_terminal) ends[node] = ends[ends[node]];
    }
  }
  return ends;
}

Derivation leftmost_derivation(const Grammar& grammar, const ParseTree& tree) {
  Derivation derivation;
  Form rest = {GrammarSymbol::nonterminal(grammar.start)};  // last symbol first
  std::uint32_t position = 0;
  for (const std::uint32_t rule : tree.rules) {
    for (; rest.back().is_terminal; ++position) rest.pop_back();
    rest.pop_back();
    rest.insert(rest.end(), grammar.rules[rule].right.rbegin(), grammar.rules[rule].right.rend());
    derivation.steps.push_back({rule, position});
  }
  return derivation;
}

Derivation rightmost_derivation(const Grammar& grammar, const ParseTree& tree) {
  const std::vector<std::uint32_t> ends = subtree_ends(grammar, tree);
  Derivation derivation;
  std::vector<std::uint32_t> form = {
      0};  // the nodes of the form up to its last nonterminal; kNone: a terminal
  while (!form.empty()) {
    const std::uint32_t node = form.back();
    form.pop_back();
    if (node == kNone) continue;
    derivation.steps.push_back({tree.rules[node], static_cast<std::uint32_t>(form.size())});
    std::uint32_t child = node + 1;
    for (const GrammarSymbol symbol : grammar.rules[tree.rules[node]].right) {
      form.push_back(symbol.is_terminal ? kNone : child);
      if (!symbol.is_terminal) child = ends[child];
    }
  }
  return derivation;
}

}  // namespace

ParseTree parse_tree(const Chart& chart, Budget& budget) { return TreeWalk(chart, false).run(budget); }

std::optional<ParseTree> other_parse_tree(const Chart& chart, Budget& budget) {
  TreeWalk walk(chart, true);
  ParseTree tree = walk.run(budget);
  if (walk.met_no_choice()) return std::nullopt;
  return tree;
}

Derivation derivation_of(const Grammar& grammar, const ParseTree& tree, DerivationOrder order) {
  return order == DerivationOrder::kLeftmost ? leftmost_derivation(grammar, tree)
                                             : rightmost_derivation(grammar, tree);
}

void apply_step(const Grammar& grammar, Derivation::Step step, Form& form) {
  const Rule& rule = grammar.rules[step.rule];
  const auto place = form.begin() + step.position;
  form.insert(form.erase(place, place + static_cast<std::ptrdiff_t>(rule.left.size())), rule.right.begin(),
              rule.right.end());
}

}  // namespace af
