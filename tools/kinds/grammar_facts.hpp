#pragma once

#include <vector>

#include "tools/kinds/commands.hpp"

namespace af::cli {

/// What afstat says of a grammar.
std::vector<Fact> grammar_facts(Tool& tool, const Loaded& loaded, const StatRequest& request);

}  // namespace af::cli
