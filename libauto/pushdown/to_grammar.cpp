#include "libauto/pushdown/to_grammar.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "libauto/core/lists.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/pushdown/acceptance.hpp"

namespace af {
namespace {

// A goal is a state and a pile of stack symbols. Its ends are the states in which the automaton can be once
// it has popped the pile. They are found by saturation, for the goals that the start configuration asks for.
class PopRelation {
 public:
  static constexpr std::uint32_t kNoPile = kNone;
  struct Pile {
    Symbol top;
    std::uint32_t below;
    std::uint32_t height;
  };

  PopRelation(const Pda& pda, Budget& budget) : pda_(pda) {
    for (std::uint32_t index = 0; index < pda.moves.size(); ++index) {
      const PdaMove& move = pda.moves[index];
      moves_[{move.source, move.pop.front()}].push_back(index);
      std::uint32_t pushed = kNoPile;
      for (auto symbol = move.push.rbegin(); symbol != move.push.rend(); ++symbol)
        pushed = pile(*symbol, pushed);
      pushed_.push_back(pushed);
    }
    goal(pda.start, pile(pda.stack_start, kNoPile));
    for (std::uint32_t opened = 0; opened < goals_.size() || !news_.empty();) {
      if (news_.empty()) {
        open(opened++);
      } else {
        const auto [listener, end] = news_.back();
        news_.pop_back();
        if (listener.then == kNoPile) {
          add_end(listener.goal, end);
        } else {
          listen(goal(end, listener.then), {listener.goal, kNoPile});
        }
      }
      budget.spend(16);
      budget.hold(held_ + news_.size());
    }
  }

  std::uint32_t pile(Symbol top, std::uint32_t below) {
    const auto entry = pile_keys_.intern(std::array{top, below});
    if (entry.is_new) piles_.push_back({top, below, below == kNoPile ? 1 : piles_[below].height + 1});
    return entry.index;
  }
  Pile operator[](std::uint32_t pile) const { return piles_[pile]; }
  std::uint32_t pushed_by(std::uint32_t move) const { return pushed_[move]; }
  const std::vector<std::uint32_t>& moves_from(State state, Symbol top) { return moves_[{state, top}]; }
  // Only for goals that were asked for.
  const std::set<State>& ends(State state, std::uint32_t pile) const {
    return goals_[goal_keys_.find(std::array{state, pile})].ends;
  }

 private:
  // Each end of the goal listened to is one of `goal`, once the pile `then` is popped too.
  struct Listener {
    std::uint32_t goal;
    std::uint32_t then;
  };
  struct Goal {
    std::set<State> ends;
    std::vector<Listener> listeners;
  };

  std::uint32_t goal(State state, std::uint32_t pile) {
    const auto entry = goal_keys_.intern(std::array{state, pile});
    if (entry.is_new) goals_.emplace_back();
    return entry.index;
  }

  void open(std::uint32_t index) {
    const State state = goal_keys_[index][0];
    if (goal_keys_[index][1] == kNoPile) return add_end(index, state);
    const Pile whole = piles_[goal_keys_[index][1]];
    if (whole.below != kNoPile) return listen(goal(state, pile(whole.top, kNoPile)), {index, whole.below});
    for (const std::uint32_t move : moves_from(state, whole.top)) {
      listen(goal(pda_.moves[move].target, pushed_[move]), {index, kNoPile});
    }
  }

  void listen(std::uint32_t index, Listener listener) {
    ++held_;
    goals_[index].listeners.push_back(listener);
    for (const State end : goals_[index].ends) news_.emplace_back(listener, end);
  }

  void add_end(std::uint32_t index, State end) {
    if (!goals_[index].ends.insert(end).second) return;
    ++held_;
    for (const Listener& listener : goals_[index].listeners) news_.emplace_back(listener, end);
  }

  const Pda& pda_;
  std::map<std::pair<State, Symbol>, std::vector<std::uint32_t>> moves_;
  std::vector<std::uint32_t> pushed_;
  ListIndex pile_keys_;
  std::vector<Pile> piles_;
  ListIndex goal_keys_;
  std::vector<Goal> goals_;
  std::vector<std::pair<Listener, State>> news_;
  std::size_t held_ = 0;
};

// Writes the rules of the triples that the start symbol reaches, leaving out all that cannot be finished.
class TripleWriter {
 public:
  TripleWriter(const Pda& pda, Budget& budget)
      : pda_(pda),
        budget_(budget),
        relation_(pda, budget),
        tallest_spelled_(pda.states.size() <= 8 ? 3 : 2) {}

  Grammar write() {
    grammar_.alphabet = pda_.alphabet;
    add_nonterminal("S");
    triples_.intern({});
    const std::uint32_t first_pile = relation_.pile(pda_.stack_start, PopRelation::kNoPile);
    for (const State end : relation_.ends(pda_.start, first_pile))
      add_rule(0, {triple(pda_.start, first_pile, end)}, kNone);
    for (std::uint32_t head = 1; head < triples_.size(); ++head) {
      const Rest whole{{}, triples_[head][0], triples_[head][1]};
      const State end = triples_[head][2];
      if (relation_[whole.pile].height > 1) {
        add_rules(head, whole, end, kNone);
        continue;
      }
      for (const std::uint32_t index : relation_.moves_from(whole.state, relation_[whole.pile].top)) {
        const PdaMove& move = pda_.moves[index];
        budget_.spend(8);
        if (!relation_.ends(move.target, relation_.pushed_by(index)).contains(end)) continue;
        const Form read = move.read == kEpsilon ? Form() : Form{GrammarSymbol::terminal(move.read)};
        add_rules(head, {read, move.target, relation_.pushed_by(index)}, end, index);
      }
    }
    return std::move(grammar_);
  }

  std::vector<std::uint32_t> move_of;

 private:
  // A right side so far, and the pile that is still to be popped from a state.
  struct Rest {
    Form right;
    State state;
    std::uint32_t pile;
  };

  void add_nonterminal(std::string name) {
    while (grammar_.alphabet.contains(name) || grammar_.nonterminals.contains(name)) name += "'";
    grammar_.nonterminals.intern(name);
  }

  GrammarSymbol triple(State from, std::uint32_t pile, State to) {
    const auto entry = triples_.intern(std::array{from, pile, to});
    if (entry.is_new) {
      std::string symbols;
      for (; pile != PopRelation::kNoPile; pile = relation_[pile].below)
        symbols += pda_.stack_alphabet[relation_[pile].top];
      budget_.spend(symbols.size());
      add_nonterminal(filled("[{},{},{}]", pda_.states[from], symbols, pda_.states[to]));
    }
    return GrammarSymbol::nonterminal(entry.index);
  }

  void add_rule(std::uint32_t head, Form right, std::uint32_t move) {
    if (!written_.intern(key_of(head, right)).is_new) return;
    grammar_.rules.push_back({{GrammarSymbol::nonterminal(head)}, std::move(right)});
    move_of.push_back(move);
    budget_.hold(2 * grammar_.rules.size());
  }

  static std::vector<std::uint32_t> key_of(std::uint32_t head, const Form& right) {
    std::vector<std::uint32_t> key = {head};
    for (const GrammarSymbol symbol : right) key.push_back(2 * symbol.index + (symbol.is_terminal ? 1 : 0));
    return key;
  }

  // The states between the top of the pile and what is below it, on the way to `end`.
  std::vector<State> middle_states(const Rest& rest, State end) {
    const PopRelation::Pile pile = relation_[rest.pile];
    std::vector<State> states;
    for (const State middle : relation_.ends(rest.state, relation_.pile(pile.top, PopRelation::kNoPile))) {
      budget_.spend(8);
      if (pile.below == PopRelation::kNoPile ? middle == end
                                             : relation_.ends(middle, pile.below).contains(end)) {
        states.push_back(middle);
      }
    }
    return states;
  }

  void add_rules(std::uint32_t head, const Rest& whole, State end, std::uint32_t move) {
    std::vector<Rest> open = {whole};
    for (std::size_t at = 0; at < open.size(); ++at) {  // NOLINT(modernize-loop-convert): the list grows
      Rest rest = std::move(open[at]);
      if (rest.pile == PopRelation::kNoPile) {
        add_rule(head, std::move(rest.right), move);
        continue;
      }
      const PopRelation::Pile pile = relation_[rest.pile];
      const std::vector<State> middles = middle_states(rest, end);
      if (at > 0 && middles.size() > 1 && pile.height >= tallest_spelled_) {
        rest.right.push_back(triple(rest.state, rest.pile, end));
        add_rule(head, std::move(rest.right), move);
        continue;
      }
      for (const State middle : middles) {
        Form right = middle == middles.back() ? std::exchange(rest.right, {}) : rest.right;
        right.push_back(triple(rest.state, relation_.pile(pile.top, PopRelation::kNoPile), middle));
        open.push_back({std::move(right), middle, pile.below});
      }
    }
  }

  const Pda& pda_;
  Budget& budget_;
  PopRelation relation_;
  std::uint32_t tallest_spelled_;  // pushes up to this height always get the book's rules
  Grammar grammar_;
  ListIndex triples_;  // numbered as the nonterminals are
  ListIndex written_;
};

}  // namespace

Grammar pda_to_grammar(const Pda& pda, Budget& budget, PdaToGrammarSteps* steps) {
  budget.hold(std::uint64_t{pda.stack_alphabet.size()} *
              std::count_if(pda.moves.begin(), pda.moves.end(),
                            [](const PdaMove& move) { return move.pop.empty(); }));
  const Pda worked = with_single_pops(pda);
  TripleWriter writer(worked, budget);
  Grammar grammar = writer.write();
  if (steps != nullptr) *steps = {worked, std::move(writer.move_of)};
  return grammar;
}

}  // namespace af
