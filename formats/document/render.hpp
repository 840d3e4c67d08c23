#pragma once

#include <string_view>

#include "formats/sink.hpp"
#include "libauto/explain/document.hpp"

namespace af {

/// `format` is `text`, `markdown`, `html` (a self-contained page) or `latex` (a whole document).
void write_document(const Document& document, std::string_view format, Sink& out);
/// The one of those that `.txt`, `.md`, `.html` or `.tex` asks for, or "".
std::string_view document_format_for_path(std::string_view path);

}  // namespace af
