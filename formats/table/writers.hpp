#pragma once

#include "formats/format.hpp"

namespace af::table {

void write_table(const Object& object, const WriteOptions& options, Sink& out);
void write_csv(const Object& object, const WriteOptions& options, Sink& out);
void write_delta(const Object& object, const WriteOptions& options, Sink& out);
void write_markdown(const Object& object, const WriteOptions& options, Sink& out);
void write_latex(const Object& object, const WriteOptions& options, Sink& out);

/// A row of a CSV file. The fields hold no line ends.
void write_csv_line(const std::vector<std::string>& fields, Sink& out);

}  // namespace af::table
