// A document for pdflatex, in one run, with no package beyond LaTeX's own, geometry and TikZ. Lines are
// ragged and never hyphenated, so that no language needs its patterns installed.
#include <algorithm>
#include <cmath>

#include "formats/document/columns.hpp"
#include "formats/document/latex_text.hpp"
#include "formats/document/pages.hpp"
#include "formats/picture/tikz.hpp"

namespace af::pages {
namespace {

constexpr std::size_t kPointsPerUnit = 5;  ///< tables are fitted in units of a digit's width
constexpr std::size_t kLatexPageUnits = 94;
constexpr std::size_t kLongestInLine = 24;  ///< characters with no place to end a line
constexpr std::size_t kLongestInCell = 7;
constexpr std::size_t kMostUnbrokenRows = 20;

constexpr std::string_view kLatexPreamble = R"(\documentclass[a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable,graphicx,tikz}
\usetikzlibrary{automata}
\setlength{\parskip}{1ex}
\setlength{\tabcolsep}{5pt}
\setlength{\LTleft}{0pt}
\renewcommand{\labelitemi}{$\bullet$}
\renewcommand{\arraystretch}{1.25}
\raggedright\raggedbottom\frenchspacing\hyphenpenalty=10000
\newcolumntype{P}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
% No heading at the foot of a page, and no page ending between a sentence and its formulas.
\newcommand{\keeproom}{\par\ifdim\dimexpr\pagegoal-\pagetotal<9\baselineskip\newpage\fi}
\makeatletter\@beginparpenalty=9999\makeatother
% The contents, shrunk to the page if they are larger.
\newsavebox{\fitbox}
\newenvironment{fitted}{\par\begin{lrbox}{\fitbox}}{\end{lrbox}%
  \ifdim\wd\fitbox>\linewidth\sbox{\fitbox}{\resizebox{\linewidth}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>.85\textheight
    \sbox{\fitbox}{\resizebox*{!}{.85\textheight}{\usebox{\fitbox}}}\fi
  \smallskip\usebox{\fitbox}\par\smallskip}
\newenvironment{formulas}{\list{}{\leftmargin=3.5em\itemindent=-2em\itemsep=1pt\parsep=0pt\topsep=0pt}}{\endlist}
\newcommand{\added}[1]{\textcolor{green!40!black}{\underline{#1}}}
\newcommand{\removed}[1]{\textcolor{red!70!black}{\sbox0{#1}\rlap{\rule[.5ex]{\wd0}{.5pt}}\usebox0}}
\begin{document}
)";

std::size_t latex_units(std::string_view text) {
  return static_cast<std::size_t>(std::ceil(latex_width(text) / kPointsPerUnit)) + 1;
}

/// A line cannot end inside an underline or a stroke, so long notation gets several.
std::string marked_math(std::string_view command, std::string_view notation, std::size_t break_every) {
  std::string out;
  while (!notation.empty()) {
    std::size_t end = 0;
    for (std::size_t count = 0; count < break_every && end < notation.size(); ++count) {
      end += first_character(notation.substr(end)).size();
    }
    const std::size_t blank = notation.rfind(' ', end - 1);
    if (end < notation.size() && blank != std::string_view::npos) end = blank + 1;
    if (!out.empty()) out += "\\allowbreak";
    out += filled("\\{}{{${}$}}", command, latex_math(notation.substr(0, end)));
    notation.remove_prefix(end);
  }
  return out;
}

std::string latex_inline(const Text& text, std::size_t break_every = kLongestInLine) {
  // Prose has blanks of its own, and its longer words should stay whole.
  const std::size_t longest_word = std::max<std::size_t>(break_every, 14);
  std::string out;
  for (const Text::Run& run : text.runs) {
    if (run.text.empty()) continue;
    switch (run.style) {
      case Text::Style::kProse: out += latex_text(run.text, longest_word); break;
      case Text::Style::kMath: out += "$" + latex_math(run.text, break_every) + "$"; break;
      case Text::Style::kStrong: out += "\\textbf{" + latex_text(run.text, longest_word) + "}"; break;
      case Text::Style::kCode: out += "\\texttt{" + latex_text(run.text, longest_word) + "}"; break;
      case Text::Style::kAdded: out += marked_math("added", run.text, break_every); break;
      case Text::Style::kRemoved: out += marked_math("removed", run.text, break_every); break;
    }
  }
  // `\item` and `\\` would take these for their own options.
  const std::string_view start = trimmed(out);
  return start.starts_with('[') || start.starts_with('*') ? "{}" + out : out;
}

struct LatexPage {
  Sink& out;

  void operator()(const Document::Heading& heading) const {
    const char* depth = heading.level <= 1 ? "" : (heading.level == 2 ? "sub" : "subsub");
    out << "\\keeproom\\" << depth << "section*{\\boldmath " << latex_inline(heading.text) << "}\n";
  }
  void operator()(const Document::Paragraph& paragraph) const { out << latex_inline(paragraph.text) << '\n'; }
  void operator()(const Document::Note& note) const {
    out << "\\begin{quote}\\slshape\n" << latex_inline(note.text) << "\n\\end{quote}\n";
  }
  void operator()(const Document::List& list) const { put_items("itemize", list.items); }
  void operator()(const Document::Formulas& formulas) const { put_items("formulas", formulas.lines); }

  void operator()(const Document::Table& table) const {
    for (const TablePart& part : fit_table(table, kLatexPageUnits, 2, latex_units)) put_part(table, part);
  }

  void operator()(const Document::Figure& figure) const {
    out << "\\begin{center}\n\\begin{fitted}\n";
    write_tikz(figure.diagram, out, false);
    out << "\\end{fitted}\n";
    if (!figure.caption.plain().empty()) out << "\\nopagebreak " << latex_inline(figure.caption) << '\n';
    out << "\\end{center}\n";
  }

  void operator()(const Document::PageBreak& /*unused*/) const { out << "\\clearpage\n"; }

  void put_items(std::string_view environment, const std::vector<Text>& items) const {
    if (items.empty()) return;
    out << "\\begin{" << environment << "}\n";
    for (const Text& item : items) out << "\\item " << latex_inline(item) << '\n';
    out << "\\end{" << environment << "}\n";
  }

  /// A small table stays on one page. A long one has fixed widths, as longtable would need a second run.
  void put_part(const Document::Table& table, const TablePart& part) const {
    const bool is_long =
        table.rows.size() > kMostUnbrokenRows ||
        std::any_of(part.begin(), part.end(), [](const auto& column) { return column.wraps; });
    const bool marks = widest_state_mark(table) > 0;
    out << (is_long ? "\\begin{longtable}{" : "\\begin{fitted}\n\\begin{tabular}{");
    for (const FittedColumn& column : part) {
      const bool right = column.index == 0 && marks && !column.wraps;
      out << (is_long ? filled("{}{{{}pt}}", right ? "R" : "P", column.width * kPointsPerUnit)
                      : (right ? "r" : "l"));
      if (column.index == 0 && part.size() > 1) out << '|';
    }
    out << "}\n";
    const auto put_row = [&](const std::vector<Text>& row) {
      for (const FittedColumn& column : part) {
        out << (column.index == 0 ? "" : " & ")
            << latex_inline(cell_at(row, column.index), column.wraps ? kLongestInCell : kLongestInLine);
      }
      out << " \\\\\n";
    };
    if (!table.heading.empty()) {
      put_row(table.heading);
      out << (is_long ? "\\hline\\endhead\n" : "\\hline\n");
    }
    for (const std::vector<Text>& row : table.rows) {
      if (!ends_before(row, part)) put_row(row);
    }
    out << (is_long ? "\\end{longtable}\n" : "\\end{tabular}\n\\end{fitted}\n");
  }
};

}  // namespace

void write_latex(const Document& document, Sink& out) {
  out << kLatexPreamble;
  if (!document.title.empty()) {
    out << "\n{\\LARGE\\bfseries " << latex_text(document.title, kLongestInLine) << "\\par}\n";
  }
  const LatexPage page{out};
  for (const Document::Block& block : document.blocks) {
    out << '\n';
    std::visit(page, block);
  }
  if (document.blocks.empty()) out << "\\null\n";  // or there would be no page, and no PDF
  out << "\n\\end{document}\n";
}

}  // namespace af::pages
