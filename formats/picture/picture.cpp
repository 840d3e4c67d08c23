#include "formats/picture/picture.hpp"

#include "formats/document/escape.hpp"
#include "formats/picture/dot_writer.hpp"
#include "formats/picture/graphviz.hpp"
#include "formats/picture/tikz.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

std::string node_in_text(const Diagram::Node& node) {
  return printable(node.note.empty() ? node.label : node.label + "  (" + node.note + ")");
}

/// A node on each line. Past a depth, a number stands for the indentation, which keeps the output linear.
void write_tree_text(const Diagram& tree, Sink& out) {
  constexpr std::size_t kDeepestIndent = 64;
  std::vector<std::vector<const Diagram::Arrow*>> children(tree.nodes.size());
  for (const Diagram::Arrow& arrow : tree.arrows) children[arrow.source].push_back(&arrow);
  std::vector<bool> seen(tree.nodes.size());
  std::vector<std::pair<std::uint32_t, std::size_t>> path{{0, 0}};  // a node and its next child
  const auto has_more = [&](std::size_t depth) {
    return path[depth].second < children[path[depth].first].size();
  };
  out << node_in_text(tree.nodes[0]) << '\n';
  while (!path.empty()) {
    const std::size_t depth = path.size() - 1;
    seen[path[depth].first] = true;
    if (!has_more(depth)) {
      path.pop_back();
      continue;
    }
    const Diagram::Arrow& arrow = *children[path[depth].first][path[depth].second++];
    const std::size_t hidden = depth / kDeepestIndent * kDeepestIndent;
    if (hidden > 0) out << filled("[+{}] ", hidden);
    for (std::size_t level = hidden; level < depth; ++level) out << (has_more(level) ? "│  " : "   ");
    out << (has_more(depth) ? "├─ " : "└─ ");
    if (!arrow.labels.empty()) out << printable(joined(arrow.labels, ", ")) << " → ";
    out << node_in_text(tree.nodes[arrow.target]) << '\n';
    if (!seen[arrow.target]) path.emplace_back(arrow.target, 0);
  }
}

/// An arrow on each line, after the nodes that have none.
void write_graph_text(const Diagram& graph, Sink& out) {
  std::vector<bool> touched(graph.nodes.size());
  for (const Diagram::Arrow& arrow : graph.arrows) touched[arrow.source] = touched[arrow.target] = true;
  for (std::size_t at = 0; at < graph.nodes.size(); ++at) {
    if (!touched[at]) out << node_in_text(graph.nodes[at]) << '\n';
  }
  for (const Diagram::Arrow& arrow : graph.arrows) {
    out << node_in_text(graph.nodes[arrow.source]) << " → " << node_in_text(graph.nodes[arrow.target]);
    if (!arrow.labels.empty())
      out << ": " << printable(joined(arrow.labels, graph.stacked_labels ? "; " : ", "));
    out << '\n';
  }
}

}  // namespace

void write_diagram(const Diagram& diagram, std::string_view format, Sink& out) {
  if (format == "dot") return write_dot(diagram, {}, out);
  if (format == "tikz") return write_tikz(diagram, out);
  if (format == "text") {
    const bool tree = diagram.style == Diagram::Style::kTree && !diagram.nodes.empty();
    return tree ? write_tree_text(diagram, out) : write_graph_text(diagram, out);
  }
  if (format != "svg" && format != "png" && format != "pdf") {
    throw Error(tr("a diagram cannot be written as '{}'", format),
                tr("the formats for it are {}", "text, dot, svg, png, pdf, tikz"));
  }
  const std::optional<std::string> picture = graphviz::render(diagram, format);
  if (!picture) {
    throw Error(tr("the format '{}' needs Graphviz, and its program 'dot' was not found", format),
                tr("install the package 'graphviz', or use '-t dot' or '-t tikz', which work without it"));
  }
  out << *picture;
}

std::string_view diagram_format_for_path(std::string_view path) {
  const std::string name = ascii_lower(path);
  if (name.ends_with(".gv")) return "dot";
  for (const std::string_view extension : {".dot", ".svg", ".png", ".pdf", ".tikz"}) {
    if (name.ends_with(extension)) return extension.substr(1);
  }
  return {};
}

}  // namespace af
