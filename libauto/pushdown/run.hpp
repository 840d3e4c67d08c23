#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/pushdown/pda.hpp"

// Exact answers about the runs of a pushdown automaton. The searches end even where ε-moves push for ever.
// On a word of n symbols they take O(n³) steps at worst, and O(n) for a deterministic automaton.
// A symbol that is kNone, from outside the alphabet, has no move.
namespace af {

bool accepts(const Pda& pda, const Word& word, Budget& budget);

/// An accepting run with the fewest moves or, failing that, the shortest of those that read the most.
struct PdaRun {
  bool accepted = false;
  std::vector<std::uint32_t> moves;  ///< indices into the automaton's
  std::size_t symbols_read = 0;
};
PdaRun best_run(const Pda& pda, const Word& word, Budget& budget);

/// A shortest word that `pda` accepts, if there is any.
std::optional<Word> shortest_word(const Pda& pda, Budget& budget);
/// A shortest word that both accept, if there is any. `dfa` numbers the symbols that they share as `pda`
/// does.
std::optional<Word> shortest_common_word(const Pda& pda, const Dfa& dfa, Budget& budget);

}  // namespace af
