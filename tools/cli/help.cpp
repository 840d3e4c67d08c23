#include <utility>

#include "libauto/core/text.hpp"
#include "tools/cli/interface.hpp"

namespace af::cli {
namespace {

constexpr std::size_t kHelpWidth = 80;
constexpr std::size_t kHelpColumn = 24;

/// `text` in lines that begin at `column`, the first of them after `head`.
std::string hanging(std::string head, std::string_view text, std::size_t column) {
  std::string lines;
  if (!head.empty() && display_width(head) + 2 > column) lines = std::exchange(head, "") + "\n";
  std::string line = padded(head, column);
  bool has_word = false;
  for (const std::string_view word : split_blanks(text)) {
    if (has_word && display_width(line) + 1 + display_width(word) > kHelpWidth) {
      lines += std::exchange(line, std::string(column, ' ')) + "\n";
    } else if (has_word) {
      line += ' ';
    }
    line += word;
    has_word = true;
  }
  return lines + line + "\n";
}

std::string option_lines(const Interface& interface, bool shared) {
  std::string lines;
  for (const Option& option : interface.options) {
    if (option.shared == shared)
      lines += hanging("  " + synopsis_of(option), interface.help_with_values(option), kHelpColumn);
  }
  return lines;
}

}  // namespace

std::string usage_line(const Interface& interface) {
  return tr("Usage: {} [OPTIONS] {}", interface.name, interface.operands) + "\n";
}

std::string help_text(const Interface& interface) {
  std::string text = usage_line(interface) + hanging("", tr(interface.summary), 0);
  for (const Message paragraph : interface.paragraphs) text += "\n" + hanging("", translated(paragraph), 0);
  if (const std::string own = option_lines(interface, false); !own.empty())
    text += "\n" + tr("Options:") + "\n" + own;
  text += "\n" + tr("Options of every tool:") + "\n" + option_lines(interface, true);
  text += "\n" + hanging("", tr("Exit status: {}", kExitStatuses), 0);
  text += "\n" + tr("Examples:") + "\n";
  for (const Example& example : interface.examples) {
    text += filled("  # {}\n  {}\n", example.what, example.command);
  }
  return text;
}

}  // namespace af::cli
