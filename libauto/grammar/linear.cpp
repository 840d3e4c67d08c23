#include "libauto/grammar/linear.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"

namespace af {
namespace {

bool only_terminals(std::span<const GrammarSymbol> form) {
  return std::ranges::all_of(form, &GrammarSymbol::is_terminal);
}

/// Whether the grammar is to be read as left-linear. Throws if it is neither.
bool leans_left(const Grammar& grammar) {
  const Rule* not_right = find_rule(grammar, [](const Rule& rule) { return !is_right_linear(rule); });
  if (not_right == nullptr) return false;
  const Rule* not_left = find_rule(grammar, [](const Rule& rule) { return !is_left_linear(rule); });
  if (not_left == nullptr) return true;

  const Rule* neither =
      find_rule(grammar, [](const Rule& rule) { return !is_right_linear(rule) && !is_left_linear(rule); });
  if (neither != nullptr) {
    throw Error(tr("the grammar is not regular: {} is neither right-linear nor left-linear",
                   quote_rule(grammar, *neither)),
                is_context_free(grammar) ? tr("gr2pda, cfgparse and cfgnorm take any context-free grammar")
                                         : tr("cfgparse and afwords take grammars of any type"),
                neither->origin);
  }
  throw Error(tr("the grammar is not regular: {} is right-linear, but {} is left-linear",
                 quote_rule(grammar, *not_left), quote_rule(grammar, *not_right)),
              tr("all rules must have their nonterminal at the same end"),
              std::max(not_left, not_right)->origin);
}

/// The terminals of a linear rule, and its nonterminal or kNone.
struct LinearSide {
  Word word;
  std::uint32_t nonterminal = kNone;

  explicit LinearSide(const Form& right) {
    for (const GrammarSymbol symbol : right) {
      if (symbol.is_terminal) {
        word.push_back(symbol.index);
      } else {
        nonterminal = symbol.index;
      }
    }
  }
};

/// `count` names that are not those of nonterminals.
std::vector<std::string> names_for_new_states(const Grammar& grammar, const Naming& naming,
                                              std::size_t count) {
  const Names candidates = naming.make(count + grammar.nonterminals.size());
  std::vector<std::string> names;
  for (std::uint32_t index = 0; names.size() < count; ++index) {
    if (!grammar.nonterminals.contains(candidates[index])) names.push_back(candidates[index]);
  }
  return names;
}

}  // namespace

bool is_right_linear(const Rule& rule) {
  const std::span right(rule.right);
  return is_context_free(rule) && (right.empty() || only_terminals(right.first(right.size() - 1)));
}

bool is_left_linear(const Rule& rule) {
  const std::span right(rule.right);
  return is_context_free(rule) && (right.empty() || only_terminals(right.subspan(1)));
}

bool is_linear(const Rule& rule) {
  return is_context_free(rule) && std::ranges::count(rule.right, false, &GrammarSymbol::is_terminal) <= 1;
}

bool is_regular_grammar(const Grammar& grammar) {
  return std::ranges::all_of(grammar.rules, is_right_linear) ||
         std::ranges::all_of(grammar.rules, is_left_linear);
}

Nfa grammar_to_nfa(const Grammar& grammar, Budget& budget, const Naming& naming, GrammarToNfaSteps* steps) {
  const bool left = leans_left(grammar);
  const bool needs_added = left || std::ranges::any_of(grammar.rules, [](const Rule& rule) {
                             return !rule.right.empty() && rule.right.back().is_terminal;
                           });
  // The added state comes first where it is the start, and otherwise after the nonterminals.
  const State first_nonterminal = left ? 1 : 0;
  const State added = left ? 0 : grammar.nonterminals.size();
  State count = grammar.nonterminals.size() + (needs_added ? 1 : 0);

  std::vector<Edge> edges;
  std::vector<State> accepting;
  if (left) {
    accepting.push_back(first_nonterminal + grammar.start);
  } else if (needs_added) {
    accepting.push_back(added);
  }
  if (steps != nullptr) *steps = {left, needs_added ? added : kNone, {}};
  for (const Rule& rule : grammar.rules) {
    const std::size_t first_edge = edges.size();
    LinearSide side(rule.right);
    const State head = first_nonterminal + head_of(rule);
    const State other = side.nonterminal == kNone ? added : first_nonterminal + side.nonterminal;
    if (rule.right.empty() && !left) {
      accepting.push_back(head);
    } else {
      if (side.word.empty()) side.word.push_back(kEpsilon);
      State source = left ? other : head;
      for (std::size_t at = 0; at + 1 < side.word.size(); ++at) {
        edges.push_back({source, side.word[at], count});
        source = count++;
      }
      edges.push_back({source, side.word.back(), left ? head : other});
    }
    budget.spend(rule.right.size() + 1);
    budget.hold(count);
    if (steps != nullptr) steps->moves.emplace_back(edges.begin() + first_edge, edges.end());
  }

  Nfa nfa{.alphabet = grammar.alphabet};
  const auto new_names = names_for_new_states(grammar, naming, count - grammar.nonterminals.size());
  if (left) nfa.states.intern(new_names.front());
  for (std::uint32_t index = 0; index < grammar.nonterminals.size(); ++index) {
    nfa.states.intern(grammar.nonterminals[index]);
  }
  for (const std::string& name : new_names) nfa.states.intern(name);
  nfa.starts = {left ? added : grammar.start};
  nfa.accepting.assign(count, false);
  for (const State state : accepting) nfa.accepting[state] = true;
  nfa.moves = MoveTable(count, edges);
  return nfa;
}

}  // namespace af
