#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/random.hpp"
#include "libauto/object/object.hpp"
#include "libauto/parsing/word_cursor.hpp"

namespace af {

/// Whether it is regular, a grammar of any type, a pushdown automaton or a Turing machine.
bool describes_language(const Object& object);

/// The language of such an object. It never changes, so threads can share one, and copies are cheap.
/// A Turing machine without accepting states has the words on which it halts.
/// The recognizers and cursors that it makes are for one thread each, and must not outlive it.
class Language {
 public:
  /// Throws `wrong_kind` unless the object `describes_language`.
  Language(Object object, Budget& budget);

  const Object& object() const;
  const Alphabet& alphabet() const { return alphabet_of(object()); }
  /// An automaton for a regular description, else null.
  const Nfa* automaton() const;
  /// The object if it is a grammar, the grammar of a pushdown automaton, else null.
  const Grammar* grammar() const;
  /// Whether it is regular, a context-free grammar or a pushdown automaton.
  bool is_context_free() const;
  /// Whether it is context-free and has finitely many words.
  bool is_known_finite(Budget& budget) const;
  /// No word is shorter; exact for a context-free language, and kNoLength for an empty one.
  std::uint64_t shortest_length() const;

  /// kUndecided if the budget runs out. A symbol outside the alphabet rejects the word.
  Membership contains(const Spelling& word, Budget& budget) const;
  /// The object's own run or derivation on a word, or how far it got, in a few lines. There are none for an
  /// expression or equations, or if the budget runs out.
  std::vector<std::string> show_run(const Spelling& word, Budget& budget) const;

  /// For many words. A run that may never end, of a Turing machine or an unrestricted grammar, gets a
  /// thousandth of the steps that `budget` allows in all, and is undecided after that.
  std::unique_ptr<Recognizer> recognizer(const Budget& budget) const;
  std::unique_ptr<WordCursor> words(const Budget& budget) const;
  /// The words over its alphabet that it does not have.
  std::unique_ptr<WordCursor> rejected_words(const Budget& budget) const;

  /// Up to `count` seeded words of `min_length` to `max_length` symbols that are in the language, or with
  /// kNo outside it. They may repeat, and are not uniform. There are fewer if such words are hard to find.
  std::vector<Word> sample(std::size_t count, std::uint64_t min_length, std::uint64_t max_length,
                           Random& random, Budget& budget, Membership wanted = Membership::kYes) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

/// `word` with a symbol added, dropped or changed, or two swapped; the symbols are those below `symbols`.
Word near_miss(Word word, std::uint32_t symbols, Random& random);

}  // namespace af
