#include "formats/all.hpp"
#include "formats/table/writers.hpp"

namespace af {

const Format kTableFormat{.name = "table", .write = table::write_table};
const Format kCsvFormat{.name = "csv", .extensions = ".csv", .write = table::write_csv};
const Format kMarkdownFormat{.name = "markdown", .extensions = ".md"};
const Format kLatexFormat{.name = "latex", .extensions = ".tex"};
const Format kDeltaFormat{.name = "delta", .write = table::write_delta};

}  // namespace af
