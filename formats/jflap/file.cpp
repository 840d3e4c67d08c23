#include "formats/jflap/file.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af::jflap {
namespace {

std::string_view without_stray_blanks(std::string_view text) {
  for (;;) {
    text = trimmed(text);
    if (text.starts_with("\u00A0")) {
      text.remove_prefix(2);
    } else if (text.ends_with("\u00A0")) {
      text.remove_suffix(2);
    } else {
      return text;
    }
  }
}

std::string literal_hint() { return tr("'--labels jflap' reads it as JFLAP does"); }

}  // namespace

File::File(const Input& source, const Element& structure)
    : input(source),
      root(structure),
      automaton(structure.child("automaton") != nullptr ? *structure.child("automaton") : structure),
      hints(structure.child("aftools")),
      labels(source.options.labels == Labels::kNumeric ? Labels::kDefault : source.options.labels) {
  if (hints == nullptr) return;
  if (labels == Labels::kDefault) labels = Labels::kSymbols;
  for (const Element& work : hints->children) {
    if (work.name == "work") work_names_.emplace(work.attribute("as"), work.attribute("name"));
  }
}

Tokens File::listed(std::string_view tag) const {
  Tokens names;
  if (hints == nullptr) return names;
  for (const Element& each : hints->children) {
    if (each.name == tag && !each.attribute("name").empty())
      names.emplace_back(each.attribute("name"), each.where);
  }
  return names;
}

std::string File::work_name(std::string_view character) const {
  const auto found = work_names_.find(character);
  return found == work_names_.end() ? std::string(character) : found->second;
}

Token File::tidied(Token label) const {
  if (labels != Labels::kDefault || label.text.empty()) return label;
  const std::string_view text = without_stray_blanks(label.text);
  if (text.empty()) {
    input.warn(label.where, tr("this label is a blank, which is read as a symbol"),
               tr("an empty label is the empty word"));
    return label;
  }
  if (spells_empty_word(text)) {
    input.warn(label.where, tr("the typed '{}' is read as an empty label", text), literal_hint());
    return {"", label.where};
  }
  if (text != label.text) {
    input.warn(label.where, tr("the blanks around '{}' are ignored", shortened(text)), literal_hint());
  }
  return {text, label.where};
}

Tokens File::alternatives(Token label) const {
  std::vector<std::string_view> pieces = split(label.text, ',');
  for (std::string_view& piece : pieces) piece = without_stray_blanks(piece);
  const bool has_gap = std::find(pieces.begin(), pieces.end(), "") != pieces.end();
  if (labels != Labels::kDefault || pieces.size() < 2 || has_gap) return {tidied(label)};
  input.warn(label.where, tr("'{}' is read as a list of symbols", shortened(label.text)), literal_hint());
  Tokens items;
  for (const std::string_view piece : pieces)
    items.emplace_back(spells_empty_word(piece) ? "" : piece, label.where);
  return items;
}

std::vector<Spelling> File::words(Token label) const {
  if (labels == Labels::kSymbols && !label.text.empty()) return {{std::string(label.text)}};
  std::vector<Spelling> found;
  for (const Token& item : alternatives(label)) {
    const std::vector<std::string_view> letters = characters(item.text);
    const bool is_range = letters.size() == 5 && letters[0] == "[" && letters[2] == "-" && letters[4] == "]";
    if (!is_range) {
      count_expanded(letters.empty() ? 0 : letters.size() - 1, label.where);
      found.emplace_back(letters.begin(), letters.end());
      continue;
    }
    const char32_t first = code_point(letters[1]);
    const char32_t last = code_point(letters[3]);
    if (first > last) throw input.error(label.where, tr("the range '{}' runs backwards", item.text));
    count_expanded(last - first, label.where);
    for (char32_t code = first; code <= last; ++code) {
      if (code < 0xD800 || code > 0xDFFF) found.push_back({utf8(code)});
    }
  }
  return found;
}

void File::count_expanded(std::size_t count, std::string_view where) const {
  expanded_ += count;
  if (expanded_ <= kMostExpanded) return;
  throw input.error(
      where,
      tr("the ranges, wildcards and blocks of this file make more than {} states and moves", kMostExpanded));
}

Graph::Graph(const Input& input, const Element& automaton) {
  Names ids;
  std::vector<std::string> wishes;
  for (const Element& state : automaton.children) {
    if (state.name != "state" && state.name != "block") continue;
    const std::string_view id = trimmed(state.attribute("id"));
    if (id.empty()) throw input.error(state.where, tr("this state has no id"));
    if (ids.contains(id)) throw input.error(state.where, tr("two states have the id '{}'", shortened(id)));
    if (state.child("initial") != nullptr) {
      if (start != kNone) throw input.error(state.where, tr("a JFLAP file has only one start state"));
      start = ids.size();
    }
    ids.intern(id);
    states.push_back(&state);
    wishes.push_back(state.attribute("name").empty() ? filled("q{}", id)
                                                     : std::string(state.attribute("name")));
  }
  if (start == kNone) {
    throw input.error(automaton.where, tr("there is no start state"),
                      tr("in JFLAP, right-click a state and choose 'Initial'"));
  }

  // A repeated name gets its state's id, and must not take a name that a later state has.
  Names taken;
  for (const std::string& wish : wishes) taken.intern(wish);
  for (State state = 0; state < wishes.size(); ++state) {
    const std::string& wish = wishes[state];
    names.intern(names.contains(wish) ? taken[taken.add_fresh(wish + "_" + ids[state])] : wish);
  }

  for (const Element& transition : automaton.children) {
    if (transition.name != "transition") continue;
    const auto end = [&](std::string_view tag) {
      const Token id = transition.text_of(tag);
      const State state = ids.find(trimmed(id.text));
      if (state == kNone) throw input.error(id.where, tr("no state has the id '{}'", shortened(id.text)));
      return state;
    };
    transitions.push_back({end("from"), end("to"), &transition});
  }
}

bool is_capital(std::string_view character) {
  const char32_t code = code_point(character);
  return (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7) ||
         (code >= 0x391 && code <= 0x3A9) || (code >= 0x400 && code <= 0x42F);
}

}  // namespace af::jflap
