#pragma once

#include <optional>
#include <string_view>

#include "formats/table/page.hpp"
#include "formats/table/words.hpp"

// Finding a table among titles and captions: its heading, its separator and its rows.
namespace af::table {

inline constexpr std::size_t kMostTitleLines = 100;

struct Row {
  Line line;
  Marked state;        ///< with the marks of the cells before it
  std::size_t column;  ///< of the state
  Views cells;         ///< after the state
  std::size_t filled;  ///< up to the last that is not empty

  bool fits(std::size_t width) const { return filled <= width && width <= cells.size(); }
};
/// `line` is one of the page's.
Row row_of(Page& page, const Line& line, Separator separator);

/// The number of cells up to the last that is not empty.
std::size_t filled_size(const Views& cells);
/// `S -> a b`, which belongs to a grammar or an equation.
bool is_rule(const Row& row);

/// Names of states, to tell the lines that speak of them. Quotes and subscripts make no difference.
class Mentions {
 public:
  void add(std::string_view name);
  /// Adds every name in a cell.
  void add_all_in(std::string_view cell);
  bool has(std::string_view name) const;
  bool in(std::string_view cell) const;
  bool in_any_cell(const Row& row) const;
  /// Whether the row has cells, and each is empty or names a state.
  bool in_every_cell(const Row& row) const;

 private:
  Names names_;
};

struct Layout {
  std::size_t heading_line = 0;
  Separator separator = Separator::kBlank;
  std::string_view corner;
  Views heading;              ///< a cell for each of a row's
  Views upper;                ///< the words of an upper heading, such as `f` and `g`
  bool has_row_next = false;  ///< the line under the heading is surely a row
  bool is_described = false;  ///< by keys, definitions or a tuple
  bool is_certain = false;    ///< marks, keys or the corner show that it is a table and nothing else
};

/// The line at `index` as a heading, with the separator that most rows fit.
std::optional<Layout> layout_under(Page& page, std::size_t index);
/// The first line that is followed by rows that fit it, or failing that by what are meant to be rows.
/// It looks at a bounded number of lines.
std::optional<Layout> find_layout(Page& page);

/// The rows under the heading, without comments and captions. Throws for a row of the wrong width.
std::vector<Row> rows_of(Page& page, const Layout& layout);

/// Makes the rows the states' again, if the heading has the start and every state that the cells name.
void turn_if_transposed(const Page& page, Layout& layout, std::vector<Row>& rows);
/// Moves the outputs of a Moore machine from rows named as `q0/1` to a column of their own.
void take_outputs_from_names(Page& page, Layout& layout, std::vector<Row>& rows);

/// The lines of a square matrix of 0 and 1 that has no heading, if that is what the page holds.
std::vector<Views> bare_matrix(Page& page);

}  // namespace af::table
