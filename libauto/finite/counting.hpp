#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/random.hpp"
#include "libauto/finite/automaton.hpp"

// Exact numbers of accepted words, and uniform draws among them. Each word of a DFA is one path, so both
// come from the number of paths of each length from each state to an accepting one.
namespace af {

/// In decimal, as they have no bound.
struct WordCounts {
  std::string total;
  std::vector<std::string> by_length;  ///< if asked for; it stops where no longer word is left
};

/// Without `max_length`, the language must be finite.
WordCounts count_words(const Dfa& dfa, std::optional<std::uint64_t> max_length, bool by_length,
                       Budget& budget);

class WordSampler {
 public:
  /// Draws among the accepted words of `min_length` to `max_length` symbols; without the last, the language
  /// must be finite.
  WordSampler(const Dfa& dfa, std::uint64_t min_length, std::optional<std::uint64_t> max_length,
              Budget& budget);
  ~WordSampler();

  bool empty() const;
  /// Each word is as likely as any other.
  Word draw(Random& random) const;

 private:
  struct Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace af
