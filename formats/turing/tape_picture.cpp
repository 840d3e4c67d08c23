#include "formats/turing/tape_picture.hpp"

#include <algorithm>
#include <array>

#include "formats/document/escape.hpp"
#include "formats/picture/graphviz.hpp"
#include "formats/turing/png.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// The blank, the head, the gap between tapes, then the symbols: Paul Tol's light scheme, for black text.
constexpr std::array<std::uint32_t, 11> kPalette = {0xFFFFFF, 0x000000, 0x999999, 0x77AADD,
                                                    0xEE8866, 0xEEDD88, 0xFFAABB, 0x44BB99,
                                                    0x99DDFF, 0xBBCC33, 0xAAAA00};
constexpr char kBlankColour = 0;
constexpr char kHeadColour = 1;
constexpr char kGapColour = 2;
constexpr std::size_t kFirstSymbolColour = 3;

std::string css_colour(char index) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[(kPalette[index] >> shift) & 15];
  return text;
}

class TapePicture {
 public:
  TapePicture(const TapeHistory& history, const TuringMachine& machine)
      : history_(history), machine_(machine) {
    for (const TapeHistory::Row& row : history.rows()) {
      std::vector<Cell>& cells = grid_.emplace_back();
      for (std::size_t tape = 0; tape < row.tapes.size(); ++tape) {
        if (tape > 0) cells.push_back({kNone, false});
        for (std::size_t column = 0; column < history.columns(tape).cells.size(); ++column) {
          cells.push_back({history.symbol_at(row, tape, column, machine.blank),
                           column == history.head_column(row, tape)});
        }
      }
    }
    constexpr std::size_t kMostLetteredRows = 200;
    constexpr std::size_t kMostLetteredColumns = 60;
    lettered_ = grid_.size() <= kMostLetteredRows && grid_[0].size() <= kMostLetteredColumns;
  }

  std::string svg() const {
    std::size_t label_width = 0;
    std::size_t symbol_width = 1;
    for (std::size_t row = 0; row < grid_.size(); ++row)
      label_width = std::max(label_width, display_width(label(row)));
    for (Symbol symbol = 0; symbol < machine_.tape_alphabet.size(); ++symbol) {
      if (symbol != machine_.other) symbol_width = std::max(symbol_width, display_width(name(symbol)));
    }
    const std::size_t width = lettered_ ? kLine + kLetter * (symbol_width - 1) : scale(grid_[0].size());
    const std::size_t height = lettered_ ? kLine : scale(grid_.size());
    const std::size_t margin = kLetter * (label_width + 2);
    std::string body;
    for (std::size_t row = 0; row < grid_.size(); ++row) {
      const std::size_t y = kLine + row * height;
      if (row % ((kLine + height - 1) / height * (lettered_ ? 1 : 3)) == 0) {
        body += filled(R"(<text x="{}" y="{}" text-anchor="end">{}</text>)", margin - kLetter, y + kBaseline,
                       xml_text(label(row)));
      }
      body += lettered_ ? lettered_row(row, margin, y, width) : plain_row(row, margin, y, width, height);
      body += '\n';
    }
    std::size_t bottom = kLine + grid_.size() * height;
    body += filled(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="none" stroke="#999"/>)", margin, kLine,
                   grid_[0].size() * width, bottom - kLine);
    std::size_t right = margin + grid_[0].size() * width;
    if (!lettered_) body += legend(margin, bottom, right);
    return filled(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="monospace" font-size="13" shape-rendering="crispEdges">)"
        "\n<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n{2}\n</svg>\n",
        right + kLine, bottom + kLine, body);
  }

  std::string png() const {
    if (lettered_) {
      if (std::optional<std::string> drawn = graphviz::run({"-Tpng"}, dot_table())) return std::move(*drawn);
    }
    std::vector<std::string> rows;
    for (const std::vector<Cell>& cells : grid_) {
      std::string row;
      for (const Cell& cell : cells)
        row.append(scale(cells.size()), cell.is_head ? kHeadColour : colour(cell.symbol));
      rows.insert(rows.end(), scale(grid_.size()), row);
    }
    return indexed_png(rows, {kPalette.begin(), kPalette.end()});
  }

 private:
  static constexpr std::size_t kLine = 20;
  static constexpr std::size_t kLetter = 8;
  static constexpr std::size_t kBaseline = 14;

  struct Cell {
    Symbol symbol;  ///< kNone between two tapes
    bool is_head;
  };

  static std::size_t scale(std::size_t cells) {
    return std::clamp<std::size_t>(TapeHistory::kMostRows / cells, 1, 12);
  }
  std::string name(Symbol symbol) const {
    return symbol == kNone || symbol == machine_.blank ? "" : shortened(machine_.tape_alphabet[symbol], 12);
  }
  char colour(Symbol symbol) const {
    if (symbol == kNone || symbol == machine_.blank) return symbol == kNone ? kGapColour : kBlankColour;
    const Symbol rank = symbol > machine_.blank ? symbol - 1 : symbol;
    return static_cast<char>(kFirstSymbolColour + rank % (kPalette.size() - kFirstSymbolColour));
  }
  std::string label(std::size_t row) const {
    const TapeHistory::Row& at = history_.rows()[row];
    return (lettered_ ? shortened(machine_.states[at.state], 24) + " · " : "") + std::to_string(at.steps);
  }

  std::string lettered_row(std::size_t row, std::size_t x, std::size_t y, std::size_t width) const {
    std::string text;
    for (const Cell& cell : grid_[row]) {
      text += filled(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}" stroke="{}" stroke-width="2"/>)",
                     x + 1, y + 1, width - 2, kLine - 2, css_colour(colour(cell.symbol)),
                     cell.is_head ? "black" : "none");
      if (!name(cell.symbol).empty()) {
        text += filled(R"(<text x="{}" y="{}" text-anchor="middle">{}</text>)", x + width / 2, y + kBaseline,
                       xml_text(name(cell.symbol)));
      }
      x += width;
    }
    return text;
  }

  /// A path for each colour, with a stroke for each run of cells.
  std::string plain_row(std::size_t row, std::size_t x, std::size_t y, std::size_t width,
                        std::size_t height) const {
    std::string colours;
    for (const Cell& cell : grid_[row]) colours += cell.is_head ? kHeadColour : colour(cell.symbol);
    std::array<std::string, kPalette.size()> paths;
    for (std::size_t at = 0; at < colours.size();) {
      const std::size_t end = std::min(colours.find_first_not_of(colours[at], at), colours.size());
      paths[colours[at]] += filled("M{} {}{}h{}", x + at * width, y + height / 2, height % 2 == 1 ? ".5" : "",
                                   (end - at) * width);
      at = end;
    }
    std::string text;
    for (char index = kHeadColour; index < static_cast<char>(paths.size()); ++index) {
      if (!paths[index].empty())
        text += filled(R"(<path stroke="{}" stroke-width="{}" d="{}"/>)", css_colour(index), height,
                       paths[index]);
    }
    return text;
  }

  /// Under the picture, which it makes taller and perhaps wider.
  std::string legend(std::size_t left, std::size_t& bottom, std::size_t& right) const {
    constexpr std::size_t kMostShown = 24;
    std::string text;
    std::size_t x = left;
    const auto add = [&](char index, const std::string& meaning) {
      text += filled(R"(<rect x="{}" y="{}" width="12" height="12" fill="{}"/><text x="{}" y="{}">{}</text>)",
                     x, bottom + 10, css_colour(index), x + 16, bottom + 21, xml_text(meaning));
      x += 32 + kLetter * display_width(meaning);
    };
    add(kHeadColour, tr("head"));
    for (Symbol symbol = 0; symbol < std::min<std::size_t>(machine_.tape_alphabet.size(), kMostShown);
         ++symbol) {
      if (symbol != machine_.blank && symbol != machine_.other) add(colour(symbol), name(symbol));
    }
    right = std::max(right, x);
    bottom += kLine;
    return text;
  }

  std::string dot_table() const {
    // Graphviz reads a backslash in a label as an escape.
    const auto escaped = [](const std::string& plain) {
      std::string text;
      for (const char c : xml_text(plain)) text.append(c == '\\' ? 2 : 1, c);
      return text;
    };
    std::string text =
        R"(digraph { tape [shape=plain fontname=monospace fontsize=10 label=<<table border="0" cellspacing="1">)";
    for (std::size_t row = 0; row < grid_.size(); ++row) {
      text += filled(R"(<tr><td align="right">{}</td>)", escaped(label(row)));
      for (const Cell& cell : grid_[row]) {
        const std::string fill_colour = css_colour(colour(cell.symbol));
        text += filled(R"(<td width="20" border="2" bgcolor="{}" color="{}">{}</td>)", fill_colour,
                       cell.is_head ? "black" : fill_colour, escaped(name(cell.symbol)));
      }
      text += "</tr>\n";
    }
    return text + "</table>>] }\n";
  }

  const TapeHistory& history_;
  const TuringMachine& machine_;
  std::vector<std::vector<Cell>> grid_;
  bool lettered_ = false;
};

}  // namespace

void write_tape_picture(const TapeHistory& history, const TuringMachine& machine, std::string_view format,
                        Sink& out) {
  const TapePicture picture(history, machine);
  out << (format == "png" ? picture.png() : picture.svg());
}

}  // namespace af
