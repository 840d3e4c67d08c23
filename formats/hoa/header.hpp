#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "formats/hoa/labels.hpp"

namespace af::hoa {

/// All that comes before `--BODY--`.
struct Header {
  static constexpr std::uint32_t kMostStates = 10'000'000;

  std::optional<std::uint32_t> states;
  std::vector<State> starts;
  /// The valuations of the propositions in sorted order, or the symbols that we wrote, which may be fewer.
  Alphabet alphabet;
  std::vector<std::uint32_t> bits;  ///< for each proposition of the file, its bit in a valuation
  std::optional<LabelReader> labels;
  std::uint32_t sets = 0;               ///< how many acceptance sets there are
  std::uint32_t accepting_set = kNone;  ///< the one to visit infinitely often
  bool accepts_all = false;             ///< `Acceptance: 0 t`
};

Header read_header(Lexer& lexer);
/// The number of a state that a start or an edge goes to.
State read_state_number(Lexer& lexer, const Header& header);

}  // namespace af::hoa
