#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/grammar/vocabulary.hpp"

namespace af::grammar_text {

/// Warns where the rules have been read, but their author may have meant another notation: an extended BNF,
/// another sign for the empty word, a remark.
class Doubts {
 public:
  Doubts(const std::vector<CutRule>& rules, const text::PlainInput& plain, const Vocabulary& vocabulary);

  /// `entries` are what `right` was read as, and `head` the first symbol of its left side.
  void look_at(std::uint32_t head, const Side& right, const std::vector<std::uint32_t>& entries);
  /// Once all is read. `skipped` are the lines among the rules that were taken for sentences.
  void conclude(const std::vector<std::string_view>& skipped) const;

 private:
  bool is_guessed_terminal(std::string_view name) const;
  bool is_extended_sign(const Side& right, std::size_t at) const;
  void warn_of_terminal(std::uint32_t entry, const Names& nonterminals) const;

  const text::PlainInput& plain_;
  const Vocabulary& vocabulary_;
  bool is_bnf_ = false;  ///< it has angle brackets or quotes
  bool quotes_punctuation_ = false;
  bool has_parentheses_ = false;
  bool has_empty_rule_ = false;
  bool has_warned_of_sign_ = false;
  std::vector<bool> is_among_others_;
};

}  // namespace af::grammar_text
