#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/document.hpp"

// The renderers behind `write_document`.
namespace af::pages {

void write_text(const Document& document, Sink& out);
void write_markdown(const Document& document, Sink& out);
void write_html(const Document& document, Sink& out);
void write_latex(const Document& document, Sink& out);

}  // namespace af::pages
