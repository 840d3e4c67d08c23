#include "libauto/grammar/analysis.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/linear.hpp"

namespace af {
namespace {

/// The least set that has the head of each rule whose nonterminals it has, by counting down what each rule
/// still waits for (Dowling and Gallier, 1984). Rules with terminals take part only if `with_terminals`.
Rounds rounds_from_the_leaves(const Grammar& grammar, bool with_terminals) {
  std::vector<std::uint32_t> waiting(grammar.rules.size());
  std::vector<std::uint32_t> occurrence_symbol;
  std::vector<std::uint32_t> occurrence_rule;
  std::vector<bool> found(grammar.nonterminals.size());
  std::vector<std::uint32_t> round;
  const auto fire = [&](const Rule& rule) {
    if (!found[head_of(rule)]) round.push_back(head_of(rule));
    found[head_of(rule)] = true;
  };

  for (std::uint32_t index = 0; index < grammar.rules.size(); ++index) {
    const Rule& rule = grammar.rules[index];
    if (!with_terminals && std::ranges::any_of(rule.right, &GrammarSymbol::is_terminal)) continue;
    for (const GrammarSymbol symbol : rule.right) {
      if (symbol.is_terminal) continue;
      ++waiting[index];
      occurrence_symbol.push_back(symbol.index);
      occurrence_rule.push_back(index);
    }
    if (waiting[index] == 0) fire(rule);
  }

  const Lists occurrences = Lists::grouped(occurrence_symbol, grammar.nonterminals.size());
  Rounds rounds;
  while (!round.empty()) {
    std::sort(round.begin(), round.end());
    rounds.emplace_back().swap(round);
    for (const std::uint32_t nonterminal : rounds.back()) {
      for (const std::uint32_t occurrence : occurrences[nonterminal]) {
        const std::uint32_t index = occurrence_rule[occurrence];
        if (--waiting[index] == 0) fire(grammar.rules[index]);
      }
    }
  }
  return rounds;
}

/// Breadth-first from the start, through the rules whose nonterminals are all `allowed`.
Rounds rounds_from_the_start(const Grammar& grammar, const std::vector<bool>& allowed) {
  const Lists rules = rules_by_head(grammar);
  std::vector<bool> found(grammar.nonterminals.size());
  found[grammar.start] = true;
  Rounds rounds;
  std::vector<std::uint32_t> round;
  if (allowed[grammar.start]) round.push_back(grammar.start);
  while (!round.empty()) {
    rounds.emplace_back().swap(round);
    for (const std::uint32_t nonterminal : rounds.back()) {
      for (const std::uint32_t index : rules[nonterminal]) {
        const Form& right = grammar.rules[index].right;
        if (!nonterminals_within(right, allowed)) continue;
        for (const GrammarSymbol symbol : right) {
          if (symbol.is_terminal || found[symbol.index]) continue;
          found[symbol.index] = true;
          round.push_back(symbol.index);
        }
      }
    }
  }
  return rounds;
}

}  // namespace

bool is_context_free(const Grammar& grammar) {
  return std::ranges::all_of(grammar.rules, [](const Rule& rule) { return is_context_free(rule); });
}

void require_context_free(const Grammar& grammar) {
  const Rule* rule = find_rule(grammar, [](const Rule& each) { return !is_context_free(each); });
  if (rule == nullptr) return;
  throw Error(tr("the grammar is not context-free: the left side of {} is not one nonterminal",
                 quote_rule(grammar, *rule)),
              tr("cfgparse and afwords take grammars of any type"), rule->origin);
}

int chomsky_type(const Grammar& grammar) {
  if (is_regular_grammar(grammar)) return 3;
  if (is_context_free(grammar)) return 2;
  return find_contracting_rule(grammar) == nullptr ? 1 : 0;
}

const Rule* find_contracting_rule(const Grammar& grammar) {
  const bool start_may_vanish = !start_is_on_a_right_side(grammar);
  return find_rule(grammar, [&](const Rule& rule) {
    if (rule.right.size() >= rule.left.size()) return false;
    return !(start_may_vanish && is_context_free(rule) && head_of(rule) == grammar.start);
  });
}

bool start_is_on_a_right_side(const Grammar& grammar) {
  const auto start = GrammarSymbol::nonterminal(grammar.start);
  return std::ranges::any_of(grammar.rules, [&](const Rule& rule) {
    return std::find(rule.right.begin(), rule.right.end(), start) != rule.right.end();
  });
}

std::size_t size_of(const Grammar& grammar) {
  std::size_t size = 0;
  for (const Rule& rule : grammar.rules) size += rule.left.size() + rule.right.size();
  return size;
}

std::vector<bool> used_terminals(const Grammar& grammar) {
  std::vector<bool> used(grammar.alphabet.size());
  for (const Rule& rule : grammar.rules) {
    for (const Form* side : {&rule.left, &rule.right}) {
      for (const GrammarSymbol symbol : *side) {
        if (symbol.is_terminal) used[symbol.index] = true;
      }
    }
  }
  return used;
}

Lists rules_by_head(const Grammar& grammar) {
  std::vector<std::uint32_t> heads;
  heads.reserve(grammar.rules.size());
  for (const Rule& rule : grammar.rules) heads.push_back(head_of(rule));
  return Lists::grouped(heads, grammar.nonterminals.size());
}

bool nonterminals_within(const Form& form, const std::vector<bool>& set) {
  return std::ranges::all_of(form,
                             [&](GrammarSymbol symbol) { return symbol.is_terminal || set[symbol.index]; });
}

std::vector<bool> union_of_rounds(const Grammar& grammar, const Rounds& rounds) {
  std::vector<bool> set(grammar.nonterminals.size());
  for (const auto& round : rounds) {
    for (const std::uint32_t nonterminal : round) set[nonterminal] = true;
  }
  return set;
}

Rounds nullable_rounds(const Grammar& grammar) { return rounds_from_the_leaves(grammar, false); }
Rounds generating_rounds(const Grammar& grammar) { return rounds_from_the_leaves(grammar, true); }
Rounds reachable_rounds(const Grammar& grammar) {
  return rounds_from_the_start(grammar, std::vector<bool>(grammar.nonterminals.size(), true));
}

std::vector<bool> nullable(const Grammar& grammar) {
  return union_of_rounds(grammar, nullable_rounds(grammar));
}
std::vector<bool> generating(const Grammar& grammar) {
  return union_of_rounds(grammar, generating_rounds(grammar));
}
std::vector<bool> reachable(const Grammar& grammar) {
  return union_of_rounds(grammar, reachable_rounds(grammar));
}
std::vector<bool> useful(const Grammar& grammar) {
  return union_of_rounds(grammar, rounds_from_the_start(grammar, generating(grammar)));
}

bool has_empty_language(const Grammar& grammar) { return !generating(grammar)[grammar.start]; }

}  // namespace af
