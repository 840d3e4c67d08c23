#include "libauto/pushdown/from_grammar.hpp"

#include "libauto/grammar/analysis.hpp"

namespace af {

Pda grammar_to_pda(const Grammar& grammar, AcceptBy accept_by, const Naming& naming) {
  require_context_free(grammar);
  const bool by_state = accept_by == AcceptBy::kFinalState;
  const State loop = by_state ? 1 : 0;
  Pda pda;
  pda.alphabet = grammar.alphabet;
  pda.states = naming.make(by_state ? 3 : 1);
  pda.accepting.assign(pda.states.size(), false);
  pda.accepting.back() = by_state;
  pda.accept_by = accept_by;

  pda.stack_alphabet = grammar.nonterminals;
  const std::vector<bool> used = used_terminals(grammar);
  std::vector<Symbol> stacked(used.size(), kNone);
  for (Symbol terminal = 0; terminal < used.size(); ++terminal) {
    if (used[terminal]) stacked[terminal] = pda.stack_alphabet.add_fresh(grammar.alphabet[terminal]);
  }
  pda.stack_start =
      by_state ? pda.stack_alphabet.add_fresh(pda.stack_alphabet.contains("Z") ? "⊥" : "Z") : grammar.start;

  if (by_state) pda.moves.push_back({0, kEpsilon, {pda.stack_start}, {grammar.start, pda.stack_start}, loop});
  for (const Rule& rule : grammar.rules) {
    Word push;
    for (const GrammarSymbol symbol : rule.right)
      push.push_back(symbol.is_terminal ? stacked[symbol.index] : symbol.index);
    pda.moves.push_back({loop, kEpsilon, {head_of(rule)}, std::move(push), loop});
  }
  for (Symbol terminal = 0; terminal < used.size(); ++terminal) {
    if (used[terminal]) pda.moves.push_back({loop, terminal, {stacked[terminal]}, {}, loop});
  }
  if (by_state) pda.moves.push_back({loop, kEpsilon, {pda.stack_start}, {}, 2});
  return pda;
}

}  // namespace af
