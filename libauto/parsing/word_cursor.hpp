#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "libauto/core/alphabet.hpp"
#include "libauto/core/random.hpp"
#include "libauto/parsing/recognizer.hpp"
#include "libauto/parsing/rewriting.hpp"

namespace af {

/// The words of a language one by one: the shorter first, and then by the code points of their symbols.
/// Once a budget has run out in it, only `next_length` and `gap` may be asked.
class WordCursor {
 public:
  /// The shortest length at which words may have been left out, because they could not be decided.
  struct Gap {
    std::uint64_t length = 0;
    std::optional<Word> word = {};
  };

  virtual ~WordCursor() = default;
  /// The next word, if it has at most `max_length` symbols; else null. It lasts until the next call.
  virtual const Word* next(std::uint64_t max_length, Budget& budget) = 0;
  /// No word that is still to come, nor the one just given, is shorter; kNoLength if none is left.
  virtual std::uint64_t next_length() const = 0;
  const std::optional<Gap>& gap() const { return gap_; }

 protected:
  std::optional<Gap> gap_;
};

/// Walks the tree of prefixes. With exact `choices`, it enters no prefix that leads to no word.
std::unique_ptr<WordCursor> recognized_words(std::unique_ptr<Recognizer> recognizer,
                                             const Alphabet& alphabet);
/// Searches the sentential forms for each length; a search that may not end gets `search_steps` steps.
std::unique_ptr<WordCursor> rewritten_words(const Rewriting& rewriting, const Alphabet& alphabet,
                                            std::uint64_t search_steps);

/// A random walk through the `choices` that gets as near to `length` as it can without passing it.
/// With exact choices it ends in a word of the language, unless there is none so short.
Word random_walk(Recognizer& recognizer, std::uint64_t length, Random& random, Budget& budget);

}  // namespace af
