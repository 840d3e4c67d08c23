#include "libauto/parsing/lookahead.hpp"

// Each set includes some others. That makes a graph, and a terminal is in the sets that its own FIRST
// reaches.
namespace af {
namespace {

class InclusionGraph {
 public:
  explicit InclusionGraph(const DottedGrammar& grammar)
      : symbols_(grammar.symbol_count()), successors_(2 * symbols_ + grammar.dot_count()) {
    const std::vector<bool> reached = reachable_symbols(grammar);
    for (Symbol left = 0; left < symbols_; ++left) {
      for (std::uint32_t dot : grammar.rules_of(left)) {
        successors_[after(dot)].push_back(left);
        for (; grammar.next(dot) != kNone; ++dot) {
          const Symbol next = grammar.next(dot);
          successors_[next].push_back(after(dot));
          if (grammar.nullable(next)) successors_[after(dot + 1)].push_back(after(dot));
          if (!reached[left] || !grammar.is_nonterminal(next)) continue;
          successors_[after(dot + 1)].push_back(follow(next));
          if (grammar.shortest_after(dot + 1) == 0) successors_[follow(left)].push_back(follow(next));
        }
      }
    }
  }

  // The nodes are FIRST of each symbol, FOLLOW of each symbol, and FIRST of what is after each dot.
  std::uint32_t follow(Symbol symbol) const { return symbols_ + symbol; }
  std::uint32_t after(std::uint32_t dot) const { return 2 * symbols_ + dot; }
  std::size_t size() const { return successors_.size(); }
  const std::vector<std::uint32_t>& successors(std::uint32_t node) const { return successors_[node]; }

 private:
  static std::vector<bool> reachable_symbols(const DottedGrammar& grammar) {
    std::vector<bool> reached(grammar.symbol_count());
    for (std::vector<Symbol> stack = {grammar.root()}; !stack.empty();) {
      const Symbol symbol = stack.back();
      stack.pop_back();
      if (reached[symbol]) continue;
      reached[symbol] = true;
      for (std::uint32_t dot : grammar.rules_of(symbol)) {
        for (; grammar.next(dot) != kNone; ++dot) stack.push_back(grammar.next(dot));
      }
    }
    return reached;
  }

  std::uint32_t symbols_;
  std::vector<std::vector<std::uint32_t>> successors_;
};

}  // namespace

Lookahead first_and_follow(const DottedGrammar& grammar, Budget& budget) {
  const InclusionGraph graph(grammar);
  Lookahead sets;
  sets.first.resize(grammar.symbol_count());
  sets.follow.resize(grammar.symbol_count());
  sets.rule_first.resize(grammar.dot_count());
  std::vector<Symbol> last_added(graph.size(), kNone);
  std::uint64_t held = 0;
  for (Symbol terminal = 0; terminal <= grammar.terminal_count(); ++terminal) {
    const bool is_end = terminal == grammar.terminal_count();
    for (std::vector<std::uint32_t> stack = {is_end ? graph.follow(grammar.root()) : terminal};
         !stack.empty();) {
      const std::uint32_t node = stack.back();
      stack.pop_back();
      budget.spend();
      if (last_added[node] == terminal) continue;
      last_added[node] = terminal;
      stack.insert(stack.end(), graph.successors(node).begin(), graph.successors(node).end());
      if (node < graph.follow(0)) {
        sets.first[node].push_back(terminal);
      } else if (node < graph.after(0)) {
        sets.follow[node - graph.follow(0)].push_back(terminal);
      } else if (grammar.begins_rule(node - graph.after(0))) {
        sets.rule_first[node - graph.after(0)].push_back(terminal);
      }
      budget.hold(++held);
    }
  }
  return sets;
}

}  // namespace af
