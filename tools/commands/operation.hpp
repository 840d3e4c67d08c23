#pragma once

#include "tools/cli/tool.hpp"

namespace af::cli {

/// What afop does: the operation that the first operand names, on the others.
Object apply_operation(Tool& tool);

}  // namespace af::cli
