#include "libauto/grammar/naming.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/form_index.hpp"

namespace af {
namespace {

/// Gives the symbols of one sort that are `kept` the indices of their places there.
void renumber(Grammar& grammar, bool terminals, const std::vector<std::uint32_t>& kept) {
  Names& names = terminals ? grammar.alphabet : grammar.nonterminals;
  std::vector<std::uint32_t> renamed(names.size(), kNone);
  for (std::uint32_t index = 0; index < kept.size(); ++index) renamed[kept[index]] = index;
  for (Rule& rule : grammar.rules) {
    for (Form* side : {&rule.left, &rule.right}) {
      for (GrammarSymbol& symbol : *side) {
        if (symbol.is_terminal == terminals) symbol.index = renamed[symbol.index];
      }
    }
  }
  if (!terminals) grammar.start = renamed[grammar.start];
  names = names.select(kept);
}

}  // namespace

std::string primed(const std::string& name, std::uint32_t times) {
  return times <= 2 ? name + std::string(times, '\'') : name + '_' + std::to_string(times);
}

std::string name_for_terminal(const std::string& terminal) {
  constexpr std::string_view kMarks = " !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
  constexpr std::array<std::string_view, kMarks.size()> kWords{
      "space", "excl",   "quot",   "hash",   "dollar", "pct",   "amp",    "apos", "lpar",   "rpar", "star",
      "plus",  "comma",  "minus",  "dot",    "slash",  "colon", "semi",   "lt",   "eq",     "gt",   "quest",
      "at",    "lbrack", "bslash", "rbrack", "hat",    "grave", "lbrace", "bar",  "rbrace", "tilde"};
  std::string name = "T_";
  for (const char character : terminal) {
    const std::size_t mark = kMarks.find(character);
    name += mark == std::string_view::npos ? std::string_view(&character, 1) : kWords[mark];
  }
  return name;
}

std::uint32_t add_nonterminal(Grammar& grammar, const std::string& wish) {
  for (std::uint32_t times = 0;; ++times) {
    const std::string name = primed(wish, times);
    if (!grammar.nonterminals.contains(name) && !grammar.alphabet.contains(name)) {
      return grammar.nonterminals.intern(name);
    }
  }
}

Grammar with_nonterminals_in_order(Grammar grammar) {
  std::vector<std::uint32_t> order{grammar.start};
  std::vector<bool> placed(grammar.nonterminals.size());
  placed[grammar.start] = true;
  for (const auto side : {&Rule::left, &Rule::right}) {
    for (const Rule& rule : grammar.rules) {
      for (const GrammarSymbol symbol : rule.*side) {
        if (symbol.is_terminal || placed[symbol.index]) continue;
        placed[symbol.index] = true;
        order.push_back(symbol.index);
      }
    }
  }
  if (order.size() != placed.size() || !std::ranges::is_sorted(order)) renumber(grammar, false, order);
  return grammar;
}

Grammar without_other_terminals(Grammar grammar, const std::vector<bool>& marked) {
  const std::vector<bool> used = used_terminals(grammar);
  std::vector<Symbol> kept;
  for (Symbol terminal = 0; terminal < used.size(); ++terminal) {
    if (used[terminal] || marked[terminal]) kept.push_back(terminal);
  }
  if (kept.size() != used.size()) renumber(grammar, true, kept);
  return grammar;
}

bool same_but_for_numbering(const Grammar& first, const Grammar& second) {
  const std::vector<Symbol> terminals = translation(first.alphabet, second.alphabet);
  const std::vector<Symbol> nonterminals = translation(first.nonterminals, second.nonterminals);
  if (terminals.size() != second.alphabet.size() || nonterminals.size() != second.nonterminals.size() ||
      std::ranges::count(terminals, kNone) > 0 || std::ranges::count(nonterminals, kNone) > 0 ||
      nonterminals[first.start] != second.start) {
    return false;
  }
  FormIndex rules;
  for (const Rule& rule : second.rules) rules.intern(rule);
  std::uint32_t met = 0;
  Rule renamed;
  for (const Rule& rule : first.rules) {
    renamed = rule;
    for (Form* side : {&renamed.left, &renamed.right}) {
      for (GrammarSymbol& symbol : *side)
        symbol.index = (symbol.is_terminal ? terminals : nonterminals)[symbol.index];
    }
    const std::uint32_t index = rules.find(renamed);
    if (index > met) return false;
    if (index == met) ++met;
  }
  return met == rules.size();
}

}  // namespace af
