#include "libauto/parsing/analysed.hpp"

namespace af {

AnalysedGrammar::AnalysedGrammar(const Grammar& source, Budget& budget)
    : grammar(source),
      dotted(source, DottedGrammar::Keep::kAllRules),
      sets(first_and_follow(dotted, budget)),
      lookaheads(source.alphabet),
      nonterminals(source.nonterminals) {
  lookaheads.add_fresh(lookaheads.contains("$") ? "⊣" : "$");
  nonterminals.add_fresh(nonterminals[source.start]);
}

std::string AnalysedGrammar::symbol_name(Symbol symbol) const {
  return dotted.is_nonterminal(symbol) ? nonterminals[symbol - dotted.terminal_count()] : lookaheads[symbol];
}

Spelling AnalysedGrammar::first(std::uint32_t nonterminal) const {
  const Symbol symbol = dotted.terminal_count() + nonterminal;
  Spelling names = spell(sets.first[symbol], lookaheads);
  if (dotted.nullable(symbol)) names.push_back(show_word(Spelling(), grammar.alphabet));
  return names;
}

Spelling AnalysedGrammar::follow(std::uint32_t nonterminal) const {
  return spell(sets.follow[dotted.terminal_count() + nonterminal], lookaheads);
}

std::string AnalysedGrammar::show_item(std::uint32_t dot) const {
  std::uint32_t at = dot;
  while (!dotted.begins_rule(at)) --at;
  std::string text = symbol_name(dotted.left(dot)) + " →";
  for (;; ++at) {
    if (at == dot) text += " ·";
    if (dotted.next(at) == kNone) return text;
    text += " " + symbol_name(dotted.next(at));
  }
}

}  // namespace af
