#include "formats/all.hpp"

namespace af {

const Format kTableFormat{.name = "table", .extensions = ""};
const Format kCsvFormat{.name = "csv", .extensions = ".csv"};
const Format kMarkdownFormat{.name = "markdown", .extensions = ".md"};
const Format kLatexFormat{.name = "latex", .extensions = ".tex"};

}  // namespace af
