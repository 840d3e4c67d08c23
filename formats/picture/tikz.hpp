#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// The width of the text in LaTeX's standard classes, in points.
inline constexpr double kArticleWidth = 345;

/// A `tikzpicture`, which needs `\usetikzlibrary{automata}`. One wider than `most_width` is given a `scale`.
/// Throws if the diagram is too large for a picture.
void write_tikz(const Diagram& diagram, Sink& out, double most_width = kArticleWidth);

}  // namespace af
