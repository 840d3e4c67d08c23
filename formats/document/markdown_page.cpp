// A document in GitHub's Markdown, with Mermaid diagrams. Notation is Unicode and not TeX, so that it also
// reads where formulas are not rendered. GitHub scrolls a wide table by itself.
#include <algorithm>

#include "formats/document/columns.hpp"
#include "formats/document/escape.hpp"
#include "formats/document/pages.hpp"
#include "formats/picture/mermaid.hpp"

namespace af::pages {
namespace {

/// Styles are HTML elements, as `**` is not read as such next to punctuation.
std::string markdown_inline(const Text& text) {
  std::string out;
  for (const Text::Run& run : text.runs) {
    switch (run.style) {
      case Text::Style::kProse: {
        std::string prose = run.text;
        std::replace(prose.begin(), prose.end(), '\n', ' ');
        out += markdown_text(prose);
        break;
      }
      case Text::Style::kMath: out += markdown_math(run.text); break;
      case Text::Style::kStrong: out += "<b>" + markdown_text(run.text) + "</b>"; break;
      case Text::Style::kCode: out += "<code>" + markdown_text(run.text) + "</code>"; break;
      case Text::Style::kAdded: out += "<ins>" + markdown_math(run.text) + "</ins>"; break;
      case Text::Style::kRemoved: out += "<del>" + markdown_math(run.text) + "</del>"; break;
    }
  }
  // Leading blanks would make a block of code.
  const std::size_t indent = std::min(out.find_first_not_of(' '), out.size());
  std::string blanks;
  for (std::size_t at = 0; at < indent; ++at) blanks += "&ensp;";
  return blanks + out.substr(indent);
}

struct MarkdownPage {
  Sink& out;
  int top_level;  ///< of the title, which headings stand under

  void operator()(const Document::Heading& heading) const {
    out << std::string(top_level + std::clamp(heading.level, 1, 3), '#') << ' '
        << markdown_inline(heading.text) << '\n';
  }
  void operator()(const Document::Paragraph& paragraph) const {
    out << markdown_inline(paragraph.text) << '\n';
  }
  void operator()(const Document::Note& note) const { out << "> " << markdown_inline(note.text) << '\n'; }

  void operator()(const Document::List& list) const {
    for (const Text& item : list.items) out << "- " << markdown_inline(item) << '\n';
  }

  void operator()(const Document::Formulas& formulas) const {
    for (const Text& line : formulas.lines) {
      out << "&emsp;" << markdown_inline(line) << (&line == &formulas.lines.back() ? "\n" : "<br>\n");
    }
  }

  void operator()(const Document::Table& table) const {
    const std::size_t columns = column_count(table);
    if (columns == 0) return;
    const auto put_row = [&](const std::vector<Text>& row) {
      for (std::size_t at = 0; at < columns; ++at) out << "| " << markdown_inline(cell_at(row, at)) << ' ';
      out << "|\n";
    };
    put_row(table.heading);
    for (std::size_t at = 0; at < columns; ++at) out << "|---";
    out << "|\n";
    for (const std::vector<Text>& row : table.rows) put_row(row);
  }

  void operator()(const Document::Figure& figure) const {
    out << "```mermaid\n";
    write_mermaid(figure.diagram, out);
    out << "```\n";
    if (!figure.caption.plain().empty()) out << '\n' << markdown_inline(figure.caption) << '\n';
  }

  void operator()(const Document::PageBreak& /*unused*/) const { out << "---\n"; }
};

}  // namespace

void write_markdown(const Document& document, Sink& out) {
  bool started = !document.title.empty();
  const MarkdownPage page{out, started ? 1 : 0};
  if (started) out << "# " << markdown_text(document.title) << '\n';
  for (const Document::Block& block : document.blocks) {
    if (started) out << '\n';
    started = true;
    std::visit(page, block);
  }
}

}  // namespace af::pages
