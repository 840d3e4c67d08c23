#include "formats/table/statements.hpp"

#include <algorithm>
#include <array>

#include "formats/draft/draft.hpp"
#include "formats/table/delta_line.hpp"
#include "formats/table/page.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

// What a page says about a machine besides its moves: keys, definitions and tuples.
namespace af::table {
namespace {

// clang-format off
constexpr auto kKeySynonyms = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"start", " start_state start_states starting_state initial initial_state initial_states inicial iniciales"
              " inicio estado_inicial estados_iniciales estado_de_inicio "},
    {"accept", " accepting accept_state accept_states accepting_state accepting_states final finals final_state"
               " final_states finales estado_final estados_finales aceptacion estado_de_aceptacion"
               " estados_de_aceptacion estado_aceptador estados_aceptadores "},
    {"reject", " rejecting reject_state reject_states rechazo estado_de_rechazo estados_de_rechazo "},
    {"states", " estados "},
    {"alphabet", " input_alphabet alfabeto alfabeto_de_entrada "},
    {"outputs", " output_alphabet alfabeto_de_salida "},
    {"stack_alphabet", " alfabeto_de_pila alfabeto_de_la_pila "},
    {"stack_start", " initial_stack_symbol start_stack_symbol stack_start_symbol pila_inicial"
                    " simbolo_inicial_de_pila simbolo_inicial_de_la_pila "},
    {"tape_alphabet", " alfabeto_de_cinta alfabeto_de_la_cinta "},
    {"blank", " blanco simbolo_blanco blank_symbol "},
    {"tapes", " cintas "},
    {"elements", " elements elementos "},
});
// clang-format on

bool names_set(std::string_view name) { return name == "Q" || name == "Σ" || name == "Γ" || name == "F"; }

bool names_start(std::string_view name) {
  const std::string plain = text::without_subscripts(name);
  return plain == "s" || plain == "s*" || plain == "s^*" || plain == "s^{*}" || plain == "q0" ||
         plain == "s0";
}

bool is_formal_tuple(const text::Tuple& tuple, std::string_view line) {
  const auto count = [&](auto holds) { return std::count_if(tuple.parts.begin(), tuple.parts.end(), holds); };
  return trimmed(line.substr(0, tuple.whole.data() - line.data())).ends_with('=') ||
         count([](std::string_view part) { return is_corner(part) || part == "Σ"; }) > 0 ||
         count([](std::string_view part) { return part.starts_with('{'); }) > 2;
}

/// Where a second key begins in the value of the first, as in `q0; accept: q1`.
std::size_t next_key_in(std::string_view value) {
  const std::size_t colon = text::find_outside(value, ":");
  if (colon == std::string_view::npos) return colon;
  for (std::size_t at = colon - std::min(colon, kLongestLabel) + 1; at < colon; ++at) {
    if (!text::is_one_of(value[at - 1], " \t,;")) continue;
    const std::string key = text::is_name_byte(value[at]) ? key_meant(value.substr(at, colon - at)) : "";
    if (is_start_or_accept(key) || key == "alphabet" || key == "states") return at;
  }
  return std::string_view::npos;
}

/// The value that `rest` begins with. A set may lack its braces, as in `F = q0, q2`.
std::string_view value_in(std::string_view rest, bool may_be_list) {
  const std::size_t group = std::max(text::group_size(rest), text::quoted_size(rest));
  if (group > 0) return rest.substr(0, group);
  std::size_t end = std::min(rest.find_first_of(" \t,;"), rest.size());
  if (may_be_list) {
    std::string_view list = rest.substr(0, rest.find('='));
    if (list.size() < rest.size()) list = trimmed(list).substr(0, trimmed(list).find_last_of(" \t,;") + 1);
    list = without_padding(list);
    const bool has_commas = split_fields(list, ",").size() == split_words(list).size() ||
                            list.find(' ') == std::string_view::npos;
    if (has_commas || is_list_of_names(list)) end = std::max(end, list.size());
  }
  return rest.substr(0, end > 1 && rest[end - 1] == '.' ? end - 1 : end);
}

}  // namespace

std::string key_meant(std::string_view label) {
  if (label.size() > kLongestLabel) return "";
  std::string plain;
  while (!label.empty()) {
    const std::size_t group = label[0] == '(' ? text::group_size(label) : 0;
    if (group == 0) plain += label[0];
    label.remove_prefix(std::max<std::size_t>(group, 1));
  }
  std::string folded = text::folded(plain);
  for (const std::string_view filler :
       {"the_", "el_", "los_", "only_", "unico_", "set_of_", "conjunto_de_"}) {
    if (folded.starts_with(filler)) folded.erase(0, filler.size());
  }
  if (MachineDraft::is_key(folded)) return folded;
  if (folded.starts_with("x_")) return "name";
  for (const auto& [name, synonyms] : kKeySynonyms) {
    if (synonyms.find(" " + folded + " ") != std::string_view::npos) return std::string(name);
  }
  return "";
}

bool is_list_of_names(std::string_view list) {
  const Views words = split_words(list);
  return !words.empty() && std::all_of(words.begin(), words.end(), [](std::string_view word) {
    if (text::is_one_of(word.back(), ",.")) word.remove_suffix(1);
    return word.size() == 1 || is_conjunction(word) || word.starts_with('{') ||
           word.find_first_of("0123456789_\xE2") != std::string_view::npos;
  });
}

bool Page::is_legend(std::string_view line) {
  const Marked marked = split_marks(line.substr(0, kLongestLabel));
  return marked.any() && marked.name.find(' ') != std::string_view::npos &&
         is_start_or_accept(key_meant(marked.name));
}

bool Page::take_key(std::string_view line) {
  if (line.find(':') == std::string_view::npos) return false;
  std::string_view content = without_padding(line);
  if (content.starts_with('"')) {
    const char separator =
        content.find("\";") != std::string_view::npos && !content.ends_with('"') ? ';' : ',';
    const Views fields = spreadsheet_cells(without_padding(typed_line(line)), separator);
    if (std::any_of(fields.begin() + 1, fields.end(), [](auto field) { return !field.empty(); }))
      return false;
    content = fields[0];
  }
  bool found = false;
  for (content = without_bullet(content); !content.empty(); found = true) {
    const std::size_t colon = content.substr(0, kLongestLabel).find(':');
    if (colon == std::string_view::npos || colon == 0) break;
    const std::string_view label = trimmed(content.substr(0, colon));
    std::string_view value = content.substr(colon + 1);
    if (value.starts_with('=') || value.starts_with(":=")) break;
    const bool is_body = label == "table" || label == "expression" || label == "matrix" || label == "pairs" ||
                         label == "solution";
    if (label.data() == line.data() && ((label == "transitions" && !trimmed(value).empty()) ||
                                        label == "rules" || (is_body && key("kind") != nullptr))) {
      is_other_format = true;
    }
    value = without_padding(value);
    const std::size_t comment = value.find(" # ");
    if (comment != std::string_view::npos && value[comment - 1] != ',' &&
        value.find('"') == std::string_view::npos && text::is_prose(value.substr(comment + 3))) {
      value = trimmed(value.substr(0, comment));
    }
    if (names_set(label) && value.starts_with('{') && text::group_size(value) + 1 >= value.size()) {
      definitions.push_back({std::string(label), label, value_in(value, false)});
      return true;
    }
    if (names_start(label) && lines.empty() && !definitions.empty() && split_words(value).size() == 1) {
      definitions.push_back({"start", label, value});
      return true;
    }
    std::string name = key_meant(label);
    if (name.empty()) break;
    if (is_free_key(name)) return true;
    constexpr std::size_t kMostKeys = 32;
    const std::size_t next =
        keys.size() < kMostKeys ? std::min(next_key_in(value), value.size()) : value.size();
    keys.push_back({std::move(name), label, without_padding(value.substr(0, next))});
    content = value.substr(next);
  }
  return found;
}

bool Page::take_definitions(std::string_view line) {
  if (line.find_first_of("=(<") == std::string_view::npos || has_move(line)) return false;
  if (line.starts_with('"') && without_padding(line).ends_with('"')) {
    const Views fields = spreadsheet_cells(without_padding(typed_line(line)), ',');
    if (fields.size() > 1) return false;
    line = fields[0];
  }
  const std::string_view moves = from_first_move(line);
  line.remove_suffix(moves.size());
  bool found = false;
  if (auto tuple = text::find_tuple(line, 5); tuple && is_formal_tuple(*tuple, line)) {
    tuples.push_back(std::move(*tuple));
    found = true;
  }
  constexpr int kMostOnLine = 16;
  std::string_view rest = without_bullet(line);
  for (int count = 0; count < kMostOnLine; ++count) {
    const std::size_t sign = text::find_outside(rest, "=");
    if (sign == std::string_view::npos) break;
    std::string_view name = rest.substr(0, sign);
    name = name.substr(0, name.find_last_not_of(": ") + 1);
    const std::string key = key_meant(name);
    if (key.empty()) name.remove_prefix(name.find_last_of(" \t,;") + 1);
    rest = trimmed(rest.substr(sign + 1));
    if (name.empty() || (key.empty() && name.ends_with(')')) || rest.empty()) continue;
    if (!key.empty() && count == 0 && text::find_outside(rest, "=") == std::string_view::npos) {
      keys.push_back({key, trimmed(name), without_padding(rest)});
      found = true;
      break;
    }
    const std::string_view value = value_in(rest, name == "F");
    if (text::find_tuple(value, 5) && value[0] != '{') continue;
    // In "for r = 5, s = 7" it is a number.
    const bool is_start =
        names_start(name) && (name != "s" || count == 0 || value.empty() || !text::is_digit(value[0]));
    definitions.push_back({is_start ? "start" : tidy_name(name), name, value});
    found = found || value.starts_with('{') || spells_empty_set(value) || is_start ||
            (count == 0 && name.data() == line.data() && without_padding(rest) == value);
  }
  if (found && !moves.empty()) lines.push_back({moves, true, false});
  return found;
}

}  // namespace af::table
