#include <array>
#include <charconv>

#include "formats/draft/items.hpp"
#include "formats/draft/notes.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace draft {
namespace {

constexpr unsigned bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }
constexpr unsigned kTransducers = bit(Kind::kMealy) | bit(Kind::kMoore);
constexpr unsigned kMachines = bit(Kind::kDfa) | bit(Kind::kNfa) | bit(Kind::kPda) | bit(Kind::kTm) |
                               kTransducers | bit(Kind::kBuchi) | bit(Kind::kWeighted);
constexpr std::uint32_t kMostTapes = 64;

struct Key {
  std::string_view name;
  bool takes_list;
  unsigned kinds;
};

constexpr std::array<Key, 19> kKeys = {{
    {"kind", false, kMachines},
    {"format", false, kMachines},
    {"alphabet", true, kMachines},
    {"states", true, kMachines},
    {"start", true, kMachines},
    {"accept", true, kMachines & ~kTransducers},
    {"epsilon", false, kMachines},
    {"output", true, bit(Kind::kMoore)},
    {"outputs", true, kTransducers},
    {"semiring", false, bit(Kind::kWeighted)},
    {"stack_alphabet", true, bit(Kind::kPda)},
    {"stack_start", false, bit(Kind::kPda)},
    {"accept_by", false, bit(Kind::kPda)},
    {"reject", true, bit(Kind::kTm)},
    {"tape_alphabet", true, bit(Kind::kTm)},
    {"blank", false, bit(Kind::kTm)},
    {"other", false, bit(Kind::kTm)},
    {"tapes", false, bit(Kind::kTm)},
    {"tape", false, bit(Kind::kTm)},
}};

const Key* key_named(std::string_view name) {
  for (const Key& key : kKeys) {
    if (key.name == name) return &key;
  }
  return nullptr;
}

/// Notes that the text has this key; null for a free one.
const Key* open_key(Notes& notes, Token key) {
  if (is_free_key(key.text)) return nullptr;
  const Key* known = key_named(key.text);
  if (known == nullptr) {
    Names names{"transitions", "name", "description"};
    for (const Key& each : kKeys) names.intern(each.name);
    throw unknown_key(notes.input, key, names);
  }
  if (notes.written_keys.contains(key.text)) {
    throw notes.input.error(key.where, tr("the key '{}' is repeated", key.text));
  }
  notes.written_keys.intern(key.text);
  notes.note_key(key.text, key.where);
  return known;
}

/// The index of the value among `choices`. Case does not matter, and `_` or a blank may stand for `-`.
std::uint32_t choice(const Input& input, std::string_view key, Token value, const Names& choices) {
  std::string typed = ascii_lower(value.text);
  for (char& c : typed) c = c == '_' || c == ' ' ? '-' : c;
  const std::uint32_t index = choices.find(typed);
  if (index != kNone) return index;
  const std::string nearest = nearest_name(typed, choices);
  throw input.error(
      value.where, tr("'{}' is no value of '{}'", shortened(value.text), key),
      nearest.empty() ? tr("the values are: {}", joined(choices.list(), ", ")) : did_you_mean(nearest));
}

std::uint32_t number_in(std::string_view text) {
  std::uint32_t number = 0;
  const char* end = text.data() + text.size();
  return std::from_chars(text.data(), end, number).ptr == end ? number : 0;
}

void set_single(Notes& notes, std::string_view key, Token value) {
  const Input& input = notes.input;
  if (key == "kind") {
    const Kind kind = read_kind(input, value);
    if ((bit(kind) & kMachines) == 0) {
      throw input.error(value.where, tr("this text describes a machine, not {}", kind_description(kind)));
    }
    notes.kind = kind;
  } else if (key == "format") {
    check_format_number(input, value);
  } else if (key == "epsilon") {
    notes.epsilon = notes.label(value);
  } else if (key == "blank") {
    notes.blank = notes.label(value);
  } else if (key == "other") {
    notes.other = notes.label(value);
  } else if (key == "stack_start") {
    notes.stack_start = notes.label(value);
  } else if (key == "semiring") {
    const Names names{"boolean", "natural", "tropical", "rational"};
    notes.semiring = static_cast<Semiring>(choice(input, key, value, names));
  } else if (key == "accept_by") {
    notes.accept_by = static_cast<AcceptBy>(choice(input, key, value, {"final-state", "empty-stack"}));
  } else if (key == "tape") {
    notes.one_way = choice(input, key, value, {"two-way", "one-way"}) == 1;
  } else {
    notes.tapes = number_in(value.text);
    if (notes.tapes == 0 || notes.tapes > kMostTapes) {
      throw input.error(value.where, tr("'tapes' must be a number from 1 to {}", kMostTapes));
    }
  }
}

void add_item(MachineDraft& machine, Notes& notes, std::string_view key, Token item, Token value = {}) {
  if (key == "alphabet") {
    machine.declare_symbol(item);
  } else if (key == "states") {
    machine.declare_state(item);
  } else if (key == "start") {
    machine.add_start(item, value);
  } else if (key == "accept") {
    machine.add_accept(item, value);
  } else if (key == "reject") {
    machine.add_reject(item);
  } else if (key == "outputs") {
    notes.outputs.push_back(notes.label(item));
  } else if (key == "stack_alphabet") {
    notes.stack_alphabet.push_back(notes.label(item));
  } else if (key == "tape_alphabet") {
    notes.tape_alphabet.push_back(notes.label(item));
  } else if (value.where.empty() && value.text.empty()) {
    throw notes.input.error(item.where, tr("state '{}' has no output", shortened(item.text)),
                            tr("write it as in 'output: {{q0: x, q1: y}}'"));
  } else {
    machine.set_output(item, value);
  }
}

void add_items(MachineDraft& machine, Notes& notes, std::string_view key, Token value) {
  const bool weighs = notes.kind == Kind::kWeighted && (key == "start" || key == "accept");
  if (key == "output" || weighs) {
    for (const auto& [item, label] : paired_items(value))
      add_item(machine, notes, key, item.token(), label.token());
  } else {
    for (const Item& item : list_items(value)) add_item(machine, notes, key, item.token());
  }
}

}  // namespace

void settle_pending(MachineDraft& machine, Notes& notes) {
  for (const PendingList& list : notes.pending) {
    const Token value(list.text, list.where);
    if (notes.state_names.contains(list.text)) {
      add_item(machine, notes, list.key, value);
    } else if (list.text != "-") {
      add_items(machine, notes, list.key, value);
    }
  }
}

void check_keys(const Notes& notes, Kind kind) {
  for (std::uint32_t index = 0; index < notes.keys.size(); ++index) {
    const Key& key = *key_named(notes.keys[index]);
    if ((key.kinds & bit(kind)) != 0) continue;
    std::string hint;
    for (const Kind other : {Kind::kMoore, Kind::kWeighted, Kind::kPda, Kind::kTm}) {
      if (key.kinds == bit(other)) hint = tr("that belongs to 'kind: {}'", kind_name(other));
    }
    throw notes.input.error(notes.key_places[index], tr("{} has no '{}'", kind_description(kind), key.name),
                            hint);
  }
  if (kind == Kind::kWeighted) return;
  for (const std::vector<Mark>* marks : {&notes.starts, &notes.accepts}) {
    for (const Mark& mark : *marks) {
      if (notes.labels[mark.label.id].empty()) continue;
      throw notes.input.error(mark.label.where, tr("{} has no weights", kind_description(kind)),
                              tr("that belongs to 'kind: {}'", kind_name(Kind::kWeighted)));
    }
  }
}

}  // namespace draft

bool is_free_key(std::string_view key) {
  return key == "name" || key == "description" || key.starts_with("x-");
}

Error unknown_key(const Input& input, Token key, const Names& known) {
  // What other programs and textbooks call them.
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 16> kSynonyms = {
      {{"initial", "start"},
       {"initial_state", "start"},
       {"start_state", "start"},
       {"inicial", "start"},
       {"final", "accept"},
       {"final_states", "accept"},
       {"accepting", "accept"},
       {"accept_states", "accept"},
       {"finales", "accept"},
       {"input_symbols", "alphabet"},
       {"delta", "transitions"},
       {"type", "kind"},
       {"estados", "states"},
       {"alfabeto", "alphabet"},
       {"productions", "rules"},
       {"next", "to"}}};
  const std::string typed = ascii_lower(key.text);
  std::string nearest = known.contains(typed) ? typed : nearest_name(typed, known);
  for (const auto& [synonym, name] : kSynonyms) {
    if (typed == synonym && known.contains(name)) nearest = name;
  }
  return input.error(
      key.where, tr("unknown key '{}'", shortened(key.text)),
      nearest.empty() ? tr("the keys here are: {}", joined(known.list(), ", ")) : did_you_mean(nearest));
}

Kind read_kind(const Input& input, Token value) {
  if (value.text == "exercise") {
    throw input.error(value.where, tr("this is an exercise, not an automaton, an expression or a grammar"),
                      tr("'afgrade' grades answers to it, and 'afconv' prints it as a sheet"));
  }
  return static_cast<Kind>(draft::choice(input, "kind", value, kind_names()));
}

void check_format_number(const Input& input, Token value) {
  if (value.text == "1") return;
  const bool is_number = !value.text.empty() && value.text.front() != '0' &&
                         value.text.find_first_not_of("0123456789") == std::string_view::npos;
  if (!is_number) throw input.error(value.where, tr("'format' must be a number"), tr("write 'format: 1'"));
  throw input.error(
      value.where,
      tr("this file is in format {}, but this version of aftools reads only format 1", shortened(value.text)),
      tr("a newer version of aftools is needed"));
}

bool MachineDraft::is_key(std::string_view key) {
  return is_free_key(key) || draft::key_named(key) != nullptr;
}

void MachineDraft::set(Token key, const Tokens& values) {
  const draft::Key* known = draft::open_key(*notes_, key);
  if (known == nullptr) return;
  if (known->takes_list) {
    for (const Token& value : values) draft::add_item(*this, *notes_, key.text, value);
  } else if (values.size() == 1) {
    draft::set_single(*notes_, key.text, values.front());
  } else {
    throw notes_->input.error(values.empty() ? key.where : values[1].where,
                              tr("'{}' takes exactly one value", key.text));
  }
}

void MachineDraft::set_text(Token key, Token value) {
  const draft::Key* known = draft::open_key(*notes_, key);
  if (known == nullptr) return;
  if (!known->takes_list) {
    const std::string_view typed = trimmed(value.text);
    if (typed.empty()) throw notes_->input.error(key.where, tr("'{}' takes exactly one value", key.text));
    draft::set_single(*notes_, key.text, {draft::unquoted(typed), value.where});
  } else if (key.text == "start" || key.text == "accept" || key.text == "reject") {
    notes_->pending.push_back({std::string(key.text), std::string(value.text), value.where});
  } else {
    draft::add_items(*this, *notes_, key.text, value);
  }
}

}  // namespace af
