#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "libauto/core/names.hpp"

namespace af {

/// A binary relation on a finite set, or from one subset of it to another.
struct Relation {
  Names elements;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;  ///< sorted, each once
  std::vector<std::uint32_t> domain = {};  ///< where the first of a pair lies, sorted; empty for all elements
  std::vector<std::uint32_t> codomain = {};  ///< likewise the second
  bool operator==(const Relation&) const = default;
};

/// A binary operation on the first `size` elements. Any further elements are results outside the set.
struct Operation {
  Names elements;
  std::uint32_t size = 0;
  std::vector<std::uint32_t> table;  ///< a · b at a * size + b

  std::uint32_t apply(std::uint32_t a, std::uint32_t b) const { return table[std::size_t{a} * size + b]; }
  bool operator==(const Operation&) const = default;
};

}  // namespace af
