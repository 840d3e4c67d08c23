#pragma once

#include <optional>
#include <string_view>

#include "formats/format.hpp"
#include "formats/table/layout.hpp"
#include "formats/table/outline.hpp"

namespace af::table {

/// Whether marks, keys or the corner show a table.
bool is_surely_table(std::string_view head);
/// Whether the lines fall into rows and columns, as those of other formats may.
bool may_be_table(std::string_view head);
Object read_table(const Input& input);

/// What the columns of a table hold. Those of marks go to the `rows`.
Outline outline_of(Page& page, const Layout& layout, std::vector<Row>& rows, const StateNames& states);

/// Whether a heading names the parts of a move, as `State, Input, Next` does.
bool has_move_rows(Page& page);
std::optional<Object> read_move_rows(Page& page);

bool is_delta(std::string_view head);
Object read_delta(const Input& input);

/// Whatever a Markdown or LaTeX page describes.
Object read_handout(const Input& input);

/// The relation or operation, if the kind is declared so or the table can be nothing else.
std::optional<Object> read_algebra(Page& page, const Layout& layout, const std::vector<Row>& rows);
Relation read_bare_matrix(Page& page, const std::vector<Views>& matrix);

}  // namespace af::table
