#include "libauto/grammar/display.hpp"

#include "libauto/core/text.hpp"

namespace af {

std::string symbol_name(const Grammar& grammar, GrammarSymbol symbol) {
  return symbol.is_terminal ? grammar.alphabet[symbol.index] : grammar.nonterminals[symbol.index];
}

std::string show_form(const Grammar& grammar, std::span<const GrammarSymbol> form) {
  if (form.empty()) return "ε";
  std::string text = symbol_name(grammar, form.front());
  for (const GrammarSymbol symbol : form.subspan(1)) text += ' ' + symbol_name(grammar, symbol);
  return text;
}

std::string show_rule(const Grammar& grammar, const Rule& rule) {
  return show_form(grammar, rule.left) + " → " + show_form(grammar, rule.right);
}

std::string quote_rule(const Grammar& grammar, const Rule& rule) {
  return '\'' + shortened(show_rule(grammar, rule)) + '\'';
}

std::string show_nonterminals(const Grammar& grammar, std::span<const std::uint32_t> nonterminals) {
  constexpr std::size_t kMostShown = 40;
  if (nonterminals.empty()) return "∅";
  std::vector<std::string> names;
  for (const std::uint32_t nonterminal : nonterminals) {
    if (names.size() == kMostShown) {
      names.emplace_back("…");
      break;
    }
    names.push_back(grammar.nonterminals[nonterminal]);
  }
  return '{' + joined(names, ", ") + '}';
}

std::vector<std::span<const Rule>> rule_runs(std::span<const Rule> rules) {
  std::vector<std::span<const Rule>> runs;
  while (!rules.empty()) {
    std::size_t length = 1;
    while (length < rules.size() && rules[length].left == rules[0].left) ++length;
    runs.push_back(rules.first(length));
    rules = rules.subspan(length);
  }
  return runs;
}

std::vector<std::string> show_rules(const Grammar& grammar) {
  std::vector<std::string> lines;
  for (const auto run : rule_runs(grammar.rules)) {
    std::string& line = lines.emplace_back(show_rule(grammar, run.front()));
    for (const Rule& rule : run.subspan(1)) line += " | " + show_form(grammar, rule.right);
  }
  return lines;
}

}  // namespace af
