// The page is a grid of small cells that count what covers them. Each arrow in turn takes the cheapest of its
// candidate routes; a second pass lets the early ones give way to the late ones.
#include "formats/picture/routing.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <set>
#include <unordered_map>

#include "libauto/core/ids.hpp"

namespace af::routing {
namespace {

constexpr double kCellSize = 4;
constexpr double kNodeClearance = 3;

Point along(Point from, double angle, double distance) {
  return {from.x + distance * std::cos(angle), from.y + distance * std::sin(angle)};
}

double distance_between(Point from, Point to) { return std::hypot(to.x - from.x, to.y - from.y); }

/// Where a ray from the centre leaves the ellipse in the box.
Point border(const Box& box, double angle) {
  return along(box.centre, angle, 1 / std::hypot(std::cos(angle) / box.half.x, std::sin(angle) / box.half.y));
}

/// Points a cell apart on the curve that TikZ draws for the angles `out` and `in`.
std::vector<Point> tikz_curve(const Box& source, double out, const Box& target, double in, double looseness) {
  const Point first = border(source, out);
  const Point last = border(target, in);
  const double reach = 0.3915 * looseness * distance_between(first, last);
  const Point second = along(first, out, reach);
  const Point third = along(last, in, reach);
  const int steps = std::clamp(static_cast<int>(3 * reach / kCellSize), 8, 400);
  std::vector<Point> path;
  for (int step = 0; step <= steps; ++step) {
    const double t = static_cast<double>(step) / steps;
    const double s = 1 - t;
    const auto mix = [&](double a, double b, double c, double d) {
      return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
    };
    path.push_back({mix(first.x, second.x, third.x, last.x), mix(first.y, second.y, third.y, last.y)});
  }
  return path;
}

/// The side that lies to the left of the path at a point; with `flip`, to the right.
Side side_of(const std::vector<Point>& path, std::size_t at, bool flip) {
  const double length = std::max(distance_between(path[at - 1], path[at + 1]), 0.01) * (flip ? -1 : 1);
  const auto rounded = [](double part) { return part > 0.3 ? 1 : (part < -0.3 ? -1 : 0); };
  return {rounded((path[at + 1].y - path[at - 1].y) / length),
          rounded((path[at - 1].x - path[at + 1].x) / length)};
}

Box label_beside(Point point, Side side, Point half) {
  constexpr double kPadding = 2;
  return {{point.x + side.x * (half.x + kPadding), point.y + side.y * (half.y + kPadding)}, half};
}

/// Lifts a label that lies above or below a sloping line clear of it, or else sets it off to one side.
void place_label(Route& route, std::size_t at, bool flip, Point half) {
  constexpr double kWidestGap = 9;
  const Point point = route.path[at];
  route.side = side_of(route.path, at, flip);
  route.gap = 0;
  if (route.side.x == 0) {
    Point intrusion{point.x, 0};
    for (const Point other : route.path) {
      const double depth = (other.y - point.y) * route.side.y;
      if (std::abs(other.x - point.x) <= half.x && depth > intrusion.y) intrusion = {other.x, depth};
    }
    if (intrusion.y > kWidestGap) {
      route.side.x = intrusion.x < point.x ? 1 : -1;
    } else if (intrusion.y > 1.5) {
      route.gap = static_cast<int>(std::ceil(intrusion.y));
    }
  }
  route.label = label_beside({point.x, point.y + route.side.y * route.gap}, route.side, half);
}

class Page {
 public:
  void add_node(std::uint32_t node, Box box) {
    box.half = {box.half.x + kNodeClearance, box.half.y + kNodeClearance};
    for_each_point(box, [&](Point point) { cells_[key(point)].node = node; });
  }

  /// `count` is 1 to add the route and -1 to take it away.
  void add(const Route& route, int count) {
    for (const Point point : route.path) cells_[key(point)].lines += count;
    for_each_point(route.label, [&](Point point) { cells_[key(point)].labels += count; });
  }

  double path_cost(const std::vector<Point>& path, const Diagram::Arrow& arrow) const {
    double cost = 0;
    for (const Point point : path) {
      const Cell cell = at(point);
      if (cell.node != kNone && cell.node != arrow.source && cell.node != arrow.target) cost += 60;
      cost += (cell.labels > 0 ? 12 : 0) + (cell.lines > 0 ? 4 : 0);
    }
    return cost;
  }

  double label_cost(const Box& label) const {
    double cost = 0;
    for_each_point(label, [&](Point point) {
      const Cell cell = at(point);
      cost += (cell.node != kNone ? 5 : 0) + (cell.labels > 0 ? 12 : 0) + (cell.lines > 0 ? 8 : 0);
    });
    return cost;
  }

 private:
  struct Cell {
    std::uint32_t node = kNone;
    int lines = 0;
    int labels = 0;
  };

  static std::int64_t key(Point point) {
    return std::llround(point.x / kCellSize) * (std::int64_t{1} << 32) + std::llround(point.y / kCellSize);
  }

  Cell at(Point point) const {
    const auto found = cells_.find(key(point));
    return found == cells_.end() ? Cell{} : found->second;
  }

  /// A point in each cell of the box; only some of a huge one.
  template <class Visit>
  static void for_each_point(const Box& box, Visit visit) {
    if (box.half.x == 0) return;
    const auto steps = [](double half) { return std::min(static_cast<int>(2 * half / kCellSize) + 1, 32); };
    const int columns = steps(box.half.x);
    const int rows = steps(box.half.y);
    for (int column = 0; column <= columns; ++column) {
      for (int row = 0; row <= rows; ++row) {
        visit(Point{box.centre.x + box.half.x * (2.0 * column / columns - 1),
                    box.centre.y + box.half.y * (2.0 * row / rows - 1)});
      }
    }
  }

  std::unordered_map<std::int64_t, Cell> cells_;
};

struct Cheapest {
  Route route;
  double cost = HUGE_VAL;

  void offer(const Route& candidate, double its_cost) {
    if (its_cost >= cost) return;
    route = candidate;
    cost = its_cost;
  }
};

Route route_loop(const Page& page, const Diagram::Arrow& arrow, const Box& node, Point label_size) {
  constexpr double kOpening = std::numbers::pi / 12;
  Cheapest best;
  double preference = 0;
  for (const Side side : {Side{0, -1}, Side{0, 1}, Side{1, 0}, Side{-1, 0}}) {
    const double angle = std::atan2(side.y, side.x);
    Route route{.side = side, .path = tikz_curve(node, angle - kOpening, node, angle + kOpening, 8)};
    route.label = label_beside(route.path[route.path.size() / 2], side, label_size);
    best.offer(route, preference + page.path_cost(route.path, arrow) + page.label_cost(route.label));
    preference += 4;
  }
  return best.route;
}

Route route_edge(const Page& page, const Diagram::Arrow& arrow, const std::vector<Box>& nodes,
                 Point label_size, const std::vector<int>& bends) {
  const Box& source = nodes[arrow.source];
  const Box& target = nodes[arrow.target];
  const double direction = std::atan2(target.centre.y - source.centre.y, target.centre.x - source.centre.x);
  const double length = distance_between(source.centre, target.centre);
  Cheapest best;
  for (const int bend : bends) {
    const double turn = bend * std::numbers::pi / 180;
    const double bend_cost = std::abs(bend) * (0.15 + length / 1500) + (bend < 0 ? 1 : 0);
    if (bend_cost >= best.cost) continue;
    Route route{.bend = bend,
                .path = tikz_curve(source, direction - turn, target, direction + std::numbers::pi + turn, 1)};
    const double line_cost = bend_cost + page.path_cost(route.path, arrow);
    if (line_cost >= best.cost) continue;
    // A label goes above a straight line, and outside a bent one.
    const bool natural_flip = bend == 0 ? target.centre.x < source.centre.x : bend < 0;
    for (const int percent : {50, 35, 65, 25, 75}) {
      const std::size_t at = ((route.path.size() - 1) * percent + 50) / 100;
      for (const bool flip : {natural_flip, !natural_flip}) {
        route.label_at = percent;
        place_label(route, at, flip, label_size);
        best.offer(route, line_cost + page.label_cost(route.label) + std::abs(percent - 50) * 0.2 +
                              route.gap * 0.3 + (flip == natural_flip ? 0 : 2));
      }
    }
  }
  return best.route;
}

}  // namespace

std::vector<Route> route_arrows(const Diagram& diagram, const std::vector<Box>& nodes,
                                const std::vector<Point>& label_sizes) {
  Page page;
  for (std::uint32_t node = 0; node < nodes.size(); ++node) {
    const Box& box = nodes[node];
    page.add_node(node, box);
    const Box start_arrow{{box.centre.x - box.half.x - 9, box.centre.y}, {8, 3}};
    if (diagram.nodes[node].start) page.add({.label = start_arrow}, 1);
  }
  std::set<std::pair<std::uint32_t, std::uint32_t>> pairs;
  for (const Diagram::Arrow& arrow : diagram.arrows) pairs.emplace(arrow.source, arrow.target);
  const auto bends_for = [&](const Diagram::Arrow& arrow) {
    if (diagram.style == Diagram::Style::kTree) return std::vector{0};
    std::vector bends{18, -18, 30, -30, 45, -45, 60, -60, 80, -80};
    if (!pairs.contains({arrow.target, arrow.source})) bends.insert(bends.begin(), 0);
    return bends;
  };

  // Short arrows choose first, having least room to give way; but loops, which can turn, choose last.
  const auto rank = [&](std::size_t index) {
    const Diagram::Arrow& arrow = diagram.arrows[index];
    return arrow.source == arrow.target
               ? HUGE_VAL
               : distance_between(nodes[arrow.source].centre, nodes[arrow.target].centre);
  };
  std::vector<std::size_t> order(diagram.arrows.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });

  std::vector<Route> routes(order.size());
  for (int pass = 0; pass < 2; ++pass) {
    for (const std::size_t index : order) {
      const Diagram::Arrow& arrow = diagram.arrows[index];
      page.add(routes[index], -1);
      routes[index] = arrow.source == arrow.target
                          ? route_loop(page, arrow, nodes[arrow.source], label_sizes[index])
                          : route_edge(page, arrow, nodes, label_sizes[index], bends_for(arrow));
      page.add(routes[index], 1);
    }
  }
  return routes;
}

}  // namespace af::routing
