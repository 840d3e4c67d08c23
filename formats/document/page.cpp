#include "formats/all.hpp"
#include "formats/document/render.hpp"
#include "libauto/explain/object_blocks.hpp"

namespace af {
namespace {

void write_object_page(const Object& object, const WriteOptions& /*options*/, Sink& out) {
  Document page;
  show_object(page, object);
  write_document(page, "html", out);
}

}  // namespace

const Format kHtmlFormat{.name = "html", .extensions = ".html", .write = write_object_page};

}  // namespace af
