#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/refine.hpp"
#include "libauto/transducer/machines.hpp"

// Which states of a Mealy or Moore machine an input tells apart: by different outputs, or because the machine
// stops from one of them only.
namespace af {

/// The states by what they write: Q/E0 of a Moore machine, Q/E1 of a Mealy machine.
Partition by_outputs(const Transducer& machine);
/// The classes of states that no input tells apart, unreachable ones included, by their first states.
Partition equivalent_states(const Transducer& machine, Budget& budget);

/// The complexity Ω: the largest distinguishability number of two states, 0 if there is only one, and kNone
/// (infinity) if two are equivalent. O(moves × log states).
std::uint32_t complexity(const Transducer& machine, Budget& budget);

/// For each pair of states, a shortest input that tells them apart. O(symbols × states²).
class Distinguishability {
 public:
  Distinguishability() = default;
  Distinguishability(const Transducer& machine, Budget& budget);

  /// The length of that input, or kNone (infinity) if the states are equivalent.
  std::uint32_t number(State p, State q) const { return p == q ? kNone : cells_[cell(p, q)].length; }
  /// The input, for a pair with a finite number; `machine` is the one that filled the table.
  Word word(const Transducer& machine, State p, State q) const;
  Partition classes() const;

 private:
  struct Cell {
    std::uint32_t length = kNone;
    Symbol first_symbol = kNone;
  };
  static std::size_t cell(State p, State q);

  std::uint32_t states_ = 0;
  std::vector<Cell> cells_;
};

/// Brzozowski's method for machines with output. The reversed machine, made deterministic, has a state for
/// each distinct vector of the last outputs that one input gives from every state.
struct Reversal {
  Lists vectors;            ///< an entry for each state: an output, ε, or kNone where the machine stops
  std::vector<Word> words;  ///< the input of each of the first `kMostWords` vectors
  Partition classes;        ///< the states that agree in every vector

  static constexpr std::size_t kMostWords = 64;
};
Reversal reversal(const Transducer& machine, Budget& budget);

}  // namespace af
