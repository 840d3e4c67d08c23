#include <algorithm>
#include <array>

#include "formats/table/delta_line.hpp"
#include "formats/table/page.hpp"
#include "formats/table/statements.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

// Keys that are said in words: the start, the accepting states, and how a pushdown automaton accepts.
namespace af::table {
namespace {

constexpr std::size_t kLongestSentence = 400;

constexpr auto kAcceptancePhrases = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"empty_stack", "empty-stack"},
    {"null_stack", "empty-stack"},
    {"pila_vacia", "empty-stack"},
    {"vaciado_de_pila", "empty-stack"},
    {"vaciado_de_la_pila", "empty-stack"},
    {"final_state", "final-state"},
    {"estado_final", "final-state"},
    {"estados_finales", "final-state"},
});

bool has_part(std::string_view line, std::string_view part) {
  return line.find(part) != std::string_view::npos;
}

std::string_view without_full_stop(std::string_view words) {
  return words.size() > 1 && words.ends_with('.') ? words.substr(0, words.size() - 1) : words;
}

Views split_at_signs(std::string_view move) {
  Views words;
  while (!move.empty()) {
    words.push_back(move.substr(0, move.find_first_of(" (){},=/")));
    move.remove_prefix(std::min(words.back().size() + 1, move.size()));
  }
  return words;
}

}  // namespace

std::vector<std::string_view> acceptances_in(std::string_view line) {
  if (line.size() > kLongestSentence) return {};
  const std::string lower = ascii_lower(line);
  if (!has_part(lower, "stack") && !has_part(lower, "pila") && !has_part(lower, "final")) return {};
  const std::string words = "_" + text::folded(line);
  if (!has_part(words, "_by_") && !has_part(words, "_por_") && !has_part(words, "accept") &&
      !has_part(words, "acept")) {
    return {};
  }
  std::vector<std::string_view> values;
  for (const auto& [phrase, value] : kAcceptancePhrases) {
    if (has_part(words, phrase) && (values.empty() || values.back() != value)) values.push_back(value);
  }
  return values;
}

bool Page::take_acceptance(std::string_view line) {
  const std::vector<std::string_view> values = acceptances_in(line);
  if (values.size() != 1 || has_part(line, "_") || (has_part(line, "  ") && !has_part(line, ":")))
    return false;
  // A state may be called `final state`.
  if (line.starts_with("accept:") && recurs_nearby(without_padding(line.substr(line.find(':') + 1))))
    return false;
  // Any other word may turn the sense, as "not" and "convert" do.
  for (const std::string_view word : text::split_outside(without_bullet(line), " \t:;,.-")) {
    if (!word.empty() &&
        !is_listed(
            word,
            " the this it a an pda dpda npda pushdown automaton machine m p that which is accept accepts"
            " accepting accepted acceptance mode criterion condition type by on with empty null stack final"
            " state states el la este un ap apd apn automata que se es acepta aceptar aceptacion reconoce"
            " modo criterio condicion tipo de por con pila vacia vaciado estado estados finales ")) {
      return false;
    }
  }
  acceptances.push_back({std::string(values[0]), line, line});
  return true;
}

bool Page::take_worded_key(std::string_view line, bool after_break) {
  if (take_labelled_cells(line, after_break)) return true;
  line = without_bullet(without_padding(line));
  if (!after_break && (has_part(line, "  ") || has_part(line, "\t"))) return false;
  // "The start state is p and the final state is r."
  for (const std::string_view joint :
       {". ", "; ", " and the ", " y el ", " y los ", ", the ", ", el ", ", los "}) {
    const std::size_t end = line.substr(0, kLongestSentence).find(joint);
    if (end == std::string_view::npos || has_move(line)) continue;
    const std::size_t known = keys.size();
    if (take_clause(without_padding(line.substr(0, end))) && take_clause(line.substr(end + joint.size())))
      return true;
    keys.resize(known);
  }
  return take_clause(line);
}

bool Page::take_clause(std::string_view clause) {
  for (const std::string_view verb : {" is ", " are ", " es ", " son "}) {
    const std::size_t end = clause.substr(0, kLongestLabel).find(verb);
    if (end == std::string_view::npos) continue;
    std::string_view label = clause.substr(0, end);
    std::string_view value = without_full_stop(without_padding(clause.substr(end + verb.size())));
    // "r is the final state" lists them all, as "r is a final state" does not.
    if (is_listed(value.substr(0, value.find(' ')), " the el los ") && !split_marks(label).any())
      std::swap(label, value);
    std::string name = key_meant(label);
    if (!is_start_or_accept(name) || has_move(clause) || !names_states(value)) continue;
    const Statement* known = key(name);
    if (known == nullptr || known->value != value) keys.push_back({std::move(name), label, value});
    return true;
  }
  return false;
}

bool Page::take_labelled_cells(std::string_view line, bool after_break) {
  if (!after_break && !text::is_letter(line[0])) return false;
  line = without_bullet(without_padding(line));
  for (const std::string_view joint : {"\t", ";", ","}) {
    const std::size_t end = line.substr(0, kLongestLabel).find(joint);
    if (end == std::string_view::npos) continue;
    const std::string_view label = trimmed(line.substr(0, end));
    const bool is_phrase = has_part(label, " ");
    if (!after_break && !is_phrase) continue;
    std::string name = key_meant(label);
    if (!is_start_or_accept(name)) continue;
    if (!after_break && (split_marks(label).any() || recurs_nearby(label))) return false;
    // `start,q0,q1` is the row of a state, and `final,a,b` a heading.
    std::string_view value = without_padding(line.substr(end + joint.size()));
    if (name == "start" ? split_fields(value, joint).size() > 1 : !is_phrase && key("start") == nullptr)
      return false;
    if (!after_break && !names_states(value) && !text::is_quoted(value)) return false;
    if (text::is_quoted(value) && value.size() > 2) value = value.substr(1, value.size() - 2);
    keys.push_back({std::move(name), label, value});
    return true;
  }
  return false;
}

/// A plain word such as `even` is a name only if one of the last lines is its row, or a move that has it.
bool Page::names_states(std::string_view list) const {
  if (split_marks(list).name.empty()) return false;  // a legend: "The final state is *"
  if (is_list_of_names(list)) return true;
  if (list.size() > kLongestSentence) return false;
  constexpr std::size_t kMostLines = 100;
  Names rows;
  for (std::size_t at = lines.size() - std::min(lines.size(), kMostLines); at < lines.size(); ++at) {
    std::string_view row = lines[at].text.substr(0, kLongestLabel);
    row.remove_prefix(std::min(row.find_first_not_of(" \t|,;"), row.size()));
    if (has_move(lines[at].text)) {
      for (const std::string_view word : split_at_signs(row)) rows.intern(word);
      continue;
    }
    row = split_marks(row).name;
    rows.intern(row.substr(0, row.find_first_of(" \t|,;&")));
  }
  const Views words = text::split_outside(list, " ,;\t");
  return !list.empty() && std::all_of(words.begin(), words.end(), [&](std::string_view word) {
    return word.empty() || is_conjunction(word) || rows.contains(word);
  });
}

/// Whether the text around `piece` has it again, as it would the name of a state.
bool Page::recurs_nearby(std::string_view piece) const {
  constexpr std::size_t kReach = 4096;
  const std::string_view all = plain_.text();
  const auto begin = static_cast<std::size_t>(piece.data() - all.data());
  const std::size_t before = std::min(begin, kReach);
  return has_part(all.substr(begin - before, before), piece) ||
         has_part(all.substr(begin + piece.size(), kReach), piece);
}

}  // namespace af::table
