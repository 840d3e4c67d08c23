#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "libauto/pushdown/run.hpp"

namespace af {

/// "δ(q0, a, Z) = (q1, AZ)".
std::string show_move(const Pda& pda, const PdaMove& move);

/// Calls `visit` with each configuration of a run on `word`, as "(state, input left, stack)" with the top of
/// the stack first, until it returns false. Only the first `most_symbols` of the input and the stack are
/// shown.
void for_each_configuration(const Pda& pda, const Spelling& word, const std::vector<std::uint32_t>& moves,
                            std::size_t most_symbols, const std::function<bool(const std::string&)>& visit);

/// How far the best run on a rejected word got, and why that is not enough.
std::string describe_rejection(const Pda& pda, const PdaRun& run, const Spelling& word);

}  // namespace af
