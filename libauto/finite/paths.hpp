#pragma once

#include <optional>
#include <vector>

#include "libauto/finite/moves.hpp"

namespace af {

/// The moves of a shortest path from one of `sources` to one of `targets`, the first such in the order of the
/// rows; nothing if there is none. With `nonempty`, it has a move at least.
std::optional<std::vector<Edge>> shortest_path(const MoveTable& moves, const std::vector<State>& sources,
                                               const std::vector<bool>& targets, bool nonempty = false);
std::optional<std::vector<Edge>> shortest_path(const MoveTable& moves, State source, State target,
                                               bool nonempty = false);
/// The symbols along a path.
Word word_of(const std::vector<Edge>& path);

}  // namespace af
