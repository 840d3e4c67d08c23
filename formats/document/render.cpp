#include "formats/document/render.hpp"

#include "formats/document/pages.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/text.hpp"

namespace af {

void write_document(const Document& document, std::string_view format, Sink& out) {
  if (format == "text") return pages::write_text(document, out);
  if (format == "markdown") return pages::write_markdown(document, out);
  if (format == "html") return pages::write_html(document, out);
  if (format == "latex") return pages::write_latex(document, out);
  throw Error(tr("a document cannot be written as '{}'", format),
              tr("the formats for it are {}", "text, markdown, html, latex"));
}

std::string_view document_format_for_path(std::string_view path) {
  const std::string name = ascii_lower(path);
  if (name.ends_with(".txt")) return "text";
  if (name.ends_with(".md")) return "markdown";
  if (name.ends_with(".html") || name.ends_with(".htm")) return "html";
  if (name.ends_with(".tex")) return "latex";
  return {};
}

}  // namespace af
