#pragma once

#include <vector>

#include "tools/kinds/commands.hpp"

// The larger commands of kRegularCommands, a file each.
namespace af::cli {

Exit run_regular(Tool& tool, Loaded loaded, const RunRequest& request);
std::vector<Fact> regular_facts(Tool& tool, const Loaded& loaded, const StatRequest& request);
/// The facts of `--pump` and `--classes` alone, which a regular grammar has too.
std::vector<Fact> regular_language_facts(Tool& tool, const Loaded& loaded, const StatRequest& request);
Exit list_regular_words(Tool& tool, Loaded loaded, const WordsRequest& request);

inline bool is_finite_automaton(const Object& object) {
  return kind_of(object) == Kind::kDfa || kind_of(object) == Kind::kNfa;
}

}  // namespace af::cli
