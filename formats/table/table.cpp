#include "formats/all.hpp"
#include "formats/table/readers.hpp"
#include "formats/table/writers.hpp"

namespace af {

const Format kTableFormat{"table", "", table::is_surely_table, table::read_table, table::write_table};
const Format kCsvFormat{"csv", ".csv", nullptr, table::read_table, table::write_csv};
const Format kMarkdownFormat{"markdown", ".md", nullptr, table::read_handout, table::write_markdown};
const Format kLatexFormat{"latex", ".tex", nullptr, table::read_handout, table::write_latex};
const Format kDeltaFormat{"delta", "", table::is_delta, table::read_delta, table::write_delta};

}  // namespace af
