#include "libauto/omega/propositions.hpp"

#include <algorithm>
#include <iterator>

#include "libauto/core/error.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {
namespace {

/// Each move becomes one for every valuation of `all` that agrees with its symbol on the automaton's `own`.
void add_propositions(Buchi& buchi, const std::vector<std::string>& own, const std::vector<std::string>& all,
                      Budget& budget) {
  const std::vector<Symbol> symbol_of = translation(valuations(own), buchi.alphabet);
  std::vector<Symbol> seen_as(std::size_t{1} << all.size(), 0);
  for (std::size_t bit = 0; bit < own.size(); ++bit) {
    const auto place = std::lower_bound(all.begin(), all.end(), own[bit]) - all.begin();
    for (Symbol valuation = 0; valuation < seen_as.size(); ++valuation) {
      seen_as[valuation] |= (valuation >> place & 1U) << bit;
    }
  }
  for (Symbol& symbol : seen_as) symbol = symbol_of[symbol];
  const Lists refined = Lists::grouped(seen_as, buchi.alphabet.size());
  budget.hold(buchi.moves.size() << (all.size() - own.size()));
  MoveTable moves;
  for (State state = 0; state < buchi.moves.state_count(); ++state) {
    for (const Move& move : buchi.moves.from(state)) {
      for (const Symbol valuation : refined[move.symbol]) moves.add(valuation, move.target);
    }
    moves.sort_and_end_row();
  }
  buchi.moves = std::move(moves);
  buchi.alphabet = valuations(all);
}

}  // namespace

Alphabet valuations(const std::vector<std::string>& propositions) {
  if (propositions.empty()) return {"true"};
  Alphabet alphabet;
  for (Symbol valuation = 0; valuation >> propositions.size() == 0; ++valuation) {
    std::string name;
    for (std::size_t bit = 0; bit < propositions.size(); ++bit) {
      if (bit > 0) name += '&';
      if ((valuation >> bit & 1U) == 0) name += '!';
      name += propositions[bit];
    }
    alphabet.intern(name);
  }
  return alphabet;
}

std::optional<std::vector<std::string>> propositions_of(const Alphabet& alphabet) {
  if (alphabet.empty()) return std::nullopt;
  const std::string first = alphabet[0];
  std::vector<std::string> propositions;
  if (alphabet.size() > 1) {
    for (std::string_view literal : split(first, '&')) {
      if (literal.starts_with('!')) literal.remove_prefix(1);
      if (literal.empty() || literal.starts_with('!') || split_blanks(literal) != std::vector{literal} ||
          (!propositions.empty() && literal <= propositions.back())) {
        return std::nullopt;
      }
      propositions.emplace_back(literal);
    }
  }
  if (propositions.size() > kMostPropositions || alphabet.size() != 1U << propositions.size())
    return std::nullopt;
  const std::vector<Symbol> found = translation(valuations(propositions), alphabet);
  if (std::find(found.begin(), found.end(), kNone) != found.end()) return std::nullopt;
  return propositions;
}

void share_alphabet(Buchi& first, Buchi& second, Budget& budget) {
  if (first.alphabet == second.alphabet) return;
  const auto of_first = propositions_of(first.alphabet);
  const auto of_second = propositions_of(second.alphabet);
  if (!of_first || !of_second) {
    first.alphabet = merged(first.alphabet, second.alphabet);
    second.moves = with_symbols(second.moves, translation(second.alphabet, first.alphabet));
    second.alphabet = first.alphabet;
    return;
  }
  std::vector<std::string> all;
  std::set_union(of_first->begin(), of_first->end(), of_second->begin(), of_second->end(),
                 std::back_inserter(all));
  if (all.size() > kMostPropositions) {
    throw Error(tr("{} propositions are too many; the most is {}", all.size(), kMostPropositions));
  }
  add_propositions(first, *of_first, all, budget);
  add_propositions(second, *of_second, all, budget);
}

}  // namespace af
