#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/parsing/dotted.hpp"

namespace af {

enum class Membership { kNo, kYes, kUndecided };

/// Answers questions about the words of one language. It may remember the last word, and is then quickest
/// when words with a common beginning come one after the other. Each thread needs its own.
class Recognizer {
 public:
  /// A symbol that can follow a prefix, after which a word needs at least `rest` more.
  struct Choice {
    Symbol symbol;
    std::uint64_t rest;
  };

  virtual ~Recognizer() = default;
  /// kNone in `word` stands for a symbol outside the alphabet.
  virtual Membership test(const Word& word, Budget& budget) = 0;
  /// The ways to go on, in any order. A recognizer that cannot tell offers every symbol, with a `rest` of 0.
  virtual std::vector<Choice> choices(const Word& prefix, Budget& budget) = 0;
};

/// Earley's parser, with exact `choices`. The grammar must outlive it.
std::unique_ptr<Recognizer> context_free_recognizer(const DottedGrammar& grammar);

}  // namespace af
