#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace af {

/// States and symbols are dense indices; their names lie in a `Names`.
using State = std::uint32_t;
using Symbol = std::uint32_t;

/// "No such state, symbol or index."
inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
/// The label of a move that reads nothing. It sorts after every symbol.
inline constexpr Symbol kEpsilon = kNone - 1;

/// A word over one known alphabet.
using Word = std::vector<Symbol>;
/// A word as the names of its symbols, which means the same over every alphabet.
using Spelling = std::vector<std::string>;

}  // namespace af
