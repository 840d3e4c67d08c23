#pragma once

#include <compare>
#include <span>
#include <vector>

#include "libauto/finite/moves.hpp"
#include "libauto/parsing/lookahead.hpp"

namespace af {

/// The LR(0) automaton of a grammar, and the actions that its FOLLOW sets give.
struct SlrTable {
  enum class Action { kShift, kAccept, kReduce };
  struct Entry {
    State state;
    Symbol lookahead;  ///< a terminal, or their number for the end of the word
    Action action;
    std::uint32_t argument;  ///< the state to shift to, or the rule to reduce by
    auto operator<=>(const Entry&) const = default;
  };
  Lists item_sets;             ///< the dots of each state: its kernel, then the closure
  MoveTable moves;             ///< on the symbols of the dotted grammar
  std::vector<Entry> entries;  ///< sorted

  std::span<const Entry> cell(State state, Symbol lookahead) const;
  /// The cells with more than one action.
  std::vector<std::span<const Entry>> conflicts() const;
};

/// States are numbered breadth first, each state's moves taken in the order of its items, as in the books.
SlrTable slr_table(const DottedGrammar& grammar, const Lookahead& sets, Budget& budget);

}  // namespace af
