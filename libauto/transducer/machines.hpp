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

/// The name of an output, or "ε".
inline std::string show_output(Symbol output, const Alphabet& outputs) {
  return output == kEpsilon ? "ε" : outputs[output];
}

}  // namespace af
