#include <algorithm>

#include "formats/table/listing.hpp"
#include "formats/table/writers.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

/// A longer cell does not widen its whole column.
constexpr std::size_t kWidestColumn = 60;

void write_keys(const Listing& listing, bool last, Sink& out) {
  for (const Listing::Key& key : listing.keys) {
    if (goes_last(key) == last) out << key.name << ": " << key.value << '\n';
  }
}

}  // namespace

void write_csv_line(const std::vector<std::string>& fields, Sink& out) {
  for (const std::string& field : fields) {
    if (&field != fields.data()) out << ',';
    if (field.find_first_of(",;\"'$`\\|&<[]{}()") == std::string::npos) {
      out << field;
      continue;
    }
    out << '"';
    for (const char c : field) out << (c == '"' ? "\"" : "") << c;
    out << '"';
  }
  out << '\n';
}

void write_table(const Object& object, const WriteOptions& options, Sink& out) {
  const Listing listing = listing_of(object, options, Listing::Style::kText, "table");
  const auto rows = static_cast<std::uint32_t>(listing.rows.size());
  const auto marks = [&](std::uint32_t row) {
    return std::string(listing.starts(row) ? "->" : "") + (listing.accepts(row)  ? "* "
                                                           : listing.starts(row) ? " "
                                                                                 : "");
  };
  std::size_t marks_width = 0;
  for (std::uint32_t row = 0; row < rows; ++row) marks_width = std::max(marks_width, marks(row).size());

  // Line 0 is the heading.
  const auto line = [&](std::uint32_t index) {
    std::vector<std::string> cells = index == 0 ? listing.heading() : listing.cells(index - 1);
    std::replace(cells.begin(), cells.end(), std::string(), std::string("-"));
    std::string first = listing.corner;
    if (index > 0) {
      first = marks(index - 1);
      first.insert(0, marks_width - first.size(), ' ').append(listing.rows[index - 1]);
    }
    cells.insert(cells.begin(), std::move(first));
    return cells;
  };
  std::vector<std::size_t> widths(listing.columns.size() + 1);
  for (std::uint32_t index = 0; index <= rows; ++index) {
    const std::vector<std::string> cells = line(index);
    for (std::size_t column = 0; column < cells.size(); ++column) {
      widths[column] = std::max(widths[column], std::min(display_width(cells[column]), kWidestColumn));
    }
  }
  write_keys(listing, false, out);
  for (std::uint32_t index = 0; index <= rows; ++index) {
    const std::vector<std::string> cells = line(index);
    for (std::size_t column = 0; column + 1 < cells.size(); ++column)
      out << padded(cells[column], widths[column]) << "  ";
    out << cells.back() << '\n';
  }
  write_keys(listing, true, out);
}

void write_csv(const Object& object, const WriteOptions& options, Sink& out) {
  const Listing listing = listing_of(object, options, Listing::Style::kSpreadsheet, "csv");
  const auto write_csv_keys = [&](bool last) {
    for (const Listing::Key& key : listing.keys) {
      std::vector<std::string> fields(listing.columns.size() + 1);
      fields[0] = std::string(key.name) + ": " + key.value;
      if (goes_last(key) == last) write_csv_line(fields, out);
    }
  };
  write_csv_keys(false);
  std::vector<std::string> fields = listing.heading();
  // Without a comma, a reader would not take the quotes for a spreadsheet's.
  const bool is_one_column = fields.empty();
  if (is_one_column) fields.emplace_back();
  fields.insert(fields.begin(), listing.corner);
  write_csv_line(fields, out);
  for (std::uint32_t row = 0; row < listing.rows.size(); ++row) {
    // A spreadsheet would take "->" and "-" for formulas.
    const std::string marks =
        std::string(listing.starts(row) ? "→ " : "") + (listing.accepts(row) ? "* " : "");
    fields = listing.cells(row);
    if (is_one_column) fields.emplace_back();
    fields.insert(fields.begin(), marks + listing.rows[row]);
    write_csv_line(fields, out);
  }
  write_csv_keys(true);
}

void write_delta(const Object& object, const WriteOptions& options, Sink& out) {
  Listing listing = listing_of(object, options, Listing::Style::kDelta, "delta");
  const auto rows = static_cast<std::uint32_t>(listing.rows.size());
  const auto is_output = [&](const Listing::Result& result) {
    return listing.has_output_column && result.column + 1 == listing.columns.size();
  };
  std::uint32_t rows_with_moves = 0;
  for (std::uint32_t row = 0; row < rows; ++row) {
    const auto results = listing.results(row);
    if (!results.empty() && !is_output(results[0])) ++rows_with_moves;
  }
  if (rows_with_moves < rows) {
    const auto start = std::find_if(listing.keys.begin(), listing.keys.end(),
                                    [](const auto& key) { return key.name == "start"; });
    listing.keys.insert(start, {"states", joined(listing.rows, ", ")});
  }
  write_keys(listing, false, out);
  if (rows_with_moves == 0) out << "δ(" << listing.rows[0] << ", \"\") = {}\n";  // to show the format
  for (std::uint32_t row = 0; row < rows; ++row) {
    const auto results = listing.results(row);
    for (std::size_t at = 0; at < results.size(); ++at) {
      const Listing::Result& result = results[at];
      if (is_output(result)) {
        out << "λ(" << listing.rows[row] << ") = " << result.text << '\n';
        continue;
      }
      const auto shares_column = [&](std::size_t other) {
        return other < results.size() && results[other].column == result.column;
      };
      const bool is_first = at == 0 || !shares_column(at - 1);
      const bool is_last = !shares_column(at + 1);
      const bool in_set = listing.is_set_valued || !is_first || !is_last;
      if (is_first)
        out << "δ(" << listing.rows[row] << ", " << listing.columns[result.column]
            << ") = " << (in_set ? "{" : "");
      out << result.text << (!is_last ? ", " : in_set ? "}\n" : "\n");
    }
  }
  write_keys(listing, true, out);
}

}  // namespace af::table
