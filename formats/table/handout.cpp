#include <algorithm>

#include "formats/io.hpp"
#include "formats/table/listing.hpp"
#include "formats/table/readers.hpp"
#include "formats/table/typeset.hpp"
#include "formats/table/writers.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

// Markdown and LaTeX: a machine's formal tuple and table, or the text of a grammar, an expression or
// equations.
namespace af::table {
namespace {

constexpr std::string_view kLatexOpening = R"(\documentclass{article}
\usepackage{graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\renewcommand{\arraystretch}{1.25}
\pagestyle{empty}
\begin{document}
\raggedright
)";
constexpr std::string_view kLatexClosing = "\\end{document}\n";
/// In characters and in rows, what a page holds.
constexpr std::size_t kPageWidth = 70;
constexpr std::size_t kPageRows = 28;

bool has_own_text(const Object& object) { return default_format(kind_of(object)) != "yaml"; }

bool is_keyword(const Listing::Key& key) {
  return key.name == "kind" || key.name == "semiring" || key.name == "accept_by" || key.name == "tape";
}

template <class Write>
void for_keys(const Listing& listing, bool last, Write write) {
  for (const Listing::Key& key : listing.keys) {
    if (goes_last(key) == last && !(key.in_tuple && !listing.tuple.empty())) write(key);
  }
}

std::string replaced(std::string text, std::string_view what, std::string_view with) {
  std::string out;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t quoted = text[at] == '"' ? text::quoted_size(std::string_view(text).substr(at)) : 0;
    const bool matches = text.compare(at, what.size(), what) == 0;
    const std::size_t size = quoted > 0 ? quoted : matches ? what.size() : 1;
    out += quoted == 0 && matches ? with : std::string_view(text).substr(at, size);
    at += size;
  }
  return out;
}

/// The grammar's formal tuple and a line end, or "".
std::string grammar_tuple(const Object& object) {
  constexpr std::uint32_t kMostSymbols = 60;
  const auto* grammar = std::get_if<Grammar>(&object);
  if (grammar == nullptr || grammar->nonterminals.size() + grammar->alphabet.size() > kMostSymbols) return "";
  return filled("G = ({{{}}}, {{{}}}, P, {})\n", joined(grammar->nonterminals.list(), ", "),
                joined(grammar->alphabet.list(), ", "), grammar->nonterminals[grammar->start]);
}

template <class Convert>
std::string line_by_line(std::string_view text, Convert convert) {
  std::string out;
  for (const std::string_view line : split(trimmed(text), '\n')) out += convert(std::string(line));
  return out;
}

/// The equations with `X1` as `X₁`, which the symbol before it would hide.
std::string with_lowered_unknowns(const Object& object, std::string text) {
  constexpr std::uint32_t kMostUnknowns = 60;
  const auto* equations = std::get_if<Equations>(&object);
  if (equations == nullptr || equations->unknowns.size() > kMostUnknowns) return text;
  std::vector<std::string> names = equations->unknowns.list();
  std::stable_sort(names.begin(), names.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  for (const std::string& name : names) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    if (digits == 1 && name.size() > 1) text = replaced(text, name, name[0] + text::lowered(name.substr(1)));
  }
  return text;
}

/// `S\_0` and `T\_a` with real subscripts.
std::string with_subscripts(std::string formulas) {
  for (std::size_t at = formulas.find("\\_", 1); at != std::string::npos; at = formulas.find("\\_", at + 1)) {
    const bool is_short = at + 3 < formulas.size() && text::is_name_byte(formulas[at + 2]) &&
                          !text::is_name_byte(formulas[at + 3]);
    if (!is_short || !text::is_letter(formulas[at - 1])) continue;
    // The reader keeps the spelling `S_0`, but takes `S_{0}` for `S0`.
    formulas.replace(at, 3,
                     text::is_digit(formulas[at + 2]) ? std::string{'_', formulas[at + 2]}
                                                      : std::string{'_', '{', formulas[at + 2], '}'});
  }
  return formulas;
}

/// The text of a grammar with quotes around its terminals that have subscripts. In a formula `a₁` would read
/// back as `a1`, which is another language.
std::string with_subscripted_terminals_quoted(const Object& object, const std::string& text) {
  if (kind_of(object) != Kind::kGrammar) return text;
  return line_by_line(text, [&](const std::string& line) {
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(line, ' ')) {
      const std::string_view name = piece.substr(0, piece.size() - (piece.ends_with(',') ? 1 : 0));
      const bool is_changed = alphabet_of(object).contains(name) && text::without_subscripts(name) != name;
      pieces.push_back(is_changed ? filled("\"{}\"{}", name, piece.substr(name.size())) : std::string(piece));
    }
    return joined(pieces, " ") + "\n";
  });
}

/// The text form of what `page` describes, if it reads without a complaint.
std::optional<std::string> text_read_from(const std::string& page, const WriteOptions& options) {
  try {
    std::vector<Diagnostic> warnings;
    const Object object = read_object(Source("", page), {}, warnings);
    if (!warnings.empty() || !has_own_text(object)) return std::nullopt;
    return write_object(object, "text", options);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// What a text means depends on all of it, so the finest of the `pages` that reads back as `text` is taken.
void write_first_faithful(const std::vector<std::string>& pages, const std::string& text,
                          const WriteOptions& options, std::string_view format, Sink& out) {
  // Reading drops a repeated rule.
  const std::string expected = text_read_from(text, options).value_or(text);
  const std::string* alike = nullptr;
  for (const std::string& page : pages) {
    const std::optional<std::string> again = text_read_from(page, options);
    if (again == expected) {
      out << page;
      return;
    }
    if (alike == nullptr && again && text::without_subscripts(*again) == text::without_subscripts(expected))
      alike = &page;
  }
  // TeX has one subscript for `S₀` and `S0`.
  if (alike != nullptr) {
    out << *alike;
    return;
  }
  throw Error(tr("the format '{}' cannot hold these symbols", format), tr("'-t yaml' holds every kind"));
}

void write_markdown_text(const Object& object, const WriteOptions& options, Sink& out) {
  const std::string text = write_object(object, "text", options);
  const auto typeset = [](const std::string& line) {
    return markdown_notation(replaced(line, " -> ", " → ")) + "  \n";
  };
  std::vector<std::string> pages;
  if (const std::string tuple = grammar_tuple(object); !tuple.empty()) {
    pages.push_back(markdown_notation(trimmed(tuple)) + "\n\n" + line_by_line(text, typeset));
  }
  if (kind_of(object) == Kind::kEquations)
    pages.push_back(line_by_line(with_lowered_unknowns(object, text), typeset));
  if (kind_of(object) != Kind::kRegex) pages.push_back(line_by_line(text, typeset));
  pages.push_back("```\n" + text + "```\n");
  write_first_faithful(pages, text, options, "markdown", out);
}

void write_latex_text(const Object& object, const WriteOptions& options, Sink& out) {
  const std::string text = with_subscripted_terminals_quoted(object, write_object(object, "text", options));
  const bool is_grammar = kind_of(object) == Kind::kGrammar;
  const auto typeset = [&](std::string line) {
    const auto key = text::key_line(line);
    if (key && key->key == "syntax") return line + "\n\n";
    const std::string label = key ? std::string(key->typed_key) + ": " : "";
    if (key) line = std::string(key->value);
    if (is_grammar) line = replaced(replaced(line, " -> ", " → "), " | ", " ∣ ");
    if (is_grammar &&
        std::count(line.begin(), line.end(), '<') == std::count(line.begin(), line.end(), '>')) {
      line = replaced(replaced(line, "<", "⟨"), ">", "⟩");
    }
    return label + "$" + latex_notation(line, {.breaks_lines = true, .raises_stars = !is_grammar}) + "$\n\n";
  };
  const auto lowered = [&](const std::string& line) { return with_subscripts(typeset(line)); };
  const auto page = [](const std::string& body) {
    return std::string(kLatexOpening).append(body).append(kLatexClosing);
  };
  std::vector<std::string> pages;
  if (const std::string tuple = grammar_tuple(object); !tuple.empty())
    pages.push_back(page(line_by_line(tuple + text, lowered)));
  pages.push_back(page(line_by_line(with_lowered_unknowns(object, text), lowered)));
  pages.push_back(page(line_by_line(text, typeset)));
  pages.push_back(
      page(line_by_line(text, [](const std::string& line) { return latex_typewriter(line) + "\n\n"; })));
  write_first_faithful(pages, text, options, "latex", out);
}

bool is_wider_than_page(const Listing& listing) {
  std::vector<std::size_t> widths(listing.columns.size() + 1);
  for (std::uint32_t row = 0; row <= listing.rows.size(); ++row) {
    std::vector<std::string> cells = row == 0 ? listing.heading() : listing.cells(row - 1);
    cells.push_back(row == 0 ? listing.corner : "→ * " + listing.rows[row - 1]);
    for (std::size_t at = 0; at < cells.size(); ++at)
      widths[at] = std::max(widths[at], display_width(cells[at]) + 3);
  }
  std::size_t total = 0;
  for (const std::size_t width : widths) total += width;
  return total > kPageWidth;
}

}  // namespace

void write_markdown(const Object& object, const WriteOptions& options, Sink& out) {
  if (has_own_text(object)) return write_markdown_text(object, options, out);
  const Listing listing = listing_of(object, options, Listing::Style::kText, "markdown");
  const auto key_text = [](const Listing::Key& key) {
    return std::string(key.name) + ": " + (is_keyword(key) ? key.value : markdown_notation(key.value));
  };
  const auto write_cells = [&](const std::vector<std::string>& cells) {
    for (const std::string& cell : cells) out << " | " << (cell.empty() ? "-" : markdown_notation(cell));
    out << " |\n";
  };
  if (!listing.tuple.empty()) out << markdown_notation(listing.tuple) << "\n\n";
  for_keys(listing, false, [&](const Listing::Key& key) { out << key_text(key) << "\n\n"; });
  out << "| " << listing.corner;
  write_cells(listing.heading());
  out << "|--:|";
  for (std::size_t column = 0; column < listing.columns.size(); ++column) out << ":-:|";
  out << '\n';
  for (std::uint32_t row = 0; row < listing.rows.size(); ++row) {
    out << "| " << (listing.starts(row) ? "→ " : "") << (listing.accepts(row) ? "\\* " : "")
        << markdown_notation(listing.rows[row]);
    write_cells(listing.cells(row));
  }
  for_keys(listing, true, [&](const Listing::Key& key) { out << '\n' << key_text(key) << '\n'; });
}

void write_latex(const Object& object, const WriteOptions& options, Sink& out) {
  if (has_own_text(object)) return write_latex_text(object, options, out);
  const Listing listing = listing_of(object, options, Listing::Style::kText, "latex");
  const auto write_key = [&](const Listing::Key& key) {
    out << replaced(std::string(key.name), "_", "\\_") << ": ";
    out << (is_keyword(key) ? key.value : "$" + latex_notation(key.value, {.breaks_lines = true}) + "$")
        << "\n\n";
  };
  const auto write_cells = [&](const std::vector<std::string>& cells) {
    for (const std::string& cell : cells)
      out << " & " << (cell.empty() ? "--" : "$" + latex_notation(cell) + "$");
    out << " \\\\";
  };
  out << kLatexOpening;
  if (!listing.tuple.empty()) out << '$' << latex_notation(listing.tuple, {.breaks_lines = true}) << "$\n\n";
  for_keys(listing, false, write_key);

  const bool is_long = listing.rows.size() > kPageRows;
  const bool is_wide = is_wider_than_page(listing);
  const std::string_view environment = is_long ? "longtable" : "tabular";
  if (is_wide)
    out << (is_long ? "\\tiny\\setlength{\\tabcolsep}{2pt}\n"
                    : "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
  out << "\\begin{" << environment << "}{r|*{" << std::to_string(listing.columns.size()) << "}{c}}\n";
  out << '$' << latex_notation(listing.corner) << '$';
  write_cells(listing.heading());
  out << (is_long ? " \\hline\\endhead\n" : " \\hline\n");
  for (std::uint32_t row = 0; row < listing.rows.size(); ++row) {
    out << '$' << (listing.starts(row) ? "\\rightarrow " : "") << (listing.accepts(row) ? "{*}" : "")
        << latex_notation(listing.rows[row]) << '$';
    write_cells(listing.cells(row));
    out << '\n';
  }
  out << "\\end{" << environment << (is_wide && !is_long ? "}}\n\n" : "}\n\n");
  for_keys(listing, true, write_key);
  out << kLatexClosing;
}

Object read_handout(const Input& input) { return detect_format(input.text()).read(input); }

}  // namespace af::table
