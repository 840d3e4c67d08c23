#include "libauto/explain/document.hpp"

#include <charconv>
#include <utility>

namespace af {

Text& Text::operator+=(const Text& more) {
  const std::size_t count = more.runs.size();  // `more` may be this text
  for (std::size_t at = 0; at < count; ++at) {
    if (!more.runs[at].text.empty()) runs.push_back(more.runs[at]);
  }
  return *this;
}

std::string Text::plain() const {
  std::string text;
  for (const Run& run : runs) text += run.text;
  return text;
}

Text say(Message message, std::initializer_list<Text> arguments) {
  const std::string_view pattern = translated(message);
  Text text;
  std::string prose;
  std::size_t next = 0;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const char character = pattern[at];
    const bool doubled =
        (character == '{' || character == '}') && at + 1 < pattern.size() && pattern[at + 1] == character;
    const std::size_t close = character == '{' && !doubled ? pattern.find('}', at) : std::string_view::npos;
    if (close == std::string_view::npos) {
      prose += character;
      if (doubled) ++at;
      continue;
    }
    std::size_t index = next++;
    std::from_chars(pattern.data() + at + 1, pattern.data() + close, index);
    text += std::exchange(prose, {});
    if (index < arguments.size()) text += arguments.begin()[index];
    at = close;
  }
  return text += prose;
}

void Document::heading(Text text, int level) { blocks.emplace_back(Heading{std::move(text), level}); }
void Document::paragraph(Text text) { blocks.emplace_back(Paragraph{std::move(text)}); }
void Document::note(Text text) { blocks.emplace_back(Note{std::move(text)}); }
void Document::table(Table table) { blocks.emplace_back(std::move(table)); }
void Document::page_break() { blocks.emplace_back(PageBreak{}); }

void Document::list(std::vector<Text> items) {
  if (!items.empty()) blocks.emplace_back(List{std::move(items)});
}

void Document::formulas(std::vector<Text> lines) {
  if (!lines.empty()) blocks.emplace_back(Formulas{std::move(lines)});
}

void Document::figure(Diagram diagram, Text caption) {
  const std::size_t most_nodes = diagram.style == Diagram::Style::kTree ? kMostArrows : kMostNodes;
  if (diagram.nodes.empty() || diagram.nodes.size() > most_nodes || diagram.arrows.size() > kMostArrows)
    return;
  blocks.emplace_back(Figure{std::move(diagram), std::move(caption)});
}

void Document::cut_short(std::size_t left_out) {
  if (left_out == 0) return;
  note(trn("The steps are cut short here: {} more is not shown. The result is whole.",
           "The steps are cut short here: {} more are not shown. The result is whole.", left_out));
}

}  // namespace af
