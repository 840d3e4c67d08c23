#include "formats/table/words.hpp"

#include <algorithm>
#include <array>

#include "formats/text/lexing.hpp"
#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

constexpr std::size_t kLongestWord = 40;

/// `list` has a blank before and after each word.
bool is_listed(std::string_view cell, std::string_view list) {
  if (cell.empty() || cell.size() > kLongestWord) return false;
  if (cell.starts_with("<i>") && cell.ends_with("</i>")) cell = cell.substr(3, cell.size() - 7);
  if (cell.size() > 1 && cell.ends_with(':')) cell.remove_suffix(1);
  return list.find(" " + text::folded(cell) + " ") != std::string_view::npos;
}

struct MarkSign {
  std::string_view text;
  bool start;
  bool accept;
};
// clang-format off
constexpr auto kMarkSigns = std::to_array<MarkSign>({
    {"->", true, false}, {"-->", true, false}, {"=>", true, false}, {"→", true, false}, {"⇒", true, false},
    {">", true, false}, {"<->", true, true}, {"↔", true, true}, {"<-", false, true}, {"←", false, true},
    {"^{*}", false, true}, {"{*}", false, true}, {"(*)", false, true}, {"^*", false, true}, {"*", false, true},
    {"#", false, true}, {"{}^", false, false}, {" ", false, false},
});
// clang-format on

bool is_footnote(std::string_view text) {
  return text.size() == 3 && text[0] == '(' && text::is_digit(text[1]) && text[2] == ')';
}

}  // namespace

bool is_corner(std::string_view cell) {
  if (cell.starts_with("δ") || cell.starts_with("Δ")) {
    const std::string_view rest = cell.substr(2);
    return rest.empty() || text::is_one_of(rest[0], ":'_(") || text::subscript_size(rest) > 0;
  }
  if (cell == "f:" || (cell.size() > 4 && is_listed(cell, " delta estado estados state states "))) return true;
  const std::size_t slash = cell.substr(0, kLongestWord).find_first_of("/\\");
  if (slash == std::string_view::npos) return false;
  return is_listed(trimmed(cell.substr(0, slash)), " q s estado estados state states ") &&
         is_listed(trimmed(cell.substr(slash + 1)), " σ i entrada entradas input inputs simbolo simbolos symbol ");
}

bool is_heading_word(std::string_view cell) {
  return is_corner(cell) || is_output_heading(cell) || is_mark_heading(cell) ||
         is_listed(cell,
                   " q s f i σ λ / \\ + actual current present next siguiente entrada entradas input inputs simbolo"
                   " simbolos symbol symbols estado_actual current_state present_state next_state estado_siguiente ");
}

bool is_output_heading(std::string_view cell) {
  return cell == "g" || (cell.size() > 2 && is_listed(cell, " output outputs out salida salidas "));
}

bool is_mark_heading(std::string_view cell) {
  return cell.size() > 3 && is_listed(cell,
                                      " final finales accept accepting acepta aceptacion aceptador final? accept?"
                                      " accepting? start initial inicial tipo type marca mark ");
}

bool is_no_move(std::string_view cell) {
  return cell.empty() || cell == "-" || cell == "--" || cell == "---" || cell == "{ }" || spells_empty_set(cell);
}

bool is_rule_sign(std::string_view word) {
  return word == "->" || word == "→" || word == "::=" || word == ":=" || word == "=>" || word == "⇒" ||
         word == "-->" || word == "=";
}

Marked split_marks(std::string_view cell) {
  Marked marked;
  if (is_footnote(cell.substr(0, 3)) && trimmed(cell.substr(3)).starts_with("→")) cell.remove_prefix(3);
  while (!cell.empty() && !text::is_letter(cell[0])) {
    const auto* sign = std::find_if(kMarkSigns.begin(), kMarkSigns.end(),
                                    [&](const MarkSign& each) { return cell.starts_with(each.text); });
    if (sign == kMarkSigns.end()) break;
    marked.start = marked.start || sign->start;
    marked.accept = marked.accept || sign->accept;
    marked.by_hash = marked.by_hash || sign->text == "#";
    cell.remove_prefix(sign->text.size());
    if (cell.starts_with(',') || cell.starts_with('/')) cell.remove_prefix(1);
  }
  for (const std::string_view star : {"^{*}", "(*)", "^*", "*"}) {
    if (!cell.ends_with(star)) continue;
    marked.accept = true;
    cell.remove_suffix(star.size());
    break;
  }
  marked.name = trimmed(cell);
  return marked;
}

std::string_view without_notes(std::string_view cell) {
  constexpr std::string_view kTick = " ✓";
  constexpr std::string_view kPointer = "→ ";
  if (cell.ends_with(kTick)) return trimmed(cell.substr(0, cell.size() - kTick.size()));
  if (cell.size() > 3 && is_footnote(cell.substr(cell.size() - 3))) {
    const std::string_view before = cell.substr(0, cell.size() - 3);
    if (before.ends_with(kPointer)) return trimmed(before.substr(0, before.size() - kPointer.size()));
  }
  return cell;
}

std::string tidy_name(std::string_view typed) {
  if (typed.find_first_of(" _\xE2") == std::string_view::npos) return std::string(typed);
  const bool is_group = text::is_one_of(typed[0], "{([");
  std::string name;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    if (text::subscript_size(typed.substr(at, 3)) > 0) {
      name += text::without_subscripts(typed.substr(at, 3));
      at += 2;
      continue;
    }
    const bool after_lone_letter =
        at > 0 && text::is_letter(typed[at - 1]) && (at == 1 || text::is_one_of(typed[at - 2], "{([, "));
    const bool is_subscript = typed[at] == '_' && after_lone_letter && at + 1 < typed.size() && text::is_digit(typed[at + 1]);
    if (!is_subscript && !(is_group && typed[at] == ' ')) name += typed[at];
  }
  return name;
}

std::string name_of(std::string_view typed) {
  return text::is_quoted(typed) ? text::unquoted(typed) : tidy_name(typed);
}

}  // namespace af::table
