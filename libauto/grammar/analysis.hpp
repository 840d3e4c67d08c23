#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/grammar/grammar.hpp"

// What a grammar's rules show. All of it takes time linear in the size of the grammar.
namespace af {

/// The first rule that `fits`, or null.
template <class Predicate>
const Rule* find_rule(const Grammar& grammar, Predicate fits) {
  for (const Rule& rule : grammar.rules) {
    if (fits(rule)) return &rule;
  }
  return nullptr;
}

inline bool is_one_nonterminal(const Form& form) { return form.size() == 1 && !form[0].is_terminal; }
inline bool is_context_free(const Rule& rule) { return is_one_nonterminal(rule.left); }
/// The left side of a context-free rule.
inline std::uint32_t head_of(const Rule& rule) { return rule.left[0].index; }

bool is_context_free(const Grammar& grammar);
/// Throws, pointing at the rule in the way, unless the grammar is context-free.
void require_context_free(const Grammar& grammar);
/// 3 if right- or left-linear, 2 if context-free, 1 if no rule shortens a form, else 0.
int chomsky_type(const Grammar& grammar);
/// The first rule with a shorter right side than left, or null. S → ε is excused if S is on no right side.
const Rule* find_contracting_rule(const Grammar& grammar);
bool start_is_on_a_right_side(const Grammar& grammar);
/// The symbols on both sides of all rules.
std::size_t size_of(const Grammar& grammar);
/// For each terminal, whether a rule has it.
std::vector<bool> used_terminals(const Grammar& grammar);

// The rest is for context-free grammars. A `vector<bool>` has an entry for each nonterminal.

/// For each nonterminal, the indices of its rules, in order.
Lists rules_by_head(const Grammar& grammar);

/// The nonterminals that derive ε.
std::vector<bool> nullable(const Grammar& grammar);
/// Those that derive a word.
std::vector<bool> generating(const Grammar& grammar);
/// Those in a form that the start derives.
std::vector<bool> reachable(const Grammar& grammar);
/// Those in the derivation of some word from the start.
std::vector<bool> useful(const Grammar& grammar);
/// Whether all the nonterminals of `form` are in `set`.
bool nonterminals_within(const Form& form, const std::vector<bool>& set);

/// The same sets as the board shows them: the nonterminals that each round adds.
using Rounds = std::vector<std::vector<std::uint32_t>>;
Rounds nullable_rounds(const Grammar& grammar);
Rounds generating_rounds(const Grammar& grammar);
Rounds reachable_rounds(const Grammar& grammar);
std::vector<bool> union_of_rounds(const Grammar& grammar, const Rounds& rounds);

bool has_empty_language(const Grammar& grammar);

}  // namespace af
