#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "tools/cli/tool.hpp"

namespace af::cli {

/// The words that a tool is asked about: the operands left, those of `--words FILE`, else standard input.
class WordList {
 public:
  /// Declares `--words`.
  explicit WordList(Tool& tool);

  /// Whether the command line names any; call it once the machine's operand is taken.
  bool given() const;
  /// Calls `visit` with each word as typed, without its line end. Input is read as it comes.
  void for_each(const std::function<void(std::string_view typed)>& visit) const;
  /// The same words as blocks of whole lines, each ended by LF, for tools that go through millions.
  void for_each_block(const std::function<void(std::string_view lines)>& visit) const;

  /// The word with that spelling; nothing, with a note that names the symbol, if one is outside the alphabet.
  std::optional<Word> encode(const Spelling& spelling, const Alphabet& alphabet) const;
  /// Prints `accept` or `reject`, a tab and the word; under `--json` `word`, `accepted` and `more`.
  void answer(const Spelling& word, const Alphabet& alphabet, bool accepted, Value::Map more = {}) const;

 private:
  Tool& tool_;
  const std::optional<std::string>& file_;
  mutable std::size_t notes_ = 0;
};

}  // namespace af::cli
