#pragma once

#include <string>
#include <vector>

#include "libauto/turing/run.hpp"

namespace af {

enum class TmNotation {
  kInline,  ///< `ab q1 ba`: the state stands before the cell under the head
  kPair,    ///< `(q1, ab[b]a)`
};

/// Writes the configurations and tapes of one machine. A symbol that is a space is shown as ␣.
class TmPrinter {
 public:
  explicit TmPrinter(const TuringMachine& machine, TmNotation notation = TmNotation::kInline);

  std::string configuration(const TmConfiguration& configuration) const;
  /// Tape symbols as a word; ε for none.
  std::string word(const Word& cells) const;

 private:
  std::string tape(const Tape& tape, const std::string& state) const;

  Names states_;
  TmNotation notation_;
  std::vector<std::string> symbols_;
  std::string separator_;
};

}  // namespace af
