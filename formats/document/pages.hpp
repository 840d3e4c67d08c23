#pragma once

#include "formats/sink.hpp"
#include "libauto/explain/document.hpp"

// The renderers behind `write_document`.
namespace af::pages {

void write_text(const Document& document, Sink& out);
void write_markdown(const Document& document, Sink& out);
void write_html(const Document& document, Sink& out);
void write_latex(const Document& document, Sink& out);

/// For a page with markup of its own: all that comes before its content, and a document's blocks.
void write_html_head(std::string_view title, std::string_view more_style, Sink& out);
void write_html_blocks(const Document& document, Sink& out);

}  // namespace af::pages
