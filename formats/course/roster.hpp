#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/source.hpp"

namespace af {

/// The students of a class, one a line. Empty lines and those that start with `#` are skipped.
/// Throws if there are none, or if two would share a file.
std::vector<std::string> read_roster(const Source& source);

/// A student's name as a file name that every system, shell and makefile takes: `Ana María` is `Ana_María`.
std::string file_name_for(std::string_view student);

}  // namespace af
