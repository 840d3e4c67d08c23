#include "formats/all.hpp"

namespace af {

const Format kDotFormat{.name = "dot", .extensions = ".dot .gv"};
const Format kSvgFormat{.name = "svg", .extensions = ".svg"};
const Format kPngFormat{.name = "png", .extensions = ".png"};
const Format kPdfFormat{.name = "pdf", .extensions = ".pdf"};
const Format kTikzFormat{.name = "tikz", .extensions = ".tikz"};

}  // namespace af
