#pragma once

#include <optional>
#include <string>

#include "tools/kinds/commands.hpp"

namespace af::cli {

/// What afstat does: the facts about the input, and whether it meets the list `require`.
Exit show_statistics(Tool& tool, const StatRequest& request, const std::optional<std::string>& require);

}  // namespace af::cli
