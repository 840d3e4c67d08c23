#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/ids.hpp"
#include "libauto/core/names.hpp"

namespace af {

/// The names of an object's symbols. The empty word is never one of them.
using Alphabet = Names;

/// The symbols of `first`, which keep their indices, then the new ones of `second`.
Alphabet merged(const Alphabet& first, const Alphabet& second);
/// The same symbols, by code point.
Alphabet sorted(const Alphabet& alphabet);
/// For each symbol of `from` its index in `to`, or kNone.
std::vector<Symbol> translation(const Alphabet& from, const Alphabet& to);

Spelling spell(const Word& word, const Alphabet& alphabet);
/// The word with that spelling, or nothing if it has a symbol outside the alphabet.
std::optional<Word> encode(const Spelling& spelling, const Alphabet& alphabet);

/// Splits a word as typed: at blanks if it has any, otherwise into the alphabet's symbols. A character that
/// fits no symbol stands as itself, so that `encode` fails. "" and the spellings of the empty word that
/// are no word over the alphabet give the empty word. Throws if there are two splits.
Spelling split_word(std::string_view typed, const Alphabet& alphabet);

/// A word as printed: "ε", or with blanks if a symbol of the word or the alphabet is longer than a character.
std::string show_word(const Spelling& word, const Alphabet& alphabet = {});
std::string show_word(const Word& word, const Alphabet& alphabet);
/// Whether words over this alphabet are printed with blanks.
bool has_long_symbol(const Alphabet& alphabet);

/// Whether `text` is one of the ways to write the empty word (ε, λ, eps, \lambda, …); "" is not.
bool spells_empty_word(std::string_view text);
/// Whether `text` is one of the ways to write the empty set (∅, φ, {}, \emptyset, …); "-" and "" are not.
bool spells_empty_set(std::string_view text);

}  // namespace af
