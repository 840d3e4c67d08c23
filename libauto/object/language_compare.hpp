#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "libauto/finite/compare.hpp"
#include "libauto/object/language.hpp"
#include "libauto/parsing/renaming.hpp"

namespace af {

/// kSubset asks whether the first language is part of the second.
enum class LanguageRelation { kEqual, kSubset, kDisjoint };

struct ComparisonOptions {
  LanguageRelation relation = LanguageRelation::kEqual;
  /// Where nothing is proved, all words up to this length are tried. Without it, as many lengths as `effort`
  /// allows.
  std::optional<std::uint64_t> max_length = {};
  std::string seed = {};
  /// For kEqual: after a word of one language only, go on to look for one of the other only.
  bool both_sides = false;
  /// In steps. No new length is begun after so many, and the lengths and the samples each stop at four times
  /// that.
  std::uint64_t effort = 3'000'000;
};

struct LanguageComparison {
  /// How it was settled whether one language has a word that breaks the relation.
  enum class Method {
    kOpen,      ///< it was not
    kRegular,   ///< both languages are regular
    kRenaming,  ///< the descriptions are the same but for names and cleaning
    kProduct,   ///< a context-free language against a regular one
    kListed,    ///< by its words in order: one broke the relation, or they came to an end
    kSampled,   ///< a longer word drawn at random broke it
  };
  struct Side {
    bool needed = false;  ///< whether the relation made it necessary to look at this language's words
    Method method = Method::kOpen;
    /// A word of this language that the other lacks or, for kDisjoint, has too.
    std::optional<Spelling> witness = {};
    /// None of its words shorter than this is a witness.
    std::uint64_t clear_below = 0;
  };
  /// How many words of one length of each language were tried on the other.
  struct Level {
    std::uint64_t length = 0;
    std::array<std::uint64_t, 2> words = {};
  };

  /// True only with a proof; empty where the languages merely agree on what was tried.
  std::optional<bool> holds;
  std::array<Side, 2> sides;
  std::vector<Level> levels;
  std::uint64_t samples = 0;          ///< longer words tried
  std::optional<Renaming> renaming;   ///< of two grammars, with kRenaming
  bool has_undecided_words = false;   ///< a run that may never end was given up
  std::optional<Spelling> undecided;  ///< the first such word, if it is known
  bool cut_short = false;             ///< the budget ran out before `max_length`

  /// The shorter of the sides' witnesses.
  std::optional<Witness> witness() const;
  /// Whether it is certain that no witness is shorter than that one.
  bool witness_is_shortest() const;
  /// The length up to which no word breaks the relation; nothing if not even the empty word was settled.
  std::optional<std::uint64_t> covered() const;
};

/// Decides exactly where that is cheap, and otherwise tries all words up to a length and seeded longer ones.
/// Only for two regular languages does it throw when the budget runs out.
LanguageComparison compare_languages(const Language& first, const Language& second,
                                     const ComparisonOptions& options, Budget& budget);

}  // namespace af
