// A left-linear grammar is the mirror image of the right-linear one of the reversed automaton,
// so one construction gives both.

#include <algorithm>
#include <utility>

#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/grammar/naming.hpp"

namespace af {
namespace {

Names nonterminals_for_states(const Nfa& nfa) {
  Names names;
  for (State state = 0; state < nfa.states.size(); ++state) {
    const std::string name = nfa.states[state];
    const bool is_number =
        name.find_first_not_of("0123456789") == std::string::npos;  // it would look like a terminal
    std::string free = is_number ? "X_" + name : name;
    for (std::uint32_t times = 0;
         nfa.alphabet.contains(free) || names.contains(free) || (free != name && nfa.states.contains(free));
         ++times) {
      free = primed("X_" + name, times);
    }
    names.intern(free);
  }
  return names;
}

/// Writes the rules state by state, those of the start symbol first.
class LinearRules {
 public:
  LinearRules(const Nfa& nfa, const NfaToGrammarOptions& options, Budget& budget, NfaToGrammarSteps* steps)
      : options_(options),
        budget_(budget),
        steps_(steps),
        moves_(options.left_linear ? nfa.moves.reversed() : nfa.moves),
        begins_(options.left_linear ? members(nfa.accepting) : nfa.starts),
        ends_(nfa.states.size()),
        grammar_{.alphabet = nfa.alphabet, .nonterminals = nonterminals_for_states(nfa)} {
    for (const State state : options.left_linear ? nfa.starts : members(nfa.accepting)) ends_[state] = true;
  }

  Grammar build() && {
    if (begins_.size() == 1) {
      grammar_.start = begins_[0];
      add_state(grammar_.start);
    } else {
      grammar_.start = add_nonterminal(grammar_, "S");
      for (const State state : begins_) add_other(grammar_.start, {GrammarSymbol::nonterminal(state)});
    }
    for (State state = 0; state < ends_.size(); ++state) {
      if (state != grammar_.start) add_state(state);
    }
    return std::move(grammar_);
  }

 private:
  void add(std::uint32_t head, Form right) {
    if (options_.left_linear) std::ranges::reverse(right);
    grammar_.rules.push_back({{GrammarSymbol::nonterminal(head)}, std::move(right)});
    budget_.spend();
  }

  void add_other(std::uint32_t head, Form right) {
    add(head, std::move(right));
    if (steps_ != nullptr) steps_->other_rules.push_back(grammar_.rules.back());
  }

  void add_state(State state) {
    Symbol ended_on = kNone;  // A row is sorted by symbol, so this is enough to write p → a once.
    for (const Move& move : moves_.from(state)) {
      if (move.symbol == kEpsilon && move.target == state) continue;
      const Form read = move.symbol == kEpsilon ? Form{} : Form{GrammarSymbol::terminal(move.symbol)};
      Form going_on = read;
      going_on.push_back(GrammarSymbol::nonterminal(move.target));
      const std::size_t first = grammar_.rules.size();
      add(state, std::move(going_on));
      if (!options_.epsilon_rules && ends_[move.target] &&
          std::exchange(ended_on, move.symbol) != move.symbol) {
        add(state, read);
      }
      if (steps_ == nullptr) continue;
      const Edge edge = options_.left_linear ? Edge{move.target, move.symbol, state}
                                             : Edge{state, move.symbol, move.target};
      steps_->moves.push_back({edge, {grammar_.rules.begin() + first, grammar_.rules.end()}});
    }
    if (ends_[state] && ended_on != kEpsilon &&
        (options_.epsilon_rules || std::ranges::binary_search(begins_, state))) {
      add_other(state, {});
    }
  }

  NfaToGrammarOptions options_;
  Budget& budget_;
  NfaToGrammarSteps* steps_;
  MoveTable moves_;
  std::vector<State> begins_;
  std::vector<bool> ends_;
  Grammar grammar_;
};

}  // namespace

Grammar nfa_to_grammar(const Nfa& nfa, const NfaToGrammarOptions& options, Budget& budget,
                       NfaToGrammarSteps* steps) {
  Grammar grammar = LinearRules(nfa, options, budget, steps).build();
  if (steps != nullptr) steps->whole = grammar;
  const std::vector<bool> stays = generating(grammar);
  std::erase_if(grammar.rules, [&](const Rule& rule) { return !nonterminals_within(rule.right, stays); });
  if (options.left_linear) {
    // Here the dead states are the nonterminals that the start does not reach.
    const std::vector<bool> is_live = reachable(grammar);
    std::erase_if(grammar.rules, [&](const Rule& rule) { return !is_live[head_of(rule)]; });
  }
  return with_nonterminals_in_order(std::move(grammar));
}

}  // namespace af
