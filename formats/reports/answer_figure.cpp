#include <algorithm>

#include "formats/document/pages.hpp"
#include "formats/reports/report.hpp"
#include "libauto/core/error.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/explain/object_blocks.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"

namespace af {
namespace {

/// One answer may not swamp the page.
constexpr std::size_t kMostFigureBytes = 200'000;

/// "" for a figure that Graphviz is not there to draw, or fails on.
std::string blocks_as_html(const Document& document) {
  try {
    StringSink html;
    pages::write_html_blocks(document, html);
    return html.take();
  } catch (const Error&) {
    return "";
  }
}

/// An expression or a regular grammar is drawn as its minimal DFA, if that is small.
void add_minimal_dfa(Document& document, const Object& answer) {
  try {
    Budget budget(10'000, 1'000'000);
    const Dfa dfa = minimize(to_dfa(answer, budget), {.complete = false}, budget);
    if (dfa.states.size() <= Document::kMostNodes)
      document.figure(diagram_of(dfa), tr("The minimal DFA of this answer"));
  } catch (const Error&) {
    return;
  }
}

std::string figure_html(const Object& answer) {
  Document written;
  show_object(written, answer);
  if (!has_diagram(answer) && is_regular(answer)) add_minimal_dfa(written, answer);
  Document drawn;
  const auto is_figure = [](const Document::Block& block) {
    return std::holds_alternative<Document::Figure>(block);
  };
  std::copy_if(written.blocks.begin(), written.blocks.end(), std::back_inserter(drawn.blocks), is_figure);
  std::erase_if(written.blocks, is_figure);

  std::string html = blocks_as_html(drawn);
  if (html.empty() || !has_diagram(answer)) html.insert(0, blocks_as_html(written));
  return html;
}

}  // namespace

std::string answer_as_html(const Object& answer) {
  std::optional<std::string> html;
  try {
    html = figure_html(answer);
  } catch (const std::exception&) {
    html.reset();  // it passed a limit of the printers, which must not cost the class its report
  }
  if (html && html->size() <= kMostFigureBytes) return *std::move(html);
  Document excuse;
  excuse.note(tr("This answer is too large to show."));
  return blocks_as_html(excuse);
}

}  // namespace af
