#include "formats/table/words.hpp"

#include <algorithm>
#include <array>

#include "formats/text/lexing.hpp"
#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

constexpr std::size_t kLongestWord = 40;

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
    {"►", true, false}, {"▶", true, false}, {"▷", true, false}, {"➤", true, false}, {"⇨", true, false},
    {"➡", true, false}, {"★", false, true}, {"✱", false, true}, {"⁎", false, true}, {"'->", true, false}, {"- >", true, false},
    {"#", false, true}, {"{}^", false, false}, {" ", false, false},
});
// clang-format on

bool is_footnote(std::string_view text) {
  return text.size() == 3 && text[0] == '(' && text::is_digit(text[1]) && text[2] == ')';
}

}  // namespace

bool is_listed(std::string_view cell, std::string_view list) {
  if (cell.empty() || cell.size() > kLongestWord) return false;
  if (cell.size() > 1 && cell.ends_with(':')) cell.remove_suffix(1);
  return list.find(" " + text::folded(cell) + " ") != std::string_view::npos;
}

bool is_corner(std::string_view cell) {
  if (cell.starts_with("δ") || cell.starts_with("Δ")) {
    const std::string_view rest = cell.substr(2);
    return rest.empty() || text::is_one_of(rest[0], ":'_(") || text::subscript_size(rest) > 0;
  }
  if (cell == "f:" || (cell.size() > 4 && is_listed(cell, " delta estado estados state states ")))
    return true;
  const std::size_t slash = cell.substr(0, kLongestWord).find_first_of("/\\");
  if (slash == std::string_view::npos) return false;
  return is_listed(trimmed(cell.substr(0, slash)), " q s estado estados state states ") &&
         is_listed(trimmed(cell.substr(slash + 1)),
                   " σ i entrada entradas input inputs simbolo simbolos symbol ");
}

bool is_heading_word(std::string_view cell) {
  return is_corner(cell) || is_output_heading(cell) || is_mark_heading(cell) ||
         is_listed(
             cell,
             " q s f i σ λ / \\ + actual current present next siguiente entrada entradas input inputs simbolo"
             " simbolos symbol symbols estado_actual current_state present_state next_state "
             "estado_siguiente ");
}

bool is_output_heading(std::string_view cell) {
  if (cell.ends_with(')')) cell = trimmed(cell.substr(0, cell.find('(')));  // as in `Output (z)`
  return cell == "g" || (cell.size() > 2 && is_listed(cell, " output outputs out salida salidas "));
}

bool is_mark_heading(std::string_view cell) {
  return cell.size() > 3 &&
         is_listed(cell,
                   " final finales accept accepting acepta aceptacion aceptador final? accept?"
                   " accepting? start initial inicial tipo type marca mark ");
}

bool is_remark_heading(std::string_view cell) {
  return cell.size() > 3 &&
         is_listed(cell,
                   " description descripcion comment comments comentario comentarios meaning"
                   " significado note notes nota notas remark remarks observaciones ");
}

bool is_closure_heading(std::string_view cell) {
  if (cell.size() > kLongestWord || cell.starts_with('"')) return false;
  const std::string lower = ascii_lower(cell);
  const auto has = [&](std::string_view word) { return lower.find(word) != std::string::npos; };
  return has("closure") || has("clausura") || has("eclose") || has("-cierre") || has("cierre-");
}

std::string_view symbol_headed(std::string_view cell) {
  if (cell.size() > 2 * kLongestWord) return cell;
  for (const std::string_view function : {"δ(", "Δ(", "f(", "g(", "λ("}) {
    const std::size_t comma = cell.find(',');
    if (cell.starts_with(function) && cell.ends_with(')') && comma < cell.size() - 2) {
      return trimmed(cell.substr(comma + 1, cell.size() - comma - 2));
    }
  }
  std::string_view rest = cell;
  for (;;) {
    const std::size_t end = rest.find_first_of(" =");
    if (end == std::string_view::npos || trimmed(rest.substr(end + 1)).empty()) break;
    const std::string_view word = rest.substr(0, end);
    const std::string_view after = trimmed(rest.substr(end));
    const bool is_variable =
        after.size() > 1 && after[0] == '=' && !word.empty() && text::is_name_byte(word[0]);
    if (is_variable) return trimmed(after.substr(1));
    if (!is_listed(word,
                   " next state for of on with when input symbol read reading estado siguiente para con de la"
                   " el si al entrada simbolo lee leer ")) {
      break;
    }
    rest = after;
  }
  // `Next state` is a corner's, and `read more` may be a symbol.
  return character_count(rest) == 1 || text::is_quoted(rest) || spells_empty_word(rest) ||
                 (!rest.empty() && text::is_digit(rest[0]))
             ? rest
             : cell;
}

bool is_range(std::string_view cell) {
  cell = text::inside(cell, '[').value_or(cell);
  if (cell.size() < 3 || cell.front() >= cell.back()) return false;
  const std::string_view joint = trimmed(cell.substr(1, cell.size() - 2));
  const auto within = [&](char low, char high) { return cell.front() >= low && cell.back() <= high; };
  return (joint == "-" || text::is_ellipsis(joint)) &&
         (within('0', '9') || within('a', 'z') || within('A', 'Z'));
}

bool is_no_move(std::string_view cell) {
  constexpr auto kSpellings =
      std::to_array<std::string_view>({"", "-", "--", "---", "{ }", "[]", "Φ", "ø", "none", "None", "null",
                                       "N/A", "n/a", "vacío", "ninguno"});
  return std::find(kSpellings.begin(), kSpellings.end(), cell) != kSpellings.end() || spells_empty_set(cell);
}

Marked marks_in_words(std::string_view words) {
  Marked marks;
  if (words.size() > kLongestWord) return {};
  for (const std::string_view word : text::split_outside(words, " ,/")) {
    const bool is_start = is_listed(word, " start initial inicial inicio ");
    const bool is_accept = is_listed(word, " final accept accepting aceptacion acepta aceptador ");
    if (!is_start && !is_accept && !word.empty() && !is_listed(word, " and y e de state estado ")) return {};
    marks.start = marks.start || is_start;
    marks.accept = marks.accept || is_accept;
  }
  return marks;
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
  if (cell.size() > 1 && cell.ends_with(':') && !is_corner(cell)) cell.remove_suffix(1);
  if (cell.ends_with(" →") || cell.ends_with(" ->")) {
    marked.start = true;
    cell = cell.substr(0, cell.rfind(' '));
  }
  while (cell.ends_with(')') && cell.find('(') != std::string_view::npos) {
    const std::size_t open = cell.rfind('(');
    const Marked note = marks_in_words(cell.substr(open + 1, cell.size() - open - 2));
    if (!note.any() || open == 0) break;
    marked.start = marked.start || note.start;
    marked.accept = marked.accept || note.accept;
    cell = trimmed(cell.substr(0, open));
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
  if (typed == "∈" || typed == "∊") return "ε";  // what people find in a menu of symbols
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
    const bool is_subscript =
        typed[at] == '_' && after_lone_letter && at + 1 < typed.size() && text::is_digit(typed[at + 1]);
    if (!is_subscript && !(is_group && typed[at] == ' ')) name += typed[at];
  }
  return name;
}

std::string name_of(std::string_view typed) {
  return text::is_quoted(typed) ? text::unquoted(typed) : tidy_name(typed);
}

}  // namespace af::table
