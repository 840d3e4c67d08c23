#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "formats/draft/draft.hpp"

// The inside of `MachineDraft`. Keys and moves come in any order, so what a name means (a state or the empty
// set, a symbol or the empty word) is known only at the end. Until then, names are numbered by first mention.
namespace af::draft {

/// One mention of a name: its number in `Notes::state_names` or `Notes::labels`.
struct Use {
  std::uint32_t id = kNone;
  std::string_view where = {};
};
using Uses = std::vector<Use>;

/// What a move carries besides its symbol and its target.
enum class Shape : std::uint8_t { kPlain, kOutput, kWeight, kStack, kTape };

struct NotedMove {
  std::uint32_t source = 0;
  Shape shape = Shape::kPlain;
  Use read;
  Use target;
  /// Its further labels in `Notes::extras`: an output; a weight; pop and push; or read, write and move.
  std::uint32_t first_extra = 0;
  std::uint32_t extra_count = 0;
  std::uint32_t popped = 0;
};

/// A state with an output or a weight.
struct Mark {
  Use state;
  Use label;
};

/// The value of `start`, `accept` or `reject` that is a list, unless a state has that name.
struct PendingList {
  std::string key;
  std::string text;
  std::string_view where;
};

enum StateRole : std::uint8_t { kDeclared = 1, kHasRow = 2, kIsTarget = 4, kIsMarked = 8, kHalts = 16 };

struct Notes {
  explicit Notes(const Input& source) : input(source) {}

  Use state(Token token, std::uint8_t role);
  Use label(Token token) { return {labels.intern(token.text), token.where}; }
  void note_key(std::string_view key, std::string_view where);
  bool has(std::string_view key) const { return keys.contains(key); }
  std::string_view place_of(std::string_view key) const { return key_places[keys.find(key)]; }
  std::span<const Use> extras_of(const NotedMove& move) const {
    return {extras.data() + move.first_extra, move.extra_count};
  }

  const Input& input;
  bool literal = false;
  bool split_stack_words = false;
  Names keys;
  std::vector<std::string_view> key_places;
  Names written_keys;  ///< those that came as keys, and so may come only once
  std::vector<PendingList> pending;

  std::optional<Kind> kind;
  std::optional<Semiring> semiring;
  std::optional<AcceptBy> accept_by;
  std::uint32_t tapes = 0;
  bool one_way = false;
  Use epsilon;
  Use blank;
  Use other;
  Use stack_start;

  Names state_names;
  std::vector<std::string_view> state_places;
  std::vector<std::uint8_t> roles;
  std::vector<std::uint32_t> declared_states;
  std::vector<std::uint32_t> rows;
  std::vector<Mark> starts;
  std::vector<Mark> accepts;
  std::vector<Mark> rejects;
  std::vector<Mark> state_outputs;

  Names labels;  ///< symbols of every sort, weights and directions
  Uses alphabet;
  Uses heading;
  Uses outputs;
  Uses stack_alphabet;
  Uses tape_alphabet;

  std::vector<NotedMove> moves;
  Uses extras;
};

/// Settles the lists of states that `set_text` could not tell from names.
void settle_pending(MachineDraft& machine, Notes& notes);
/// Throws at the first key that a machine of this kind does not have.
void check_keys(const Notes& notes, Kind kind);

/// The states in their final order, checked against their declaration.
class States {
 public:
  explicit States(const Notes& notes);

  /// kNone for a spelling of the empty set.
  State operator[](std::uint32_t id) const { return numbers_[id]; }
  std::vector<bool> set_of(const std::vector<Mark>& marks) const;
  /// Sorted; throws if there is none.
  std::vector<State> starts() const;
  /// Throws unless there is exactly one.
  State only_start(Kind kind) const;

  Names names;

 private:
  void warn_of_strays() const;

  const Notes& notes_;
  std::vector<State> numbers_;
};

/// Builds one alphabet: that of the input, the output, the stack or the tape.
class Symbols {
 public:
  /// If the text has `key`, the alphabet is `declared` and no more.
  Symbols(const Notes& notes, std::string_view key, const Uses& declared);

  /// The symbol that a label stands for, or kEpsilon.
  Symbol operator()(const Use& use);
  Symbol named(std::string_view name, std::string_view where);

  Alphabet alphabet;

 private:
  const Notes& notes_;
  std::string_view key_;
  bool closed_ = false;
  std::vector<Symbol> known_;
};

bool is_empty_word(const Notes& notes, std::string_view text);
/// The input alphabet, with the symbols of a table's heading.
Symbols input_symbols(const Notes& notes);

/// Warn where the symbol `e` is likely to have been typed for ε.
void warn_of_letter_e(const Notes& notes, const Nfa& nfa);
void warn_of_letter_e(const Notes& notes, const Pda& pda);

/// Moves come out row by row, each row in the order of the text.
template <class AnyMove>
void sort_by_source(std::vector<AnyMove>& moves) {
  std::stable_sort(moves.begin(), moves.end(),
                   [](const AnyMove& first, const AnyMove& second) { return first.source < second.source; });
}

Object build_automaton(const Notes& notes, const States& states, std::optional<Kind> kind);
Mealy build_mealy(const Notes& notes, const States& states);
Moore build_moore(const Notes& notes, const States& states);
Weighted build_weighted(const Notes& notes, const States& states);
Pda build_pda(const Notes& notes, const States& states);
TuringMachine build_turing_machine(const Notes& notes, const States& states);

}  // namespace af::draft
