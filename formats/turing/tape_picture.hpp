#pragma once

#include <string_view>

#include "formats/sink.hpp"
#include "libauto/turing/history.hpp"

namespace af {

/// Draws a run as `svg` or `png`: a row for each configuration, time running down, a colour for each symbol.
/// A short run also shows its symbols and states; as PNG, that takes Graphviz.
void write_tape_picture(const TapeHistory& history, const TuringMachine& machine, std::string_view format,
                        Sink& out);

}  // namespace af
