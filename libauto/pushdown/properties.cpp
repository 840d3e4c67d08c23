#include "libauto/pushdown/properties.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/pushdown/display.hpp"
#include "libauto/pushdown/run.hpp"
#include "libauto/pushdown/to_grammar.hpp"

namespace af {

// The moves go into a trie of what they pop, the shorter pops first, and each looks at those on its way down.
std::optional<std::pair<std::uint32_t, std::uint32_t>> conflicting_moves(const Pda& pda) {
  constexpr Symbol kAnyRead = kNone;
  std::vector<std::uint32_t> order(pda.moves.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::pair(pda.moves[a].source, pda.moves[a].pop.size()) <
           std::pair(pda.moves[b].source, pda.moves[b].pop.size());
  });
  std::map<std::pair<std::size_t, Symbol>, std::size_t> children;
  std::map<std::pair<std::size_t, Symbol>, std::uint32_t> readers;
  for (const std::uint32_t index : order) {
    const PdaMove& move = pda.moves[index];
    std::size_t node = move.source;
    for (std::size_t depth = 0;; ++depth) {
      for (const Symbol read : {kEpsilon, move.read == kEpsilon ? kAnyRead : move.read}) {
        const auto rival = readers.find({node, read});
        if (rival != readers.end() && pda.moves[rival->second] != move) {
          return std::pair(std::min(index, rival->second), std::max(index, rival->second));
        }
      }
      if (depth == move.pop.size()) break;
      node = children.try_emplace({node, move.pop[depth]}, pda.states.size() + children.size()).first->second;
    }
    readers.try_emplace({node, move.read}, index);
    readers.try_emplace({node, kAnyRead}, index);
  }
  return std::nullopt;
}

Finding check(const Pda& pda, Property property, Budget& budget) {
  switch (property) {
    case Property::kDeterministic: {
      const auto conflict = conflicting_moves(pda);
      if (!conflict) return Finding::yes();
      return Finding::no(tr("the moves {} and {} can both be made",
                            show_move(pda, pda.moves[conflict->first]),
                            show_move(pda, pda.moves[conflict->second])));
    }
    case Property::kNoEpsilon:
      for (const PdaMove& move : pda.moves) {
        if (move.read == kEpsilon) return Finding::no(tr("the move {} reads nothing", show_move(pda, move)));
      }
      return Finding::yes();
    case Property::kEmpty: {
      const std::optional<Word> word = shortest_word(pda, budget);
      return word ? Finding::no(tr("it accepts {}", shortened(show_word(*word, pda.alphabet))))
                  : Finding::yes();
    }
    case Property::kFinite:
      if (check(pda_to_grammar(pda, budget), property, budget).holds == true) return Finding::yes();
      return Finding::no(tr("it accepts words of unbounded length"));
    case Property::kContextFree: return Finding::yes();
    default: return Finding::unknown(tr("this is not decided for a pushdown automaton"));
  }
}

}  // namespace af
