#include "formats/picture/tikz.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "formats/document/latex_text.hpp"
#include "formats/picture/graphviz.hpp"
#include "formats/picture/labels.hpp"
#include "formats/picture/routing.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr double kPointsPerCentimetre = 28.45;
constexpr double kArticleWidth = 345;  ///< of the text in LaTeX's standard class
constexpr double kStateRadius = 12.5;
constexpr double kWidestRoundLabel = 44;
constexpr const char* kTikzHighlight = "very thick, red!70!black";

/// With two decimals at most, whatever the locale.
std::string two_decimals(double value) {
  const long long hundredths = std::llround(std::abs(value) * 100);
  std::string text = filled("{}.{}{}", hundredths / 100, hundredths / 10 % 10, hundredths % 10);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return value < 0 && hundredths > 0 ? "-" + text : text;
}

std::string tikz_label(std::vector<std::string> lines) {
  for (std::string& line : lines) line = "$" + latex_math(line) + "$";
  return "{" + joined(lines, "\\\\") + "}";
}

Point half_size(const std::vector<std::string>& lines) {
  double width = 0;
  for (const std::string& line : lines) width = std::max(width, latex_width(line));
  return {width / 2, 6 * static_cast<double>(lines.size()) - 2};
}

bool is_round(const Diagram::Node& node) { return 2 * half_size(label_lines(node)).x <= kWidestRoundLabel; }

/// The diagram with each line of text replaced by digits to which Graphviz gives the room that TeX will need.
Diagram stand_in(const Diagram& diagram) {
  const auto digits = [](std::vector<std::string> lines) {
    for (std::string& line : lines)
      line.assign(static_cast<std::size_t>(std::ceil(latex_width(line) / 5.8)), '0');
    return lines;
  };
  Diagram copy = diagram;
  copy.stacked_labels = true;
  for (Diagram::Node& node : copy.nodes) {
    const std::vector<std::string> lines = digits(label_lines(node));
    node.label = *std::max_element(lines.begin(), lines.end());
    node.note = lines.size() > 1 ? "0" : "";
  }
  for (Diagram::Arrow& arrow : copy.arrows) arrow.labels = digits(label_lines(diagram, arrow));
  return copy;
}

std::vector<routing::Box> node_boxes(const Diagram& diagram) {
  const std::vector<Point> centres = lay_out(stand_in(diagram));
  const bool machine = diagram.style == Diagram::Style::kMachine;
  // Graphviz left room for 14-point text; and no length in TeX may pass 16,383 points.
  Point stretch{0.85, machine ? 0.9 : 0.75};
  for (const Point centre : centres) {
    constexpr double kFarthest = 12000;
    stretch = {std::min(stretch.x, kFarthest / std::max(centre.x, 1.0)),
               std::min(stretch.y, kFarthest / std::max(centre.y, 1.0))};
  }

  std::vector<routing::Box> boxes;
  for (std::size_t at = 0; at < centres.size(); ++at) {
    const Point text = half_size(label_lines(diagram.nodes[at]));
    Point half{text.x + 3, std::max(text.y + 3, machine ? kStateRadius : 0)};
    if (machine && is_round(diagram.nodes[at])) {
      half.x = half.y = std::max(kStateRadius, std::hypot(text.x + 2, text.y + 2));
    }
    const Point origin = centres.front();
    boxes.push_back({{(centres[at].x - origin.x) * stretch.x, (centres[at].y - origin.y) * stretch.y}, half});
  }
  return boxes;
}

double drawing_width(const std::vector<routing::Box>& nodes, const std::vector<routing::Route>& routes) {
  constexpr double kStartArrow = 22;
  double left = 0;
  double right = 0;
  const auto include = [&](double x, double half) {
    left = std::min(left, x - half);
    right = std::max(right, x + half);
  };
  for (const routing::Box& node : nodes) include(node.centre.x, node.half.x);
  for (const routing::Route& route : routes) {
    include(route.label.centre.x, route.label.half.x);
    for (const Point point : route.path) include(point.x, 0);
  }
  return right - left + kStartArrow;
}

std::string side_name(routing::Side side) {
  const std::string vertical = side.y == 0 ? "" : (side.y < 0 ? "above" : "below");
  if (side.x == 0) return side.y == 0 ? "above" : vertical;
  return vertical + (side.y == 0 ? "" : " ") + (side.x < 0 ? "left" : "right");
}

std::string bracketed(const std::vector<std::string>& options) {
  return options.empty() ? "" : "[" + joined(options, ", ") + "]";
}

std::string node_options(const Diagram& diagram, const Diagram::Node& node) {
  std::vector<std::string> options;
  if (diagram.style == Diagram::Style::kMachine) {
    options.emplace_back("state");
    if (node.start) options.emplace_back("initial");
    if (node.accepting) options.emplace_back("accepting");
    if (!is_round(node)) options.emplace_back("rectangle, rounded corners=8pt, inner sep=4pt");
  } else if (node.accepting) {
    options.emplace_back("draw, double, rounded corners");
  }
  if (node.highlighted) options.emplace_back(kTikzHighlight);
  return bracketed(options);
}

/// TikZ's `bend` overflows between nodes 1,024 points apart, so a long arrow gets the same curve spelled out.
std::string bend_option(int bend, Point from, Point to) {
  constexpr double kLongestBend = 900;
  constexpr double kControlShare = 0.3915;
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  if (length < kLongestBend) return filled("bend {}={}", bend > 0 ? "left" : "right", std::abs(bend));
  const double heading = std::atan2(from.y - to.y, to.x - from.x) * 180 / std::numbers::pi;
  return filled("controls={{+({0}:{2}pt) and +({1}:{2}pt)}}", two_decimals(heading + bend),
                two_decimals(heading + 180 - bend), two_decimals(kControlShare * length));
}

std::string edge_text(const Diagram& diagram, const std::vector<routing::Box>& nodes,
                      const Diagram::Arrow& arrow, const routing::Route& route) {
  const bool loop = arrow.source == arrow.target;
  std::vector<std::string> options;
  if (loop) options.push_back("loop " + side_name(route.side));
  if (route.bend != 0)
    options.push_back(bend_option(route.bend, nodes[arrow.source].centre, nodes[arrow.target].centre));
  if (arrow.highlighted) options.emplace_back(kTikzHighlight);
  std::string text = filled("(s{}) edge{}", arrow.source, bracketed(options));
  if (!arrow.labels.empty()) {
    std::vector<std::string> placing;
    if (!loop) placing.push_back(side_name(route.side) + (route.gap > 0 ? filled("={}pt", route.gap) : ""));
    if (route.label_at != 50) placing.push_back("pos=" + two_decimals(route.label_at / 100.0));
    text += " node" + bracketed(placing) + " " + tikz_label(label_lines(diagram, arrow));
  }
  return text + filled(" (s{})", arrow.target);
}

}  // namespace

void write_tikz(const Diagram& diagram, Sink& out, bool fit_line) {
  graphviz::check_size(diagram);
  const std::vector<routing::Box> nodes = node_boxes(diagram);
  std::vector<Point> label_sizes;
  label_sizes.reserve(diagram.arrows.size());
  for (const Diagram::Arrow& arrow : diagram.arrows)
    label_sizes.push_back(half_size(label_lines(diagram, arrow)));
  const std::vector<routing::Route> routes = routing::route_arrows(diagram, nodes, label_sizes);

  // No `>` and no `"`, which babel's Spanish makes active.
  const bool machine = diagram.style == Diagram::Style::kMachine;
  const double width = drawing_width(nodes, routes);
  const bool shrinks = fit_line && width > kArticleWidth;
  out << "% \\usepackage{tikz} \\usetikzlibrary{automata}\n";
  if (shrinks) {
    out << "\\pgfmathsetlengthmacro{\\diagramwidth}{min(\\linewidth, " << two_decimals(std::round(width))
        << "pt)}%\n";
    out << "\\noindent\\resizebox{\\diagramwidth}{!}{%\n";
  }
  out << "\\begin{tikzpicture}[semithick, align=center, inner sep=2pt";
  if (machine)
    out << ", initial text={},\n    every initial by arrow/.style={-stealth}, every loop/.style={}";
  out << "]\n";
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    const Diagram::Node& node = diagram.nodes[at];
    out << filled("  \\node{} (s{}) at ({}, {}) {};\n", node_options(diagram, node), at,
                  two_decimals(nodes[at].centre.x / kPointsPerCentimetre),
                  two_decimals(-nodes[at].centre.y / kPointsPerCentimetre), tikz_label(label_lines(node)));
  }
  for (std::size_t at = 0; at < routes.size(); ++at) {
    out << (machine ? "  \\path[-stealth] " : "  \\path ")
        << edge_text(diagram, nodes, diagram.arrows[at], routes[at]) << ";\n";
  }
  out << (shrinks ? "\\end{tikzpicture}}\n" : "\\end{tikzpicture}\n");
}

}  // namespace af
