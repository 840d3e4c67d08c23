#pragma once

#include <vector>

#include "tools/kinds/commands.hpp"

namespace af::cli {

/// afstat's text: a line for each fact, then those that are tables. A null without a remark is left out.
void print_facts(const std::vector<Fact>& facts, Sink& out);

}  // namespace af::cli
