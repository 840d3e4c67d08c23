#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/grammar/vocabulary.hpp"

namespace af::grammar_text {

/// Turns the sides of rules into entries of the vocabulary, which grows as it does.
class SideReader {
 public:
  SideReader(const std::vector<CutRule>& rules, const text::PlainInput& plain, Vocabulary& vocabulary);

  std::vector<std::uint32_t> read_left(const Side& side);
  std::vector<std::uint32_t> read_right(const Side& side);
  /// Once all is read: reports the words that may have been meant as one terminal.
  void warn_of_split_words();

 private:
  void read_pieces(const Side& side);
  void read_text(std::string_view text);
  void read_run(std::string_view run);
  void read_long_terminal(std::string_view word);
  void read_parts(const std::vector<std::string_view>& parts);
  void read_symbol(std::string_view text);
  bool are_known(const std::vector<std::string_view>& parts) const;

  const std::vector<CutRule>& rules_;
  const text::PlainInput& plain_;
  Vocabulary& vocabulary_;
  bool is_spaced_ = false;     ///< some rule puts blanks between symbols
  bool uses_angles_ = false;   ///< on a left side
  bool is_surveying_ = false;  ///< a silent pass, which learns the terminals of one character
  bool among_words_ = false;
  Names long_terminals_;
  std::vector<std::uint32_t> entries_;
};

}  // namespace af::grammar_text
