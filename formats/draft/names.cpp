#include <algorithm>

#include "formats/draft/notes.hpp"
#include "libauto/core/text.hpp"

namespace af::draft {

States::States(const Notes& notes) : notes_(notes), numbers_(notes.roles.size(), kNone) {
  std::vector<std::uint32_t> order;
  const auto number = [&](std::uint32_t id) {
    if (numbers_[id] != kNone) return;
    numbers_[id] = static_cast<State>(order.size());
    order.push_back(id);
  };
  const auto is_no_state = [&](std::uint32_t id) {
    if (notes.literal || (notes.roles[id] & (kDeclared | kHasRow)) != 0) return false;
    const std::string name = notes.state_names[id];
    return name.empty() || spells_empty_set(name);
  };

  const bool declared = notes.has("states");
  for (const std::uint32_t id : declared ? notes.declared_states : notes.rows) number(id);
  for (std::uint32_t id = 0; id < numbers_.size(); ++id) {
    if (numbers_[id] != kNone || is_no_state(id)) continue;
    if (declared) {
      const std::string name = notes.state_names[id];
      const std::string nearest = nearest_name(name, notes.state_names.select(order));
      throw notes.input.error(notes.state_places[id], tr("state '{}' is not declared", shortened(name)),
                              nearest.empty() ? tr("add it to the states") : did_you_mean(nearest));
    }
    number(id);
  }
  names = notes.state_names.select(order);
  if (!declared && !notes.literal) warn_of_strays();
}

void States::warn_of_strays() const {
  const std::vector<std::uint8_t>& roles = notes_.roles;
  std::vector<std::uint32_t> strays;
  std::vector<std::uint32_t> sound;
  for (std::uint32_t id = 0; id < roles.size(); ++id) {
    if (numbers_[id] == kNone) continue;
    const bool is_end =
        (roles[id] & kIsTarget) != 0 &&
        ((roles[id] & kHalts) != 0 ||
         (notes_.kind == Kind::kTm && ascii_lower(notes_.state_names[id]).starts_with("halt")));
    ((roles[id] & kHasRow) != 0 || is_end ? sound : strays).push_back(id);
  }
  if (strays.empty()) return;
  // A mistyped accepting state makes a stray of the target that was meant, too.
  for (const std::uint32_t id : strays) {
    if (!notes_.input.wants_warnings()) return;
    std::vector<std::uint32_t> candidates = sound;
    for (const std::uint32_t other : strays) {
      if ((roles[other] & ~roles[id] & kIsTarget) != 0) candidates.push_back(other);
    }
    const std::string name = notes_.state_names[id];
    const std::string hint = did_you_mean(nearest_name(name, notes_.state_names.select(candidates)));
    const std::string shown = shortened(name);
    std::string message = tr("no transition mentions state '{}'", shown);
    if ((roles[id] & kIsTarget) != 0) message = tr("state '{}' has no transitions of its own", shown);
    notes_.input.warn(notes_.state_places[id], message, hint);
  }
}

std::vector<bool> States::set_of(const std::vector<Mark>& marks) const {
  std::vector<bool> set(names.size());
  for (const Mark& mark : marks) {
    if (numbers_[mark.state.id] != kNone) set[numbers_[mark.state.id]] = true;
  }
  return set;
}

std::vector<State> States::starts() const {
  std::vector<State> found = members(set_of(notes_.starts));
  if (!found.empty()) return found;
  const std::string_view first_state = notes_.rows.empty() ? "" : notes_.state_places[notes_.rows.front()];
  throw notes_.input.error(notes_.has("start") ? notes_.place_of("start") : first_state,
                           tr("there is no start state"),
                           tr("name one, as in 'start: {}'", names.empty() ? "q0" : shortened(names[0])));
}

State States::only_start(Kind kind) const {
  const std::vector<State> found = starts();
  if (found.size() == 1) return found.front();
  const auto second = std::find_if(notes_.starts.begin(), notes_.starts.end(), [&](const Mark& mark) {
    return mark.state.id != notes_.starts.front().state.id;
  });
  throw notes_.input.error(second->state.where, tr("{} has only one start state", kind_description(kind)),
                           kind == Kind::kDfa ? tr("write 'kind: nfa' if this is meant") : "");
}

bool is_empty_word(const Notes& notes, std::string_view text) {
  if (text.empty()) return true;
  if (notes.epsilon.id != kNone) return notes.labels.find(text) == notes.epsilon.id;
  return !notes.literal && spells_empty_word(text);
}

Symbols::Symbols(const Notes& notes, std::string_view key, const Uses& declared)
    : notes_(notes), key_(key), known_(notes.labels.size(), kNone) {
  for (const Use& use : declared) (*this)(use);
  closed_ = notes.has(key);
}

Symbol Symbols::operator()(const Use& use) {
  if (known_[use.id] == kNone) known_[use.id] = named(notes_.labels[use.id], use.where);
  return known_[use.id];
}

Symbol Symbols::named(std::string_view name, std::string_view where) {
  if (is_empty_word(notes_, name)) return kEpsilon;
  if (!closed_ || alphabet.contains(name)) return alphabet.intern(name);
  Message message = msg("symbol '{}' is not in the alphabet");
  if (key_ == "outputs") message = msg("symbol '{}' is not in the output alphabet");
  if (key_ == "stack_alphabet") message = msg("symbol '{}' is not in the stack alphabet");
  if (key_ == "tape_alphabet") message = msg("symbol '{}' is not in the tape alphabet");
  // Any two single characters are one keystroke apart.
  const std::string nearest = character_count(name) > 1 ? nearest_name(name, alphabet) : "";
  throw notes_.input.error(where, tr(message, shortened(name)),
                           nearest.empty()
                               ? tr("its symbols are {{{}}}", shortened(joined(alphabet.list(), ", ")))
                               : did_you_mean(nearest));
}

Symbols input_symbols(const Notes& notes) {
  Symbols symbols(notes, "alphabet", notes.alphabet);
  for (const Use& use : notes.heading) symbols(use);
  return symbols;
}

}  // namespace af::draft
