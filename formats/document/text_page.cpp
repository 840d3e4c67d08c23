// A document for a terminal: wrapped, and aligned by display width.
#include <algorithm>
#include <utility>

#include "formats/document/columns.hpp"
#include "formats/document/escape.hpp"
#include "formats/document/pages.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/core/text.hpp"

namespace af::pages {
namespace {

constexpr std::size_t kProseWidth = 80;
constexpr std::size_t kDisplayWidth = 100;  ///< of tables and formulas
constexpr std::size_t kColumnGap = 2;

constexpr std::size_t kLongestUnbrokenMath = 30;
constexpr std::string_view kTiedBlank = "\u00A0";  ///< a blank at which no line ends

std::string with_replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

/// The sentence with each short formula kept on one line.
Text tied(Text text) {
  for (Text::Run& run : text.runs) {
    if (run.style != Text::Style::kMath || display_width(run.text) > kLongestUnbrokenMath) continue;
    run.text = with_replaced(std::move(run.text), " ", kTiedBlank);
  }
  return text;
}

/// Changes are marked as `git diff --word-diff` marks them.
std::string terminal_text(const Text& text) {
  std::string line;
  for (const Text::Run& run : text.runs) {
    const std::string shown = printable(run.text, run.style == Text::Style::kProse);
    switch (run.style) {
      case Text::Style::kAdded: line += "[+" + shown + "+]"; break;
      case Text::Style::kRemoved: line += "[-" + shown + "-]"; break;
      default: line += shown;
    }
  }
  return line;
}

/// The bytes of the longest beginning that fits, ended at a blank or else a comma where there is one.
std::size_t line_end(std::string_view text, std::size_t width) {
  std::size_t at = 0;
  std::size_t blank = 0;
  std::size_t comma = 0;
  for (std::size_t used = 0; at < text.size() && text[at] != '\n';) {
    const std::string_view character = first_character(text.substr(at));
    if (character == " ") blank = at;
    used += display_width(character);
    if (used > width && at > 0) return blank > 0 ? blank : (comma > 0 ? comma : at);
    at += character.size();
    if (character == ",") comma = at;
  }
  return at;
}

std::vector<std::string> wrapped_lines(std::string_view text, std::size_t width) {
  std::vector<std::string> lines;
  do {
    const std::size_t end = line_end(text, width);
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(end < text.size() && (text[end] == ' ' || text[end] == '\n') ? end + 1 : end);
  } while (!text.empty());
  return lines;
}

class TextPage {
 public:
  explicit TextPage(Sink& out) : out_(out) {}

  void title(const std::string& text, char rule) {
    separate();
    put_wrapped(text, kProseWidth, "", "");
    if (rule != 0) out_ << std::string(std::min(display_width(text), kProseWidth), rule) << '\n';
  }

  void operator()(const Document::Heading& heading) {
    title(terminal_text(heading.text), heading.level <= 1 ? '=' : (heading.level == 2 ? '-' : '\0'));
  }

  void operator()(const Document::Paragraph& paragraph) {
    separate();
    put_wrapped(terminal_text(tied(paragraph.text)), kProseWidth, "", "");
  }

  void operator()(const Document::Note& note) {
    separate();
    put_wrapped(terminal_text(tied(note.text)), kProseWidth, "> ", "> ");
  }

  void operator()(const Document::List& list) {
    separate();
    for (const Text& item : list.items) put_wrapped(terminal_text(tied(item)), kProseWidth, "- ", "  ");
  }

  void operator()(const Document::Formulas& formulas) {
    separate();
    for (const Text& line : formulas.lines) put_wrapped(terminal_text(line), kDisplayWidth, "  ", "      ");
  }

  void operator()(const Document::Table& styled) {
    const Document::Table table = flattened(styled);
    for (const TablePart& part : fit_table(table, kDisplayWidth - 2, kColumnGap)) {
      separate();
      if (!table.heading.empty()) {
        put_row(table.heading, part);
        for (const FittedColumn& column : part) {
          out_ << "  ";
          for (std::size_t at = 0; at < column.width; ++at) out_ << "─";
        }
        out_ << '\n';
      }
      for (const std::vector<Text>& row : table.rows) {
        if (!ends_before(row, part)) put_row(row, part);
      }
    }
  }

  void operator()(const Document::Figure& figure) {
    if (figure.diagram.style != Diagram::Style::kTree) return;
    if (!figure.caption.plain().empty()) (*this)(Document::Paragraph{figure.caption});
    separate();
    write_diagram(figure.diagram, "text", out_);
  }

  void operator()(const Document::PageBreak& /*unused*/) { title(std::string(kProseWidth, '_'), '\0'); }

 private:
  /// The cells as they will be shown, and the states' names aligned after their → and * marks.
  static Document::Table flattened(const Document::Table& styled) {
    Document::Table table;
    for (const Text& cell : styled.heading) table.heading.emplace_back(terminal_text(cell));
    const std::size_t marks = widest_state_mark(styled);
    for (const std::vector<Text>& row : styled.rows) {
      std::string indent(marks - state_mark_width(row), ' ');
      table.rows.emplace_back();
      for (const Text& cell : row)
        table.rows.back().emplace_back(std::exchange(indent, {}) + terminal_text(cell));
    }
    return table;
  }

  void separate() {
    if (started_) out_ << '\n';
    started_ = true;
  }

  void put_line(std::string_view line) { out_ << line.substr(0, line.find_last_not_of(' ') + 1) << '\n'; }

  void put_wrapped(const std::string& text, std::size_t width, std::string_view first,
                   std::string_view rest) {
    for (const std::string& line : wrapped_lines(text, width - rest.size())) {
      put_line(std::string(first) + with_replaced(line, kTiedBlank, " "));
      first = rest;
    }
  }

  void put_row(const std::vector<Text>& row, const TablePart& part) {
    std::vector<std::vector<std::string>> cells;
    std::size_t height = 0;
    for (const FittedColumn& column : part) {
      cells.push_back(wrapped_lines(cell_at(row, column.index).plain(), column.width));
      height = std::max(height, cells.back().size());
    }
    for (std::size_t line = 0; line < height; ++line) {
      std::string text;
      for (std::size_t at = 0; at < part.size(); ++at) {
        text += "  " + padded(line < cells[at].size() ? cells[at][line] : "", part[at].width);
      }
      put_line(text);
    }
  }

  Sink& out_;
  bool started_ = false;
};

}  // namespace

void write_text(const Document& document, Sink& out) {
  TextPage page(out);
  if (!document.title.empty()) page.title(printable(document.title), '#');
  for (const Document::Block& block : document.blocks) std::visit(page, block);
}

}  // namespace af::pages
