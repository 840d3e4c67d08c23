#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "formats/format.hpp"

namespace af::exchange {

/// An identifier of the DOT language. Of a quoted one's escapes only `\"` is undone.
struct DotText {
  std::string text;
  std::string_view where;
  bool is_html = false;
};

/// The attributes that say something about a machine; the others are dropped.
using DotAttributes = std::map<std::string, DotText, std::less<>>;

/// A graph with its subgraphs dissolved and its defaults applied.
struct DotGraph {
  static constexpr std::size_t kMostDepth = 64;
  /// Bytes of the edges and attributes that defaults and `{a b} -> {c d}` repeat.
  static constexpr std::size_t kMostRepeated = std::size_t{1} << 30;

  struct Node {
    std::string_view where;
    DotAttributes attributes;
  };
  struct Arrow {
    std::uint32_t source;
    std::uint32_t target;
    std::string_view where;
    DotAttributes attributes;
  };

  std::string_view where;
  DotAttributes attributes;
  Names ids;
  std::vector<Node> nodes;  ///< by first mention, beside `ids`
  std::vector<Arrow> arrows;
};

DotGraph parse_dot(const Input& input);

}  // namespace af::exchange
