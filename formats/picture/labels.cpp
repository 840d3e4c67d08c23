#include "formats/picture/labels.hpp"

#include <algorithm>

#include "formats/document/escape.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr std::size_t kLongestPiece = 200;
constexpr std::size_t kMostLabelLines = 64;
constexpr std::size_t kArrowLineWidth = 30;
constexpr std::size_t kLongestWholeName = 18;
constexpr std::size_t kNodeLineWidth = 13;

std::string piece_shown(std::string_view text) { return printable(shortened(text, kLongestPiece)); }

}  // namespace

std::vector<std::string> label_lines(const Diagram::Node& node) {
  // A long set of states is broken at its commas, into four lines or so.
  const std::string label = piece_shown(node.label);
  const std::size_t width = display_width(label);
  const std::size_t line_width = width <= kLongestWholeName ? width : std::max(kNodeLineWidth, width / 4 + 4);
  std::vector<std::string> lines;
  for (const std::string_view piece : split(label, ',')) {
    if (!lines.empty()) lines.back() += ',';
    if (lines.empty() || display_width(lines.back()) + display_width(piece) > line_width)
      lines.emplace_back();
    lines.back() += piece;
  }
  if (!node.note.empty()) lines.push_back(piece_shown(node.note));
  return lines;
}

std::vector<std::string> label_lines(const Diagram& diagram, const Diagram::Arrow& arrow) {
  std::vector<std::string> lines;
  for (const std::string& label : arrow.labels) {
    std::string piece = piece_shown(label);
    if (!lines.empty() && !diagram.stacked_labels) {
      lines.back() += ',';
      if (display_width(lines.back()) + display_width(piece) < kArrowLineWidth) {
        lines.back() += ' ' + piece;
        continue;
      }
    }
    if (lines.size() == kMostLabelLines) {
      lines.emplace_back("…");
      break;
    }
    lines.push_back(std::move(piece));
  }
  return lines;
}

}  // namespace af
