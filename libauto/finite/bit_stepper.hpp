#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {

/// Steps sets of states that are held as bits. For each byte of a set and each value of that byte, a table
/// has the closed successors on all symbols (the "four Russians" method), so a step is a few ORs.
class BitStepper {
 public:
  /// Whether the table is small enough to pay.
  static bool suits(const Nfa& nfa);
  explicit BitStepper(const Nfa& nfa);

  std::vector<std::uint32_t> pack(const std::vector<State>& states) const;
  static std::vector<State> unpack(Lists::List set);

  /// Steps `set` on every symbol, for `successor` to read.
  void step(Lists::List set);
  Lists::List successor(Symbol symbol) const {
    return {successors_.data() + symbol * set_words_, set_words_};
  }

 private:
  std::size_t set_words_;
  std::size_t entry_words_;
  std::vector<std::uint32_t> table_;
  std::vector<std::uint32_t> successors_;
};

}  // namespace af
