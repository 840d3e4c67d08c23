#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/finite/pair_search.hpp"
#include "libauto/transducer/machines.hpp"

namespace af::grading {

/// A DFA, a Mealy or a Moore machine as a dense table. The states keep their indices, and one more, the sink,
/// takes every missing move. Acceptance and outputs are numbers, of which 0 is the sink's.
struct Table {
  std::uint32_t symbols = 0;
  State start = 0;
  std::vector<State> next;
  std::vector<std::uint32_t> marks;   ///< of each state: whether it accepts, or a Moore machine's output
  std::vector<std::uint32_t> writes;  ///< beside `next`; empty but for a Mealy machine

  State sink() const { return static_cast<State>(marks.size() - 1); }
  /// These two take symbols past the table's as well.
  State target(State state, Symbol symbol) const {
    return symbol < symbols ? next[state * symbols + symbol] : sink();
  }
  std::uint32_t written(State state, Symbol symbol) const {
    return symbol < symbols && !writes.empty() ? writes[state * symbols + symbol] : 0;
  }
  /// What a word comes to that ends with this move.
  std::uint32_t outcome(State state, Symbol symbol) const {
    return writes.empty() ? marks[target(state, symbol)] : written(state, symbol);
  }
  /// Its states and the moves of a complete machine, with the sink if a move leads there.
  std::size_t size() const;
};

/// Whether tables for machines of these sizes, and for their product, are small enough.
bool tables_fit(std::size_t first_states, std::size_t second_states, std::size_t symbols);

/// The columns are those of `symbols`, which has all the machine's; likewise `outputs`.
Table table_of(const Dfa& dfa, const Alphabet& symbols);
Table table_of(const Transducer& machine, const Alphabet& symbols, const Alphabet& outputs);

/// The pairs of states that words lead to in an answer and a solution, the nearest first.
struct Pairs {
  /// The answer has the solution's columns, and perhaps more after them.
  Pairs(const Table& answer, const Table& solution, Budget& budget);

  std::vector<std::array<State, 2>> states;
  std::vector<std::uint32_t> next;  ///< a row for each pair, with the answer's columns
  WordTrail trail;
};

}  // namespace af::grading
