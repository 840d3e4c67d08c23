#include <algorithm>
#include <utility>

#include "formats/grammar/layout.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

bool is_set(std::string_view text) { return (text.starts_with('{') && text.ends_with('}')) || text == "∅"; }

bool names_terminals(std::string_view name) {
  return is_among(name, {"T", "Σ", "Σ_T", "ΣT", "V_T", "VT", "Vt", "V_t"});
}
bool names_nonterminals(std::string_view name) {
  return is_among(name, {"N", "V", "Σ_N", "ΣN", "V_N", "VN", "Vn", "V_n"});
}

}  // namespace

std::vector<Piece> Declarations::items_of(std::string_view list) {
  if (list == "∅") return {};
  const bool is_yaml_list = list.starts_with('[') && list.ends_with(']') && list.find('[', 1) == kNowhere;
  if (is_set(list) || is_yaml_list) list = list.substr(1, list.size() - 2);
  std::vector<std::string_view> texts;
  const Wrappers wrappers{list.find("<,") == kNowhere && list.find(", >") == kNowhere, list.starts_with('[')};
  for (const Piece& piece : pieces_of(list, wrappers, true)) texts.push_back(piece.text);
  spell_out_ellipses(texts, plain_, layout_);
  std::vector<Piece> items;
  items.reserve(texts.size());
  for (const std::string_view text : texts) items.push_back(pieces_of(text, wrappers).front());
  return items;
}

Piece Declarations::one_name(std::string_view text, std::string_view where) const {
  const std::vector<Piece> pieces = pieces_of(text, {true, true});
  if (pieces.size() != 1) throw plain_.error(text.empty() ? where : text, tr("one name is expected here"));
  return pieces.front();
}

bool Declarations::read_key_line(std::string_view line) {
  const auto entry = text::key_line(line);
  if (!entry) return false;
  const auto only_once = [&](bool seen) {
    if (seen) throw plain_.error(entry->typed_key, tr("'{}' is given twice", entry->typed_key));
  };
  const std::string& key = entry->key;
  if (is_among(key, {"start", "start_symbol", "initial", "axiom", "inicial", "inicio", "simbolo_inicial",
                     "axioma"})) {
    only_once(layout_.start.has_value());
    layout_.start = one_name(entry->value, line);
  } else if (is_among(key, {"terminals", "alphabet", "terminales", "alfabeto"})) {
    only_once(layout_.terminals.has_value());
    layout_.terminals = items_of(entry->value);
  } else if (is_among(key, {"nonterminals", "non_terminals", "variables", "no_terminales"})) {
    only_once(layout_.nonterminals.has_value());
    layout_.nonterminals = items_of(entry->value);
  } else if (key == "epsilon") {
    only_once(layout_.epsilon.has_value());
    layout_.epsilon = one_name(entry->value, line).name();
  } else if (!is_among(key, {"kind", "name", "description", "format"}) && !key.starts_with("x_")) {
    const std::string nearest = nearest_name(key, {"start", "terminals", "nonterminals", "epsilon"});
    if (nearest.empty() || find_arrow(line)) return false;
    throw plain_.error(entry->typed_key, tr("a grammar has no key '{}'", entry->typed_key),
                       did_you_mean(nearest));
  }
  return true;
}

bool Declarations::read_mention_of_start(std::string_view line) {
  constexpr std::size_t kMostMentions = 8;
  const std::string_view name = start_named_in(line);
  if (!name.empty() && mentioned_starts_.size() < kMostMentions) mentioned_starts_.push_back(name);
  return !name.empty() && line.find('|') == kNowhere;
}

bool Declarations::read_definitions(std::string_view line) {
  constexpr std::size_t kMostDefinitions = 64;
  bool found = false;
  for (std::size_t sign = 0; (sign = line.find('=')) != kNowhere && definitions_.size() < kMostDefinitions;) {
    const std::string_view before = trimmed(line.substr(0, sign));
    const std::string_view name = before.substr(before.find_last_of(" \t,;") + 1);
    line = trimmed(line.substr(sign + 1));
    std::size_t size = std::min(line.find_first_of(" \t,;."), line.size());
    if (line.starts_with('{') || line.starts_with('<')) {
      const std::vector<std::size_t> closings = find_unquoted(line, line[0] == '{' ? "}" : ">");
      if (closings.empty()) break;
      size = closings.front() + 1;
    }
    const std::string_view value = line.substr(0, size);
    line.remove_prefix(size);
    const bool is_start = is_among(name, {"S", "s"}) && !value.empty() && line.find('|') == kNowhere &&
                          (value.starts_with('<') || unit_size(value) == value.size());
    if (!is_set(value) && !is_start) break;
    definitions_.push_back({name, value});
    found = true;
  }
  return found;
}

void Declarations::settle(const std::vector<RuleLines>& rules) {
  for (const RuleLines& rule : rules) {
    layout_.wrappers.padded_angles |= rule.left.starts_with('<');
    layout_.wrappers.squares |= rule.left.starts_with('[') && rule.left.ends_with(']');
  }
  for (const std::string_view name : mentioned_starts_) {
    if (!layout_.start && std::ranges::count(rules, name, &RuleLines::left) > 0)
      layout_.start = one_name(name, name);
  }
  if (tuple_.empty() && definitions_.empty()) return;
  Names left_sides;
  for (const RuleLines& rule : rules) {
    const std::vector<Piece> pieces = pieces_of(rule.left, layout_.wrappers);
    if (pieces.size() == 1) left_sides.intern(text::without_subscripts(pieces[0].name()));
  }
  const auto has_rules = [&](const Piece& piece) {
    return left_sides.contains(text::without_subscripts(piece.name()));
  };

  std::vector<Definition> parts;
  for (const std::string_view part : tuple_) {
    if (std::ranges::count(definitions_, part, &Definition::name) == 0) parts.push_back({"", part});
  }
  for (const Definition& definition : definitions_) {
    const bool is_in_tuple = std::ranges::count(tuple_, definition.name) > 0;
    if (is_in_tuple || !is_set(definition.value) || names_terminals(definition.name) ||
        names_nonterminals(definition.name)) {
      parts.push_back(definition);
    }
  }

  for (const Definition& part : parts) {
    if (!is_set(part.value) || part.name == "P") continue;
    std::vector<Piece> items = items_of(part.value);
    const auto is_capital = [](const Piece& item) { return starts_with_capital(item.text); };
    const bool are_nonterminals =
        rules.empty() ? std::ranges::any_of(items, is_capital) : std::ranges::any_of(items, has_rules);
    auto& declared = are_nonterminals ? layout_.nonterminals : layout_.terminals;
    if (!declared) {
      declared = std::move(items);
    } else if (are_nonterminals && part.name.empty() && items.size() == 1 && !layout_.start) {
      layout_.start = items[0];
    }
  }
  // Some books list the terminals in the vocabulary V as well.
  if (layout_.terminals && layout_.nonterminals) {
    Names terminals;
    for (const Piece& terminal : *layout_.terminals) terminals.intern(terminal.name());
    std::erase_if(*layout_.nonterminals, [&](const Piece& item) {
      return item.kind == Piece::Kind::kText && terminals.contains(item.name());
    });
  }

  // The name of the rules, P or R, may be that of a nonterminal too, so it is the last to be tried.
  std::stable_partition(parts.begin(), parts.end(), [](const Definition& part) {
    return !is_among(part.value, {"P", "R"});
  });
  for (const Definition& part : parts) {
    if (is_set(part.value) || part.value.empty() || layout_.start) continue;
    const Piece name = pieces_of(part.value, {true, true}).front();
    const auto is_same = [&](const Piece& item) { return item.name() == name.name(); };
    const bool is_declared = layout_.nonterminals && std::ranges::any_of(*layout_.nonterminals, is_same);
    // In a tuple of bare letters, such as (N, T, S, P), N and T stand for sets.
    const bool stands_for_a_set =
        part.name.empty() && std::ranges::none_of(tuple_, is_set) &&
        (names_terminals(part.value) || names_nonterminals(part.value) || is_among(part.value, {"P", "R"}));
    if ((has_rules(name) || is_declared) && !stands_for_a_set) {
      layout_.start = name;
    } else if (!part.name.empty()) {
      throw plain_.error(part.value,
                         tr("'{}' is given as the start symbol, but it is no nonterminal", part.value),
                         tr("a rule is written with an arrow: 'A -> a B | b'"));
    }
  }
  for (const std::string_view part : tuple_) {
    const bool could_be_start = starts_with_capital(part) && !text::is_one_of(part[0], "PR");
    if (!layout_.start && layout_.nonterminals && layout_.terminals && could_be_start &&
        std::ranges::count(definitions_, part, &Definition::name) == 0 &&
        std::ranges::any_of(tuple_, is_set)) {
      plain_.warn(part, tr("'{}' is given as the start symbol, but it is no nonterminal", part));
    }
  }
}

}  // namespace af::grammar_text
