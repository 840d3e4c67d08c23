#pragma once

#include <string_view>

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// `format` is `dot`, `svg`, `png`, `pdf`, `tikz` or, for a tree, `text`.
void write_diagram(const Diagram& diagram, std::string_view format, Sink& out);
/// The one of those that the extension of `path` asks for, or "".
std::string_view diagram_format_for_path(std::string_view path);

}  // namespace af
