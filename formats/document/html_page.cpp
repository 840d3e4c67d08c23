// A document as one HTML file that needs nothing else: its style and its diagrams are inside.
#include <algorithm>

#include "formats/document/columns.hpp"
#include "formats/document/escape.hpp"
#include "formats/document/pages.hpp"
#include "formats/picture/graphviz.hpp"
#include "formats/picture/picture.hpp"

namespace af::pages {
namespace {

constexpr std::size_t kHtmlColumns = 100;

constexpr std::string_view kHtmlStyle = R"(<style>
body { max-width: 54rem; margin: 2rem auto; padding: 0 1rem; font: 1.05rem/1.5 Georgia, "Times New Roman", serif;
       color: #1a1a1a; background: #fff; overflow-wrap: break-word; }
h1, h2, h3, h4 { line-height: 1.25; margin: 1.4em 0 0.5em; break-after: avoid; }
sub { line-height: 0; }
.math, ins, del { font-family: Cambria, "Times New Roman", serif; font-size: 1.05em; white-space: pre-wrap; }
.formulas { margin: 1em 0 1em 1.5em; }
.formulas div { padding-left: 2em; text-indent: -2em; }
.note { border-left: 3px solid #b8b8b8; padding: 0.3em 0.8em; background: #f5f5f5; }
.table, pre { overflow-x: auto; margin: 1em 0; }
table { border-collapse: collapse; }
th, td { border: 1px solid #c8c8c8; padding: 0.15em 0.6em; text-align: left; vertical-align: top; font-weight: normal; }
thead th { background: #ececec; }
tbody th { background: #f7f7f7; }
.long { overflow-wrap: anywhere; }
.short, .short .math { white-space: pre; }
tr, figure { break-inside: avoid; }
figure { margin: 1em 0; text-align: center; }
figure svg { max-width: 100%; max-height: 56rem; height: auto; }
figure pre { text-align: left; }
ins { color: #0a6620; }
del { color: #a02020; }
.page-break { margin: 3em 0; }
@media print { body { max-width: none; margin: 0; font-size: 10pt; } .page-break { break-after: page; margin: 0; border: 0; } }
</style>
)";

std::string html_inline(const Text& text) {
  std::string out;
  for (const Text::Run& run : text.runs) {
    switch (run.style) {
      case Text::Style::kProse: out += xml_text(run.text); break;
      case Text::Style::kMath: out += "<span class=\"math\">" + html_math(run.text) + "</span>"; break;
      case Text::Style::kStrong: out += "<strong>" + xml_text(run.text) + "</strong>"; break;
      case Text::Style::kCode: out += "<code>" + xml_text(run.text) + "</code>"; break;
      case Text::Style::kAdded: out += "<ins>" + html_math(run.text) + "</ins>"; break;
      case Text::Style::kRemoved: out += "<del>" + html_math(run.text) + "</del>"; break;
    }
  }
  return out;
}

/// Graphviz's text with the page's subscripts; its entities (`&#45;`) hold no letter followed by digits.
std::string svg_subscripts(std::string_view text) {
  std::string out;
  for (const Subscripted& piece : split_subscripts(text)) {
    out += piece.text;
    if (piece.subscript.empty()) continue;
    out += filled("<tspan dy=\"3\" font-size=\"70%\">{}</tspan><tspan dy=\"-3\">&#8203;</tspan>",
                  piece.subscript);
  }
  return out;
}

/// Graphviz's SVG, an element to a line, without its prologue, its comments, the titles that would show as
/// tooltips, and the ids that would repeat from one figure to the next.
void put_inline_svg(std::string_view svg, Sink& out) {
  svg.remove_prefix(std::min(svg.find("<svg"), svg.size()));
  for (const std::string_view line : split(svg, '\n')) {
    if (line.empty() || line.starts_with("<!--") || line.starts_with("<title>")) continue;
    if (line.starts_with("<g id=\"")) {
      out << "<g" << line.substr(line.find('"', 7) + 1);
    } else if (line.starts_with("<text ")) {
      const std::size_t content = line.find('>') + 1;
      out << line.substr(0, content) << svg_subscripts(line.substr(content));
    } else {
      out << line;
    }
    out << '\n';
  }
}

struct HtmlPage {
  Sink& out;
  int top_level;  ///< of the title, which headings stand under

  void operator()(const Document::Heading& heading) const {
    out << filled("<h{0}>{1}</h{0}>\n", top_level + std::clamp(heading.level, 1, 3),
                  html_inline(heading.text));
  }
  void operator()(const Document::Paragraph& paragraph) const {
    out << "<p>" << html_inline(paragraph.text) << "</p>\n";
  }
  void operator()(const Document::Note& note) const {
    out << "<p class=\"note\">" << html_inline(note.text) << "</p>\n";
  }

  void operator()(const Document::List& list) const {
    out << "<ul>\n";
    for (const Text& item : list.items) out << "<li>" << html_inline(item) << "</li>\n";
    out << "</ul>\n";
  }

  void operator()(const Document::Formulas& formulas) const {
    out << "<div class=\"formulas\">\n";
    for (const Text& line : formulas.lines) out << "<div>" << html_inline(line) << "</div>\n";
    out << "</div>\n";
  }

  void operator()(const Document::Table& table) const {
    for (const TablePart& part : fit_table(table, kHtmlColumns, 3)) {
      const auto put_row = [&](const std::vector<Text>& row, bool heading) {
        out << "<tr>";
        for (const FittedColumn& column : part) {
          out << filled("<{0} class=\"{1}\">{2}</{0}>", heading || column.index == 0 ? "th" : "td",
                        column.wraps ? "long" : "short", html_inline(cell_at(row, column.index)));
        }
        out << "</tr>\n";
      };
      out << "<div class=\"table\"><table>\n";
      if (!table.heading.empty()) {
        out << "<thead>";
        put_row(table.heading, true);
        out << "</thead>";
      }
      out << "<tbody>\n";
      for (const std::vector<Text>& row : table.rows) put_row(row, false);
      out << "</tbody></table></div>\n";
    }
  }

  void operator()(const Document::Figure& figure) const {
    const std::optional<std::string> svg = graphviz::render(figure.diagram, "svg");
    if (!svg && figure.diagram.style != Diagram::Style::kTree) return;
    out << "<figure>\n";
    if (svg) {
      put_inline_svg(*svg, out);
    } else {
      StringSink tree;
      write_diagram(figure.diagram, "text", tree);
      out << "<pre>" << xml_text(tree.take()) << "</pre>\n";
    }
    if (!figure.caption.plain().empty())
      out << "<figcaption>" << html_inline(figure.caption) << "</figcaption>\n";
    out << "</figure>\n";
  }

  void operator()(const Document::PageBreak& /*unused*/) const { out << "<hr class=\"page-break\">\n"; }
};

/// Its title, or else its first heading.
std::string window_title(const Document& document) {
  if (!document.title.empty()) return document.title;
  for (const Document::Block& block : document.blocks) {
    if (const auto* heading = std::get_if<Document::Heading>(&block)) return heading->text.plain();
  }
  return "aftools";
}

}  // namespace

void write_html_head(std::string_view title, std::string_view more_style, Sink& out) {
  out << "<!DOCTYPE html>\n<html lang=\"" << current_language() << "\">\n<head>\n<meta charset=\"utf-8\">\n"
      << "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      << "<title>" << xml_text(title) << "</title>\n"
      << kHtmlStyle << more_style << "</head>\n<body>\n";
}

void write_html_blocks(const Document& document, Sink& out) {
  if (!document.title.empty()) out << "<h1>" << xml_text(document.title) << "</h1>\n";
  const HtmlPage page{out, document.title.empty() ? 0 : 1};
  for (const Document::Block& block : document.blocks) std::visit(page, block);
}

void write_html(const Document& document, Sink& out) {
  write_html_head(window_title(document), "", out);
  write_html_blocks(document, out);
  out << "</body>\n</html>\n";
}

}  // namespace af::pages
