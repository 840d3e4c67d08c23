#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/draft/draft.hpp"

namespace af::jflap {

inline constexpr std::size_t kMostXmlBytes = std::size_t{256} << 20;
inline constexpr std::size_t kMostXmlDepth = 64;

/// An XML element that knows where it stands.
struct Element {
  /// The first child of that name, or null.
  const Element* child(std::string_view tag) const;
  /// The attribute's value; "" if there is none.
  std::string_view attribute(std::string_view key) const;
  /// The text of a child; "", at this element's place, if there is none.
  Token text_of(std::string_view tag) const;
  Token token() const { return {text, text_where}; }

  std::string name;
  std::string text;
  std::string_view where;       ///< the name in the opening tag
  std::string_view text_where;  ///< the same if there is no text
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<Element> children;
};

/// The root of the input. A file that defines entities is refused.
Element parse_xml(const Input& input);

}  // namespace af::jflap
