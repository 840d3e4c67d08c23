#pragma once

#include <optional>
#include <string>

#include "libauto/core/alphabet.hpp"
#include "libauto/pushdown/pda.hpp"
#include "libauto/regex/regex.hpp"

namespace af {

/// How the labels of other programs' files are read: `--labels`.
enum class Labels { kDefault, kJflap, kSymbols, kNumeric };

struct ReadOptions {
  std::string format;      ///< "" to tell it from the content
  Alphabet alphabet;       ///< symbols that the object gets, used or not
  Alphabet known_symbols;  ///< those and the other operand's or the exercise's: they only settle doubts
  std::optional<RegexSyntax> syntax;
  Labels labels = Labels::kDefault;
  std::optional<AcceptBy> accept_by;  ///< for files that do not say
  std::string symbols_file;           ///< OpenFst's symbol table
};

struct WriteOptions {
  std::string epsilon;  ///< the name of the empty word; "" for ε, unless that is a symbol
  RegexSyntax syntax = RegexSyntax::kTextbook;
  Labels labels = Labels::kDefault;
  std::string symbols_file;
};

}  // namespace af
