#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/options.hpp"
#include "formats/source.hpp"
#include "libauto/course/exercise.hpp"

namespace af {

/// Whether a text is meant to be an exercise, broken or not.
bool looks_like_exercise(std::string_view text);

/// Reads an exercise; the files that it names lie beside `source`. Errors and `warnings` have their
/// positions.
Exercise read_exercise(const Source& source, const ReadOptions& options, std::vector<Diagnostic>& warnings);

/// As one YAML file, with all its objects inside.
std::string write_exercise(const Exercise& exercise, const WriteOptions& options = {});

}  // namespace af
