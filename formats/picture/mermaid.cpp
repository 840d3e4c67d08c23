#include "formats/picture/mermaid.hpp"

#include <cctype>

#include "formats/document/escape.hpp"
#include "formats/picture/labels.hpp"
#include "libauto/core/messages.hpp"

namespace af {
namespace {

/// A quoted label. Mermaid reads Markdown and HTML in it, so punctuation goes by its number.
std::string mermaid_label(const std::vector<std::string>& lines) {
  std::string label;
  for (const std::string& line : lines) {
    if (&line != &lines.front()) label += "<br>";
    for (const Subscripted& piece : split_subscripts(line)) {
      for (const char character : piece.text) {
        const auto byte = static_cast<unsigned char>(character);
        const bool harmless = byte >= 0x80 || std::isalnum(byte) != 0 || byte == ' ' || byte == ',';
        label += harmless ? std::string(1, character) : filled("#{};", int{byte});
      }
      if (!piece.subscript.empty()) label += filled("<sub>{}</sub>", piece.subscript);
    }
  }
  return '"' + (label.empty() ? " " : label) + '"';
}

}  // namespace

void write_mermaid(const Diagram& diagram, Sink& out) {
  const bool machine = diagram.style == Diagram::Style::kMachine;
  out << "flowchart " << (machine ? "LR" : (diagram.style == Diagram::Style::kTree ? "TB" : "BT")) << '\n';
  for (std::size_t at = 0; at < diagram.nodes.size(); ++at) {
    const Diagram::Node& node = diagram.nodes[at];
    const char* shape = node.accepting ? "  s{}((({})))\n" : (machine ? "  s{}(({}))\n" : "  s{}({})\n");
    out << filled(shape, at, mermaid_label(label_lines(node)));
    if (node.highlighted) out << filled("  style s{} stroke-width:3px\n", at);
    if (node.start && machine) {
      out << filled("  start{0}[\" \"] --> s{0}\n  style start{0} fill:none,stroke:none\n", at);
    }
  }
  for (const Diagram::Arrow& arrow : diagram.arrows) {
    const char* line = arrow.highlighted ? (machine ? "==>" : "===") : (machine ? "-->" : "---");
    const std::string label =
        arrow.labels.empty() ? "" : "|" + mermaid_label(label_lines(diagram, arrow)) + "|";
    out << filled("  s{} {}{} s{}\n", arrow.source, line, label, arrow.target);
  }
}

}  // namespace af
