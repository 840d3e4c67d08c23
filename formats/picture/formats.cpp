#include "formats/all.hpp"
#include "formats/exchange/dot.hpp"
#include "formats/picture/dot_file.hpp"
#include "formats/picture/graphviz.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/object/regular.hpp"

namespace af {
namespace {

template <const Format& Picture>
void write_picture(const Object& object, const WriteOptions& options, Sink& out) {
  if (!has_diagram(object)) {
    if (!is_regular(object)) {
      if (kind_of(object) != Kind::kGrammar) throw cannot_hold(Picture.name, kind_of(object));
      throw Error(
          tr("only a right- or left-linear grammar has a state diagram"),
          tr("'gr2pda' makes a pushdown automaton to draw, and 'cfgparse --tree' draws a parse tree"));
    }
    Budget budget;
    write_picture<Picture>(to_nfa(object, budget), options, out);
  } else if (&Picture == &kDotFormat) {
    write_dot_file(object, options, out);
  } else {
    if (const Names* states = states_of(object)) graphviz::check_state_count(states->size());
    write_diagram(diagram_of(object, options.epsilon), Picture.name, out);
  }
}

}  // namespace

const Format kDotFormat{.name = "dot",
                        .extensions = ".dot .gv",
                        .recognizes = recognizes_dot,
                        .read = read_dot_file,
                        .write = write_picture<kDotFormat>};
const Format kSvgFormat{.name = "svg", .extensions = ".svg", .write = write_picture<kSvgFormat>};
const Format kPngFormat{.name = "png", .extensions = ".png", .write = write_picture<kPngFormat>};
const Format kPdfFormat{.name = "pdf", .extensions = ".pdf", .write = write_picture<kPdfFormat>};
const Format kTikzFormat{.name = "tikz", .extensions = ".tikz", .write = write_picture<kTikzFormat>};

}  // namespace af
