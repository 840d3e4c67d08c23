#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// A `tikzpicture`, which needs `\usetikzlibrary{automata}`. With `fit_line`, one that is wider than a page's
/// text is resized to the line. Throws if the diagram is too large for a picture.
void write_tikz(const Diagram& diagram, Sink& out, bool fit_line = true);

}  // namespace af
