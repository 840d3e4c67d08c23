#pragma once

#include <cstddef>
#include <string>

#include "libauto/core/text.hpp"
#include "libauto/explain/document.hpp"
#include "libauto/parsing/analysed.hpp"

// Pieces of text that the worked solutions of parsing share.
namespace af::parsing {

inline std::string show_set(const Spelling& members) {
  return members.empty() ? "∅" : "{" + joined(members, ", ") + "}";
}

/// The input that a table-driven parser has still to read, with the end marker.
inline Text input_left(const AnalysedGrammar& analysed, const Spelling& word, std::size_t read) {
  constexpr std::size_t kMostSymbols = 16;
  const bool is_long = word.size() - read > kMostSymbols;
  Spelling shown(word.begin() + read, is_long ? word.begin() + read + kMostSymbols : word.end());
  shown.push_back(is_long ? "…" : analysed.lookahead_name(analysed.dotted.terminal_count()));
  return math(joined(shown, " "));
}

/// The next terminal, their number at the end of the word, or kNone for a symbol outside the alphabet.
inline Symbol lookahead_at(const AnalysedGrammar& analysed, const Spelling& word, std::size_t read) {
  return read < word.size() ? analysed.grammar.alphabet.find(word[read]) : analysed.dotted.terminal_count();
}

}  // namespace af::parsing
