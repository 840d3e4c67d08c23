#include "tools/kinds/parse_report.hpp"

#include <utility>

#include "formats/document/render.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/parsing/display.hpp"

namespace af::cli {

ParseReport::ParseReport(Tool& tool) : tool_(tool), silent_(tool.json() || tool.wants_picture()) {
  const std::string_view format = tool.output_format().empty() ? document_format_for_path(tool.output_path())
                                                               : std::string_view(tool.output_format());
  if (!silent_ && (format == "markdown" || format == "html" || format == "latex")) page_.emplace();
}

void ParseReport::line(const std::string& text) {
  if (page_) {
    page_->paragraph(text);
  } else if (!silent_) {
    tool_.out() << text << '\n';
  }
}

void ParseReport::add(Document blocks) {
  if (page_) {
    for (Document::Block& block : blocks.blocks) page_->blocks.push_back(std::move(block));
  } else if (!silent_) {
    write_document(blocks, "text", tool_.out());
  }
}

void ParseReport::derivation(const Grammar& grammar, const Derivation& derivation) {
  if (silent_) return;
  std::vector<Text> lines;
  std::string arrow;
  for_each_form(grammar, derivation, [&](const Form& form) {
    const std::string text = std::exchange(arrow, "⇒ ") + show_form(grammar, form);
    if (page_) {
      lines.push_back(math(text));
    } else {
      tool_.out() << "  " << text << '\n';
    }
    return true;
  });
  if (page_) page_->formulas(std::move(lines));
}

void ParseReport::tree(Diagram tree) {
  if (page_) {
    page_->blocks.emplace_back(Document::Figure{std::move(tree)});
  } else if (!silent_) {
    write_diagram(tree, "text", tool_.out());
  }
}

void ParseReport::finish() {
  if (page_) tool_.write(*page_);
}

void charge_for_forms(const Grammar& grammar, const Derivation& derivation, Budget& budget) {
  std::size_t size = 1;
  std::size_t total = 0;
  for (const Derivation::Step step : derivation.steps) {
    size = size + grammar.rules[step.rule].right.size() - grammar.rules[step.rule].left.size();
    total += size;
  }
  budget.hold(total);
}

void charge_for_indents(const Diagram& tree, Budget& budget) {
  std::vector<std::uint32_t> depths(tree.nodes.size());
  for (const Diagram::Arrow& arrow : tree.arrows) {
    depths[arrow.target] = depths[arrow.source] + 1;
    budget.spend(4ULL * depths[arrow.target]);
  }
}

Value derivation_value(const Grammar& grammar, const Derivation& derivation) {
  Value::List forms;
  for_each_form(grammar, derivation, [&](const Form& form) {
    Value::List symbols;
    for (const GrammarSymbol symbol : form) symbols.emplace_back(symbol_name(grammar, symbol));
    forms.emplace_back(std::move(symbols));
    return true;
  });
  return forms;
}

Value parse_tree_value(const Diagram& tree) {
  Value::List nodes;
  for (std::size_t at = 0; at < tree.nodes.size(); ++at) {
    nodes.emplace_back(Value::Map{{"symbol", tree.nodes[at].label},
                                  {"parent", at == 0 ? Value() : Value(tree.arrows[at - 1].source)}});
  }
  return nodes;
}

}  // namespace af::cli
