#pragma once

#include <cstdint>
#include <optional>

#include "libauto/parsing/tree.hpp"

namespace af {

/// Whether a context-free grammar has a word with two parse trees, as far as that can be told.
struct Ambiguity {
  enum class Outcome {
    kAmbiguous,
    kLl1,        ///< unambiguous: the LL(1) table of its useful rules has no conflict
    kSlr,        ///< likewise the SLR(1) table
    kAllTried,   ///< unambiguous: its language is finite, and each word has one tree
    kNoneFound,  ///< up to `covered`
  };
  Outcome outcome = Outcome::kNoneFound;
  Word word;  ///< the first of the shortest ambiguous words
  ParseTree first;
  ParseTree second;
  std::uint64_t covered = 0;
  bool cut_short = false;  ///< the budget ran out before `max_length`
};

/// kLl1, kSlr or kNoneFound.
Ambiguity::Outcome outcome_by_tables(const Grammar& grammar, Budget& budget);

/// Without `max_length`, it goes as far as a fixed amount of work allows.
Ambiguity find_ambiguity(const Grammar& grammar, std::optional<std::uint64_t> max_length, Budget& budget);

}  // namespace af
