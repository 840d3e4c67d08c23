#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <variant>
#include <vector>

#include "libauto/core/messages.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// A line of text in runs of different styles. No run holds markup, so users' names stay text.
struct Text {
  enum class Style {
    kProse,
    kMath,  ///< notation, in Unicode (δ, ε, ∅, →, ⊢), and the names of states and symbols
    kStrong,
    kCode,
    kAdded,    ///< notation that a stage brought in
    kRemoved,  ///< notation that a stage took out
  };
  struct Run {
    Style style = Style::kProse;
    std::string text;
  };

  Text() = default;
  Text(std::string text, Style style = Style::kProse) : runs{{style, std::move(text)}} {}
  Text(const char* text) : Text(std::string(text)) {}
  Text& operator+=(const Text& more);
  friend Text operator+(Text first, const Text& second) { return first += second; }
  /// The runs joined, without their styles.
  std::string plain() const;

  std::vector<Run> runs;
};

inline Text math(std::string notation) { return {std::move(notation), Text::Style::kMath}; }
/// A translated sentence with styled pieces: say(msg("{} is unreachable."), {math(name)}).
Text say(Message message, std::initializer_list<Text> arguments = {});

/// A worked solution, a sheet or a report, which formats/ renders as text, Markdown, HTML or LaTeX.
struct Document {
  struct Heading {
    Text text;
    int level = 1;  ///< 1 to 3
  };
  struct Paragraph {
    Text text;
  };
  /// A remark set apart, such as that the steps were cut short.
  struct Note {
    Text text;
  };
  struct List {
    std::vector<Text> items;
  };
  /// Displayed lines, one under the other: equations, rules, a derivation.
  struct Formulas {
    std::vector<Text> lines;
  };
  /// The first column names the rows. Rows may be shorter than the heading.
  struct Table {
    std::vector<Text> heading;
    std::vector<std::vector<Text>> rows;
  };
  /// Plain text shows a tree with lines and leaves other diagrams out, so give a table too.
  struct Figure {
    Diagram diagram;
    Text caption = {};
  };
  struct PageBreak {};
  using Block = std::variant<Heading, Paragraph, Note, List, Formulas, Table, Figure, PageBreak>;

  /// Past so many rows, lines or stages, an explanation stops with `cut_short`.
  static constexpr std::size_t kMostRows = 64;
  /// Diagrams of more nodes or arrows are left out of a document; of a tree, only the arrows count.
  static constexpr std::size_t kMostNodes = 40;
  static constexpr std::size_t kMostArrows = 160;

  void heading(Text text, int level = 1);
  void paragraph(Text text);
  void note(Text text);
  void list(std::vector<Text> items);
  void formulas(std::vector<Text> lines);
  void table(Table table);
  void figure(Diagram diagram, Text caption = {});
  void page_break();
  /// Notes that `left_out` more steps of the same sort are not shown; nothing for 0.
  void cut_short(std::size_t left_out);

  std::string title;
  std::vector<Block> blocks;
};

}  // namespace af
