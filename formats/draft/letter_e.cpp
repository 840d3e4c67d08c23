#include <algorithm>

#include "formats/draft/notes.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

// Some books, and people with no ε on their keyboard, write the empty word as `e`. To us it is a symbol.
namespace af {

bool e_stands_out(const Alphabet& alphabet) {
  const std::vector<std::string> names = alphabet.list();
  const auto has_only = [&](std::string_view letters) {
    return std::all_of(names.begin(), names.end(), [&](const std::string& name) {
      return name == "e" || (name.size() == 1 && (text::is_one_of(name[0], letters) ||
                                                  text::is_one_of(name[0], "0123()[]{}<>#$+*")));
    });
  };
  return names.size() > 1 && alphabet.contains("e") && (has_only("abc") || has_only("xyz"));
}

namespace draft {
namespace {

bool may_mean_empty_word(const Notes& notes) {
  return !notes.literal && notes.epsilon.id == kNone && notes.labels.contains("e");
}

bool spells_out_empty_word(const Notes& notes) {
  const std::vector<std::string> labels = notes.labels.list();
  return std::any_of(labels.begin(), labels.end(),
                     [](const std::string& label) { return spells_empty_word(label); });
}

/// Warns at the first `e` of `uses`, unless quotes or the list under `key` say that it is a symbol.
bool warn_at_first_e(const Notes& notes, const Uses& uses, std::string_view key) {
  const std::uint32_t e = notes.labels.find("e");
  const auto use = std::find_if(uses.begin(), uses.end(), [&](const Use& each) { return each.id == e; });
  if (notes.has(key) || use == uses.end() || use->where.starts_with('"')) return false;
  notes.input.warn(use->where, tr("'e' is read as a symbol"),
                   tr("write 'ε' for the empty word, or list the symbols under '{}'", key));
  return true;
}

bool warn_of_reading_e(const Notes& notes, const Alphabet& alphabet) {
  if (!e_stands_out(alphabet) || spells_out_empty_word(notes)) return false;
  Uses reads = notes.heading;
  for (const NotedMove& move : notes.moves) reads.push_back(move.read);
  return warn_at_first_e(notes, reads, "alphabet");
}

}  // namespace

void warn_of_letter_e(const Notes& notes, const Nfa& nfa) {
  if (!may_mean_empty_word(notes) || !nfa.alphabet.contains("e")) return;
  // A column with one target for every state is a DFA's.
  const Symbol e = nfa.alphabet.find("e");
  bool is_function = true;
  for (State state = 0; state < nfa.states.size(); ++state)
    is_function = is_function && nfa.moves.on(state, e).size() == 1;
  if (!is_function || !is_deterministic(nfa)) warn_of_reading_e(notes, nfa.alphabet);
}

void warn_of_letter_e(const Notes& notes, const Pda& pda) {
  if (!may_mean_empty_word(notes) || warn_of_reading_e(notes, pda.alphabet)) return;
  const Symbol e = pda.stack_alphabet.find("e");
  if (e == kNone || e == pda.stack_start) return;
  bool is_popped = false;
  bool is_pushed = false;
  for (const PdaMove& move : pda.moves) {
    for (const Word* word : {&move.pop, &move.push}) {
      if (std::find(word->begin(), word->end(), e) == word->end()) continue;
      if (word->size() > 1) return;  // nobody writes the empty word beside other symbols
      (word == &move.pop ? is_popped : is_pushed) = true;
    }
  }
  const auto uses_nothing = [](const PdaMove& move) { return move.pop.empty() || move.push.empty(); };
  const bool has_empty_word = std::any_of(pda.moves.begin(), pda.moves.end(), uses_nothing);
  if (is_popped != is_pushed || (!has_empty_word && !pda.alphabet.contains("e")))
    warn_at_first_e(notes, notes.extras, "stack_alphabet");
}

}  // namespace draft
}  // namespace af
