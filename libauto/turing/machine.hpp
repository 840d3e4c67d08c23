#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/alphabet.hpp"

namespace af {

enum class HeadMove : std::int8_t { kLeft = -1, kStay = 0, kRight = 1 };

/// `read`, `write` and `move` have an entry for each tape; symbols are those of the tape alphabet.
struct TmMove {
  State source = 0;
  Word read;
  Word write;
  std::vector<HeadMove> move;
  State target = 0;
  bool operator==(const TmMove&) const = default;
};

/// A Turing machine. It stops on entering an accepting or a rejecting state, or when it has no move.
struct TuringMachine {
  Alphabet alphabet;       ///< of the input: symbols of the tape alphabet, but not the blank
  Alphabet tape_alphabet;  ///< with the blank
  Symbol blank = 0;
  std::uint32_t tapes = 1;
  bool one_way = false;  ///< a left move from the first cell stays there
  Names states;
  State start = 0;
  std::vector<bool> accepting;
  std::vector<bool> rejecting;
  std::vector<TmMove> moves;
  /// The tape symbol, if any, that stands for every symbol outside the tape alphabet, so that the wildcards
  /// of other programs work on any input. It is not in `alphabet`. A move may write it only on a tape where
  /// it reads it, which leaves the cell alone.
  Symbol other = kNone;
  /// The word that another program's file says to start on, if any. Only those formats hold it.
  Word example_input = {};
  bool operator==(const TuringMachine&) const = default;
};

/// Adds input symbols. One that is new to the tape gets the moves of `other`; the blank is skipped.
void add_input_symbols(TuringMachine& machine, const Alphabet& symbols);

}  // namespace af
