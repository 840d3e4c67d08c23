#include "formats/picture/dot_writer.hpp"

#include <algorithm>

#include "formats/document/escape.hpp"
#include "formats/picture/labels.hpp"
#include "formats/picture/ranks.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// Graphviz reads backslashes and entities in a label, and in a record also `special`.
std::string dot_escaped(std::string_view text, std::string_view special = {}) {
  constexpr std::size_t kLongestLine = 8000;  // its scanner takes no more than 16 KiB at a time
  std::string out;
  std::size_t line_start = 0;
  for (const char character : printable(text)) {
    const bool continues_character = (static_cast<unsigned char>(character) & 0xC0U) == 0x80;
    if (out.size() - line_start > kLongestLine && !continues_character) {
      out += "\\\n";
      line_start = out.size();
    }
    if (character == '"' || character == '\\' || special.find(character) != std::string_view::npos)
      out += '\\';
    out += character;
    if (character == '&') out += "amp;";
  }
  return out;
}

std::string dot_label(std::vector<std::string> lines) {
  for (std::string& line : lines) line = dot_escaped(line);
  return "label=\"" + joined(lines, "\\n") + '"';
}

std::string node_attributes(const Diagram& diagram, const Diagram::Node& node, const DotOptions& options) {
  if (options.records) {
    constexpr std::string_view kSpecial = "{}|<>";
    return filled("label=\"{}|{}\", shape=record, style=rounded", dot_escaped(node.label, kSpecial),
                  dot_escaped(node.note, kSpecial));
  }
  std::vector<std::string> lines{node.label};
  if (!node.note.empty()) lines.push_back(node.note);
  if (options.for_picture) lines = label_lines(node);
  std::string text = dot_label(lines);
  if (diagram.style == Diagram::Style::kMachine) {
    // A circle round a long name would dwarf the others.
    constexpr std::size_t kLongestInCircle = 7;
    const bool oval =
        options.for_picture && std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
          return display_width(line) > kLongestInCircle;
        });
    if (oval) text += node.accepting ? ", shape=ellipse, peripheries=2" : ", shape=ellipse";
    if (!oval && node.accepting) text += ", shape=doublecircle";
  } else if (node.accepting) {
    text += ", shape=box, style=rounded, peripheries=2";
  }
  if (node.highlighted) text += ", color=\"#b03000\", fontcolor=\"#b03000\", penwidth=2";
  return text;
}

std::string arrow_attributes(const Diagram& diagram, const Diagram::Arrow& arrow, const DotOptions& options) {
  std::vector<std::string> attributes;
  if (!arrow.labels.empty()) {
    std::vector<std::string> lines = options.for_picture ? label_lines(diagram, arrow) : arrow.labels;
    if (!options.for_picture && !diagram.stacked_labels) lines = {joined(lines, ", ")};
    // A tape's blank would vanish in the arrow under it.
    const std::string_view last = lines.back();
    if (options.for_picture && arrow.source != arrow.target &&
        (last.starts_with('_') || last.find(" _") != std::string_view::npos))
      lines.emplace_back(" ");
    // Graphviz sets a label against an upright line.
    if (diagram.style != Diagram::Style::kMachine) lines.front().insert(0, " ");
    attributes.push_back(dot_label(lines));
  }
  if (arrow.highlighted) attributes.emplace_back("color=\"#b03000\", fontcolor=\"#b03000\", penwidth=2");
  return attributes.empty() ? "" : " [" + joined(attributes, ", ") + "]";
}

const char* dot_defaults(Diagram::Style style) {
  switch (style) {
    case Diagram::Style::kMachine:
      return "  rankdir=LR;\n  ranksep=0.4;\n  node [shape=circle, margin=0.03];\n  edge [arrowsize=0.8];\n";
    case Diagram::Style::kTree:
      return "  ordering=out;\n  ranksep=0.3;\n  nodesep=0.15;\n  splines=line;\n"
             "  node [shape=plaintext, width=0.3, height=0.3, margin=0.04];\n  edge [dir=none];\n";
    default:
      return "  rankdir=BT;\n  ranksep=0.4;\n"
             "  node [shape=plaintext, width=0.3, height=0.3, margin=0.04];\n  edge [dir=none];\n";
  }
}

}  // namespace

void write_dot(const Diagram& diagram, const DotOptions& options, Sink& out) {
  out << "digraph diagram {\n";
  for (const auto& [name, value] : options.attributes)
    out << "  " << name << "=\"" << dot_escaped(value) << "\";\n";
  out << dot_defaults(diagram.style);
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < diagram.nodes.size(); ++at) {
    if (diagram.nodes[at].start && diagram.style == Diagram::Style::kMachine) starts.push_back(at);
  }
  // Graphviz breaks cycles from the first node on, so these come first to put the start on the left.
  for (std::size_t at = 0; at < starts.size(); ++at) {
    out << filled("  __start{} [label=\"\", shape=none, width=0, height=0];\n", at);
  }
  for (std::size_t at = 0; at < diagram.nodes.size(); ++at) {
    out << filled("  s{} [{}];\n", at, node_attributes(diagram, diagram.nodes[at], options));
  }
  for (std::size_t at = 0; at < starts.size(); ++at) out << filled("  __start{} -> s{};\n", at, starts[at]);
  // Graphviz ranks depth first, which strings a large machine out into one line and takes minutes to route.
  // Handing it the backward arrows turned round makes it rank breadth first.
  constexpr std::size_t kMostArrowsLeftToGraphviz = 48;
  const bool orients = options.for_picture && diagram.style == Diagram::Style::kMachine &&
                       diagram.arrows.size() > kMostArrowsLeftToGraphviz;
  const std::vector<std::uint32_t> place = orients ? search_order(diagram) : std::vector<std::uint32_t>{};
  for (const Diagram::Arrow& arrow : diagram.arrows) {
    const bool turned = orients && place[arrow.target] < place[arrow.source];
    out << filled(turned ? "  s{1} -> s{0}{2} [dir=back];\n" : "  s{0} -> s{1}{2};\n", arrow.source,
                  arrow.target, arrow_attributes(diagram, arrow, options));
  }
  out << "}\n";
}

}  // namespace af
