#pragma once

#include "tools/kinds/commands.hpp"

namespace af::cli {

/// Prints afcmp's answer as text or JSON, and gives its exit status.
Exit print_comparison(Tool& tool, CompareAnswer answer, Comparison relation, const Alphabet& alphabet);

}  // namespace af::cli
