#include "formats/regex/equation_lines.hpp"

#include <algorithm>

#include "formats/grammar/lexemes.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/regex/tokens.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

/// Without a `1.` before it, or a `(1)` set apart after it.
std::string_view without_equation_number(std::string_view line) {
  const std::size_t gap = line.rfind("  (");
  if (gap != std::string_view::npos && line.find_first_not_of("0123456789", gap + 3) == line.size() - 1 &&
      line.ends_with(')'))
    line = trimmed(line.substr(0, gap));
  const std::string_view rest = grammar_text::without_labels(line);
  return is_equation_line(rest) ? rest : line;
}

/// The equation that a sentence ends in, or "".
std::string_view equation_after_words(std::string_view sentence) {
  const std::string_view before = trimmed(sentence.substr(0, sentence.find('=')));
  const std::string_view rest = sentence.substr(before.find_last_of(" \t") + 1);
  return is_equation_line(rest) && !grammar_text::is_sentence(rest) ? rest : "";
}

/// Whether only white space parts them, and a `+` joins them.
bool goes_on(std::string_view above, std::string_view line) {
  const char* const end = above.data() + above.size();
  return line.starts_with('+') && trimmed({end, static_cast<std::size_t>(line.data() - end)}).empty();
}

}  // namespace

std::optional<EquationLine> split_equation(std::string_view line) {
  const Lexeme name = read_name(line);
  const std::string_view rest = trimmed(line.substr(name.size));
  if (name.size == 0 || !rest.starts_with('=') || rest.starts_with("=>")) return std::nullopt;
  std::string_view right = trimmed(rest.substr(1));
  if (right.ends_with(',') || right.ends_with(';')) right.remove_suffix(1);
  return EquationLine{name.name, line.substr(0, name.size), right};
}

bool is_equation_line(std::string_view line) {
  const std::optional<EquationLine> equation = split_equation(line);
  if (!equation) return false;
  const std::string_view right = equation->right;
  const auto is_tuple = [&](char open) {
    const std::optional<std::string_view> inner = text::inside(right, open);
    return inner && text::find_outside(*inner, ",") != std::string_view::npos &&
           inner->find('<') == std::string_view::npos;
  };
  const bool is_list =
      text::find_outside(right, ",") != std::string_view::npos && right.find('<') == std::string_view::npos;
  const bool is_set = (right.starts_with('{') || right.starts_with("\\{")) &&
                      !spells_empty_word(text::inside(right, '{').value_or(""));
  return !is_tuple('(') && !is_tuple('[') && !is_list && !is_set && !grammar_text::find_arrow(right);
}

std::vector<std::string_view> equation_lines(const std::vector<std::string_view>& lines) {
  std::vector<std::string_view> kept;
  for (const std::string_view typed : lines) {
    const std::string_view line = without_equation_number(typed);
    const std::vector<std::string_view> parts = text::split_outside(line, ";");
    if (!kept.empty() && goes_on(kept.back(), line)) {
      kept.back() = {kept.back().data(),
                     static_cast<std::size_t>(line.data() + line.size() - kept.back().data())};
    } else if (parts.size() > 1 && std::ranges::all_of(parts, is_equation_line)) {
      kept.insert(kept.end(), parts.begin(), parts.end());
    } else if (split_equation(line) || !grammar_text::is_sentence(line)) {
      kept.push_back(line);
    } else if (const std::string_view first = equation_after_words(line); kept.empty() && !first.empty()) {
      kept.push_back(first);
    }
  }
  return kept;
}

}  // namespace af::regex
