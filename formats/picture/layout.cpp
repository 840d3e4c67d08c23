#include "formats/picture/layout.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>
#include <optional>

#include "formats/picture/graphviz.hpp"
#include "formats/picture/labels.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr double kLayoutMargin = 30;

/// A number of inches, as points. `strtod` would follow the locale of a program that uses the library.
double points_in(std::string_view inches) {
  const bool negative = inches.starts_with('-');
  if (inches.find("e-") != std::string_view::npos) return 0;
  double value = 0;
  double unit = 0;  // of the next decimal; 0 before the point
  for (const char character : inches.substr(negative ? 1 : 0)) {
    if (character == '.') {
      unit = 0.1;
    } else {
      value = unit == 0 ? value * 10 + (character - '0') : value + unit * (character - '0');
      unit /= 10;
    }
  }
  return (negative ? -72 : 72) * value;
}

/// Reads the lines `node NAME X Y …` of Graphviz's plain format.
std::optional<std::vector<Point>> graphviz_layout(const Diagram& diagram) {
  if (!graphviz::can_lay_out(diagram)) return std::nullopt;
  const std::optional<std::string> plain = graphviz::render(diagram, "plain");
  if (!plain) return std::nullopt;
  std::vector<Point> points(diagram.nodes.size());
  double height = 0;
  for (const std::string_view line : split(*plain, '\n')) {
    const std::vector<std::string_view> fields = split_blanks(line);
    if (fields.size() < 4) continue;
    if (fields[0] == "graph") height = points_in(fields[3]);
    if (fields[0] != "node" || !fields[1].starts_with('s')) continue;
    std::size_t node = points.size();
    std::from_chars(fields[1].data() + 1, fields[1].data() + fields[1].size(), node);
    if (node < points.size()) points[node] = {points_in(fields[2]), height - points_in(fields[3])};
  }
  return points;
}

/// The room that the widest node needs beside its neighbour.
double node_pitch(const Diagram& diagram, double gap) {
  std::size_t widest = 2;
  for (const Diagram::Node& node : diagram.nodes) {
    for (const std::string& line : label_lines(node)) widest = std::max(widest, display_width(line));
  }
  return gap + 7.0 * static_cast<double>(widest);
}

/// Clockwise from the left.
std::vector<Point> circle_layout(const Diagram& diagram) {
  const auto count = static_cast<double>(diagram.nodes.size());
  const double radius = count < 2 ? 0 : node_pitch(diagram, 90) / 2 / std::sin(std::numbers::pi / count);
  std::vector<Point> points(diagram.nodes.size());
  for (std::size_t at = 0; at < points.size(); ++at) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(at) / count;
    points[at] = {std::round(kLayoutMargin + radius * (1 - std::cos(angle))),
                  std::round(kLayoutMargin + radius * (1 - std::sin(angle)))};
  }
  return points;
}

/// The leaves side by side, and each other node above the middle of its children.
std::vector<Point> tree_layout(const Diagram& diagram) {
  std::vector<std::vector<std::uint32_t>> children(diagram.nodes.size());
  for (const Diagram::Arrow& arrow : diagram.arrows) children[arrow.source].push_back(arrow.target);
  const double pitch = node_pitch(diagram, 16);
  std::vector<Point> points(diagram.nodes.size(), {kLayoutMargin, kLayoutMargin});
  std::vector<bool> seen(diagram.nodes.size());
  std::vector<std::pair<std::uint32_t, std::size_t>> path{{0, 0}};  // a node and its next child
  double next_leaf = kLayoutMargin;
  while (!path.empty()) {
    const auto [node, next] = path.back();
    seen[node] = true;
    const std::vector<std::uint32_t>& below = children[node];
    if (next < below.size()) {
      ++path.back().second;
      if (!seen[below[next]]) path.emplace_back(below[next], 0);
      continue;
    }
    path.pop_back();
    points[node] = {below.empty() ? next_leaf : (points[below.front()].x + points[below.back()].x) / 2,
                    kLayoutMargin + 54 * static_cast<double>(path.size())};
    if (below.empty()) next_leaf += pitch;
  }
  return points;
}

}  // namespace

std::vector<Point> lay_out(const Diagram& diagram) {
  if (diagram.nodes.empty()) return {};
  if (auto points = graphviz_layout(diagram)) return *std::move(points);
  return diagram.style == Diagram::Style::kTree ? tree_layout(diagram) : circle_layout(diagram);
}

}  // namespace af
