#include <algorithm>

#include "formats/source.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// A file's control characters would move the caret or drive the terminal.
std::string printable(std::string text) {
  for (char& c : text) {
    if (c == '\t') c = ' ';
    if ((static_cast<unsigned char>(c) < ' ' && c != '\n') || c == '\x7F') c = '?';
  }
  return text;
}

}  // namespace

std::string render_diagnostic(const Diagnostic& diagnostic, std::string_view severity) {
  constexpr std::size_t kNumberWidth = 5;
  const Position& position = diagnostic.position;
  std::string text = position.file;
  if (position.line > 0) text += filled(":{}:{}", position.line, position.column);
  text += filled("{}{}: {}\n", text.empty() ? "" : ": ", severity, diagnostic.message);
  if (position.line == 0) {
    if (!diagnostic.hint.empty()) text += "  " + diagnostic.hint + "\n";
    return printable(text);
  }
  const std::string number = std::to_string(position.line);
  const std::string margin(std::max(kNumberWidth, number.size()), ' ');
  text += margin.substr(number.size()) + number + " | " + position.before + position.marked + position.after +
          "\n";
  text += margin + " | " + std::string(display_width(position.before), ' ') + "^" +
          std::string(std::max<std::size_t>(1, display_width(position.marked)) - 1, '~');
  if (!diagnostic.hint.empty()) text += " " + diagnostic.hint;
  return printable(text + "\n");
}

}  // namespace af
