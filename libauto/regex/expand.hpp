#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/regex/regex.hpp"

namespace af {

/// How many operands `op` takes.
int arity(Regex::Op op);

/// The expression at `root` alone, as a tree: an operand that `nodes` shares is copied for each use.
std::vector<Regex::Node> subtree(const std::vector<Regex::Node>& nodes, std::uint32_t root);

/// The same expression as a tree without kRepeat: r{2,4} becomes rr(rr?)?, and r{2,} becomes rr⁺.
/// Its size is put to the budget before anything is built.
std::vector<Regex::Node> expand_repeats(const std::vector<Regex::Node>& nodes, Budget& budget);

}  // namespace af
