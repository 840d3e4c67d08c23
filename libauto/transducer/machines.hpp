#pragma once

#include <string>
#include <vector>

#include "libauto/core/alphabet.hpp"
#include "libauto/finite/moves.hpp"

// Deterministic machines with output. Both may be partial; an output of kEpsilon writes nothing.
namespace af {

struct Mealy {
  Alphabet alphabet;
  Alphabet outputs;
  Names states;
  State start = 0;
  MoveTable moves;
  std::vector<Symbol> output;  ///< of each move, beside `moves.all()`
  bool operator==(const Mealy&) const = default;
};

struct Moore {
  Alphabet alphabet;
  Alphabet outputs;
  Names states;
  State start = 0;
  MoveTable moves;
  std::vector<Symbol> output;  ///< of each state
  bool operator==(const Moore&) const = default;
};

/// A view of either machine, for the algorithms that they share. The machine must outlive it.
class Transducer {
 public:
  Transducer(const Mealy& mealy)
      : alphabet(mealy.alphabet),
        outputs(mealy.outputs),
        states(mealy.states),
        start(mealy.start),
        moves(mealy.moves),
        is_moore(false),
        output_(mealy.output) {}
  Transducer(const Moore& moore)
      : alphabet(moore.alphabet),
        outputs(moore.outputs),
        states(moore.states),
        start(moore.start),
        moves(moore.moves),
        is_moore(true),
        output_(moore.output) {}

  /// What is written on taking `move`, which is a reference into `moves`.
  Symbol written_by(const Move& move) const { return output_[is_moore ? move.target : moves.index_of(move)]; }
  /// What is written on starting in `state`: ε in a Mealy machine.
  Symbol written_at(State state) const { return is_moore ? output_[state] : kEpsilon; }
  /// The move on `symbol`; null if there is none, or for kNone.
  const Move* move_on(State state, Symbol symbol) const {
    const auto row = moves.from(state);
    if (symbol < row.size() && row[symbol].symbol == symbol) return &row[symbol];
    const auto found = moves.on(state, symbol);
    return found.empty() ? nullptr : found.data();
  }

  const Alphabet& alphabet;
  const Alphabet& outputs;
  const Names& states;
  const State start;
  const MoveTable& moves;
  const bool is_moore;

 private:
  const std::vector<Symbol>& output_;
};

/// The name of an output, or "ε".
inline std::string show_output(Symbol output, const Alphabet& outputs) {
  return output == kEpsilon ? "ε" : outputs[output];
}

}  // namespace af
