#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// A `tikzpicture`, which needs `\usetikzlibrary{automata}`. Throws if the diagram is too large for a
/// picture.
void write_tikz(const Diagram& diagram, Sink& out);

}  // namespace af
