#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tools/cli/tool.hpp"

namespace af::cli {

/// What afalg does: the one action that its options ask for, or the one that suits the input.
Exit do_algebra(Tool& tool, const std::optional<std::string>& require, std::string_view closure_name,
                std::string_view monoid);

}  // namespace af::cli
