#pragma once

#include <optional>
#include <vector>

#include "libauto/finite/compare.hpp"

// The parts of a comparison that go through pairs of single states.
namespace af {

/// Two automata as one unnamed NFA, over the sorted union of their alphabets.
struct SideBySide {
  SideBySide(const Nfa& first, const Nfa& second);
  Nfa nfa;
  State offset;  ///< where the states of the second begin
};

/// How a search came to each of its nodes, which it numbers in order.
class WordTrail {
 public:
  /// `parent` is kNone at a root; `symbol` may be ε.
  void add(std::uint32_t parent, Symbol symbol) { steps_.push_back({symbol, parent}); }
  Word word(std::uint32_t node) const;
  std::size_t length(std::uint32_t node) const { return word(node).size(); }

 private:
  std::vector<Move> steps_;
};

/// For two DFAs, by Hopcroft and Karp's union-find: nearly linear.
std::optional<Witness> difference_by_merging(const SideBySide& both, Budget& budget);
/// A shortest word that both accept: at most the product of their sizes.
std::optional<Witness> common_word_by_states(const SideBySide& both, Budget& budget);

}  // namespace af
