#include "libauto/course/generation/fingerprint.hpp"

#include <algorithm>
#include <numeric>

#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"

namespace af::generation {
namespace {

using Code = std::vector<std::uint32_t>;

/// The least of the codes that all renamings of `count` things give.
template <class Encode>
Code least_over_renamings(std::size_t count, Encode encode) {
  std::vector<std::uint32_t> renamed(count);
  std::iota(renamed.begin(), renamed.end(), 0);
  Code least = encode(renamed);
  while (std::next_permutation(renamed.begin(), renamed.end())) least = std::min(least, encode(renamed));
  return least;
}

/// The table of a complete DFA, as a breadth-first search meets it that takes the symbols in this order.
Code automaton_code(const Dfa& dfa, const std::vector<Symbol>& symbols) {
  std::vector<State> order{dfa.start};
  Code code;
  for (std::size_t next = 0; next < order.size(); ++next) {
    code.push_back(dfa.accepting[order[next]] ? 1 : 0);
    for (const Symbol symbol : symbols) {
      const State target = dfa.moves.target(order[next], symbol);
      code.push_back(static_cast<State>(std::ranges::find(order, target) - order.begin()));
      if (code.back() == order.size()) order.push_back(target);
    }
  }
  return code;
}

/// The shape of the rules. All terminals count as one, so grammars that differ only in them are taken for the
/// same.
Code grammar_code(const Grammar& grammar, const Code& nonterminals) {
  std::vector<Code> rules;
  for (const Rule& rule : grammar.rules) {
    Code& code = rules.emplace_back(1, nonterminals[rule.left[0].index]);
    for (const GrammarSymbol symbol : rule.right)
      code.push_back(symbol.is_terminal ? kEpsilon : nonterminals[symbol.index]);
    code.push_back(kNone);
  }
  std::sort(rules.begin(), rules.end());
  Code whole{nonterminals[grammar.start]};
  for (const Code& rule : rules) whole.insert(whole.end(), rule.begin(), rule.end());
  return whole;
}

}  // namespace

std::vector<std::uint32_t> fingerprint(const Exercise& exercise, Budget& budget) {
  const Object& solution = exercise.solution.value();
  if (const auto* grammar = exercise.given.empty() ? nullptr : std::get_if<Grammar>(&exercise.given.front());
      grammar != nullptr && kind_of(solution) == Kind::kGrammar) {
    return least_over_renamings(grammar->nonterminals.size(),
                                [&](const Code& order) { return grammar_code(*grammar, order); });
  }
  const Dfa minimal = minimize(to_dfa(solution, budget), budget);
  return least_over_renamings(minimal.alphabet.size(),
                              [&](const Code& order) { return automaton_code(minimal, order); });
}

}  // namespace af::generation
