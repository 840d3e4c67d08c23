#include "formats/all.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/explain/machine_diagram.hpp"

namespace af {
namespace {

template <const Format& Picture>
void write_picture(const Object& object, const WriteOptions& options, Sink& out) {
  if (!has_diagram(object)) throw cannot_hold(Picture.name, kind_of(object));
  write_diagram(diagram_of(object, options.epsilon), Picture.name, out);
}

}  // namespace

const Format kDotFormat{.name = "dot", .extensions = ".dot .gv", .write = write_picture<kDotFormat>};
const Format kSvgFormat{.name = "svg", .extensions = ".svg", .write = write_picture<kSvgFormat>};
const Format kPngFormat{.name = "png", .extensions = ".png", .write = write_picture<kPngFormat>};
const Format kPdfFormat{.name = "pdf", .extensions = ".pdf", .write = write_picture<kPdfFormat>};
const Format kTikzFormat{.name = "tikz", .extensions = ".tikz"};

}  // namespace af
