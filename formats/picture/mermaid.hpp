#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/diagram.hpp"

namespace af {

/// A Mermaid flowchart, which GitHub draws inside Markdown.
void write_mermaid(const Diagram& diagram, Sink& out);

}  // namespace af
