#include "formats/table/page.hpp"

#include <algorithm>
#include <array>

#include "formats/draft/draft.hpp"
#include "formats/table/delta_line.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

// clang-format off
constexpr auto kKeySynonyms = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"start", " start_state start_states initial initial_state initial_states inicial iniciales inicio"
              " estado_inicial estados_iniciales "},
    {"accept", " accepting accept_state accept_states accepting_state accepting_states final finals final_state"
               " final_states finales estado_final estados_finales aceptacion estado_de_aceptacion"
               " estados_de_aceptacion "},
    {"reject", " rejecting reject_state reject_states rechazo estado_de_rechazo estados_de_rechazo "},
    {"states", " estados "},
    {"alphabet", " input_alphabet alfabeto alfabeto_de_entrada "},
    {"outputs", " output_alphabet alfabeto_de_salida "},
    {"stack_alphabet", " alfabeto_de_pila "},
    {"stack_start", " pila_inicial simbolo_inicial_de_pila "},
    {"tape_alphabet", " alfabeto_de_cinta "},
    {"blank", " blanco simbolo_blanco blank_symbol "},
    {"tapes", " cintas "},
    {"elements", " elements elementos "},
});
// clang-format on

/// The key of the YAML form that a folded one means, or "".
std::string key_meant(const std::string& folded) {
  if (MachineDraft::is_key(folded)) return folded;
  if (folded.starts_with("x_")) return "name";
  for (const auto& [name, synonyms] : kKeySynonyms) {
    if (synonyms.find(" " + folded + " ") != std::string_view::npos) return std::string(name);
  }
  return "";
}

bool names_start(std::string_view name) {
  const std::string plain = text::without_subscripts(name);
  return plain == "s" || plain == "s*" || plain == "s^*" || plain == "s^{*}" || plain == "q0" || plain == "s0";
}

bool is_formal_tuple(const text::Tuple& tuple, std::string_view line) {
  const auto count = [&](auto holds) { return std::count_if(tuple.parts.begin(), tuple.parts.end(), holds); };
  return trimmed(line.substr(0, tuple.whole.data() - line.data())).ends_with('=') ||
         count([](std::string_view part) { return is_corner(part) || part == "Σ"; }) > 0 ||
         count([](std::string_view part) { return part.starts_with('{'); }) > 2;
}

/// Without the empty cells that a spreadsheet adds.
std::string_view without_padding(std::string_view text) {
  const std::size_t begin = std::min(text.find_first_not_of(",;\t "), text.size());
  text.remove_prefix(begin);
  while (text.ends_with(",\"\"") || text.ends_with(";\"\"")) text.remove_suffix(3);
  return text.substr(0, text.find_last_not_of(",;\t ") + 1);
}

}  // namespace

Page::Page(std::string_view source, const Input* input)
    : source_(source), input_(input), plain_(source, text::Dialect::kTable) {
  bool after_gap = false;
  for (const std::string_view line : split(plain_.text(), '\n')) {
    const std::string_view core = trimmed(line);
    const bool has_hash = core.starts_with('#') && !plain_.was_escaped(core);
    // A label may be a table's corner, or have the tuple after it.
    const bool is_title = text::is_title_or_rule(core) &&
                          (!text::is_letter(core[0]) || without_padding(core).find_first_of("\t;|&=(") == std::string::npos);
    if (core.find_first_not_of(",;\"\t |&") == std::string_view::npos || is_title || core.starts_with("//")) {
      after_gap = after_gap || core.empty() || text::is_letter(core[0]);
    } else if (!has_hash && (take_key(line) || take_definitions(core))) {
      after_gap = true;
    } else {
      lines.push_back({line, std::exchange(after_gap, false), has_hash});
    }
  }
}

bool Page::take_key(std::string_view line) {
  if (line.find(':') == std::string_view::npos) return false;
  std::string_view content = without_padding(line);
  if (content.starts_with('"')) {
    const char separator = content.find("\";") != std::string_view::npos && !content.ends_with('"') ? ';' : ',';
    const Views fields = spreadsheet_cells(without_padding(typed_line(line)), separator);
    if (std::any_of(fields.begin() + 1, fields.end(), [](auto field) { return !field.empty(); })) return false;
    content = fields[0];
  }
  if (content.starts_with("- ") || content.starts_with("• ")) content.remove_prefix(content.find(' '));
  const auto found = text::key_line(content);
  if (!found) return false;
  for (const std::string_view key : {"transitions", "rules", "table", "expression", "matrix", "pairs", "solution"}) {
    is_other_format = is_other_format || (found->typed_key == key && content.data() == line.data() &&
                                          (key == "transitions" || this->key("kind") != nullptr || key == "rules"));
  }
  std::string_view value = without_padding(found->value);
  const std::size_t comment = value.find(" # ");
  if (comment != std::string_view::npos && value[comment - 1] != ',' && value.find('"') == std::string_view::npos &&
      text::is_prose(value.substr(comment + 3))) {
    value = trimmed(value.substr(0, comment));
  }
  if (found->typed_key == "F" && value.starts_with('{')) {
    definitions.push_back({"F", found->typed_key, value});
    return true;
  }
  std::string name = key_meant(found->key);
  if (name.empty()) return false;
  if (!is_free_key(name)) keys.push_back({std::move(name), found->typed_key, value});
  return true;
}

bool Page::take_definitions(std::string_view line) {
  if (line.find_first_of("=(<") == std::string_view::npos) return false;
  if (line.starts_with('"') && without_padding(line).ends_with('"')) {
    const Views fields = spreadsheet_cells(without_padding(typed_line(line)), ',');
    if (fields.size() > 1) return false;
    line = fields[0];
  }
  bool found = false;
  if (auto tuple = text::find_tuple(line, 5); tuple && is_formal_tuple(*tuple, line) && !has_move(line)) {
    tuples.push_back(std::move(*tuple));
    found = true;
  }
  constexpr int kMostOnLine = 16;
  std::string_view rest = line;
  for (int count = 0; count < kMostOnLine; ++count) {
    const std::size_t sign = text::find_outside(rest, "=");
    if (sign == std::string_view::npos) break;
    std::string_view name = rest.substr(0, sign);
    name = name.substr(0, name.find_last_not_of(": ") + 1);
    const std::string key = key_meant(text::folded(name.substr(0, 40)));
    if (key.empty()) name.remove_prefix(name.find_last_of(" \t,;") + 1);
    rest = trimmed(rest.substr(sign + 1));
    if (name.empty() || name.ends_with(')') || rest.empty()) continue;
    if (!key.empty() && count == 0 && text::find_outside(rest, "=") == std::string_view::npos) {
      keys.push_back({key, trimmed(name), without_padding(rest)});
      return true;
    }
    const std::size_t group = std::max(text::group_size(rest), text::quoted_size(rest));
    std::string_view value = rest.substr(0, group > 0 ? group : rest.find_first_of(" \t,;"));
    if (value.size() > 1 && value.ends_with('.')) value.remove_suffix(1);
    if (text::find_tuple(value, 5) && value[0] != '{') continue;
    // In "for r = 5, s = 7" it is a number.
    const bool is_start = names_start(name) && (name != "s" || count == 0 || value.empty() || !text::is_digit(value[0]));
    definitions.push_back({is_start ? "start" : tidy_name(name), name, value});
    found = found || value.starts_with('{') || spells_empty_set(value) || is_start ||
            (count == 0 && name.data() == line.data() && without_padding(rest) == value);
  }
  return found && !has_move(line);
}

const Statement* Page::key(std::string_view name) const {
  const auto found = std::find_if(keys.begin(), keys.end(), [&](const Statement& key) { return key.name == name; });
  return found == keys.end() ? nullptr : &*found;
}

void Page::check_skipped(const Line& line) const {
  const auto found = text::key_line(without_padding(line.text));
  if (!found || found->value.empty() || found->key.size() < 4) return;
  const Names known{"start", "accept", "reject", "kind", "alphabet", "epsilon", "blank", "stack_start", "accept_by",
                    "semiring", "tapes", "inicial", "finales"};
  const std::string nearest = nearest_name(found->key, known);
  if (!nearest.empty()) throw error(found->typed_key, tr("unknown key '{}'", found->typed_key), did_you_mean(nearest));
}

std::string_view Page::typed_line(std::string_view line) const {
  const std::string_view typed = plain_.source_of(line);
  const auto offset = static_cast<std::size_t>(typed.data() - source_.data());
  const std::size_t begin = offset == 0 ? 0 : source_.rfind('\n', offset - 1) + 1;
  return source_.substr(begin, source_.find('\n', offset) - begin);
}

std::string_view Page::keep(std::string text, std::string_view origin) {
  const std::string_view place = where(origin);
  const std::string_view kept = kept_.emplace_back(std::move(text));
  origins_[kept.data()] = {kept.size(), place};
  return kept;
}

std::string_view Page::where(std::string_view piece) const {
  auto kept = origins_.upper_bound(piece.data());
  if (kept != origins_.begin() && (--kept, std::less_equal<>()(piece.data(), kept->first + kept->second.first))) {
    return kept->second.second;
  }
  return plain_.source_of(piece);
}

Error Page::error(std::string_view piece, std::string message, std::string hint) const {
  return input_->error(where(piece), std::move(message), std::move(hint));
}

void Page::warn(std::string_view piece, std::string message, std::string hint) const {
  input_->warn(where(piece), std::move(message), std::move(hint));
}

}  // namespace af::table
