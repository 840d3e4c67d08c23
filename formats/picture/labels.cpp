#include "formats/picture/labels.hpp"

#include "formats/document/escape.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr std::size_t kLongestPiece = 200;
constexpr std::size_t kMostLabelLines = 64;
constexpr std::size_t kArrowLineWidth = 30;

std::string piece_shown(std::string_view text) { return printable(shortened(text, kLongestPiece)); }

}  // namespace

std::vector<std::string> label_lines(const Diagram::Node& node) {
  std::vector<std::string> lines{piece_shown(node.label)};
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
