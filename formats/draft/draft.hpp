#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/format.hpp"

// What the readers of machines share. A reader only finds the names in its text and hands them to a
// `MachineDraft`, in any order; the checks, warnings, defaults and rules for ε are the same for every format.
namespace af {

/// A name and its place. `text` is copied when it is handed over, so it may be a temporary.
struct Token {
  Token() = default;
  /// A piece of the input, as it stands there.
  Token(std::string_view piece) : text(piece), where(piece) {}
  Token(std::string_view name, std::string_view place) : text(name), where(place) {}

  std::string_view text;
  std::string_view where;  ///< a view into the input's text; empty if there is no place to show
};
using Tokens = std::vector<Token>;

namespace draft {
struct Notes;
}

/// A machine as it was written down. Every call takes time linear in its arguments, and may throw.
///
/// States are numbered as declared, then by their rows, then by first mention; symbols as declared, then by
/// first use. Wherever a symbol is expected, "" and the spellings of the empty word are the empty word.
class MachineDraft {
 public:
  explicit MachineDraft(const Input& input);
  MachineDraft(const MachineDraft&) = delete;
  MachineDraft& operator=(const MachineDraft&) = delete;
  ~MachineDraft();

  /// For other programs' formats: only "" is the empty word, names are never split at commas or taken for
  /// the empty set, and a state without a row draws no warning.
  void take_names_literally();

  /// Whether `key` is one of the YAML form's: kind, format, alphabet, states, start, accept, reject, epsilon,
  /// output, outputs, semiring, stack_alphabet, stack_start, accept_by, tape_alphabet, blank, other, tapes,
  /// tape, or a free one (name, description, x-…).
  static bool is_key(std::string_view key);
  /// A `key: value` line. Where the key takes a list, the value may have braces or brackets around it, commas
  /// or blanks between its items, and quoted items; `output` and weights are `q0: x` or `q0=x` items.
  /// Throws on an unknown or repeated key, and on a bad value.
  void set_text(Token key, Token value);
  /// The same with the value already taken apart. An empty list counts: `accept: []`.
  void set(Token key, const Tokens& values);

  /// Without a kind, the moves tell it: a Dfa if they are deterministic, else an Nfa, or what they carry.
  void set_kind(Kind kind, std::string_view where = {});
  std::optional<Kind> kind() const;
  /// Whether the text has given `key`, by any of these calls.
  bool has(std::string_view key) const;

  /// With one of these, any other symbol or state is an error. An empty word in the alphabet is skipped.
  void declare_symbol(Token symbol);
  void declare_state(Token state);
  /// A symbol that belongs to the alphabet even if no move reads it, as in a table's heading.
  void add_symbol(Token symbol);
  /// A state that has a row or a node of its own. The source of a move has one without this call.
  void add_row(Token state);
  /// `weight` is for weighted automata, where it is the semiring's one if left out.
  void add_start(Token state, Token weight = {});
  void add_accept(Token state, Token weight = {});
  void add_reject(Token state);
  /// Of a Moore machine's state.
  void set_output(Token state, Token output);

  /// Of a finite or Büchi automaton or a Moore machine. A target that spells the empty set and is no state
  /// otherwise is no move.
  void add_move(Token source, Token read, Token target);
  void add_mealy_move(Token source, Token read, Token write, Token target);
  void add_weighted_move(Token source, Token read, Token weight, Token target);
  /// `pop` and `push` have the top first.
  void add_pda_move(Token source, Token read, const Tokens& pop, const Tokens& push, Token target);
  /// Says that what is pushed or popped may be several symbols run together (`AZ0`). `finish` splits it into
  /// the stack symbols that the machine declares, starts with or pops, and else into characters.
  void split_stack_words();
  /// An item for each tape. An empty `write` leaves the cells alone; an empty word is the blank.
  /// `move` is L, R or S; also I, D, N, an arrow, or the word in English or Spanish.
  void add_tm_move(Token source, const Tokens& read, const Tokens& write, const Tokens& move, Token target);

  /// Checks it all, warns of likely typing mistakes, and builds the object. Call it once.
  Object finish();

 private:
  std::unique_ptr<draft::Notes> notes_;
};

/// `name`, `description` and `x-…`, which any file may have and no reader looks at.
bool is_free_key(std::string_view key);
/// To throw; its hint is the nearest of `known`.
Error unknown_key(const Input& input, Token key, const Names& known);
/// The value of `kind`. Throws, with the nearest name, if it is none.
Kind read_kind(const Input& input, Token value);
/// Throws unless the value of `format` is one that this version reads.
void check_format_number(const Input& input, Token value);

/// Whether a file must say that this automaton's stack starts empty (`stack_start: ε`), because without
/// the key a reader would take it for forgotten.
bool must_declare_empty_stack(const Pda& pda);

/// Whether `e` is the odd one out: beside `a, b` or `0, 1` it is, but not in `a, …, e`, `w, e, b` or `1.5e3`.
/// A reader may then take it for a mistyped ε, unless the file lists its alphabet.
bool e_stands_out(const Alphabet& alphabet);

/// The direction that `text` spells, as `add_tm_move` reads it.
std::optional<HeadMove> head_move_named(std::string_view text);

}  // namespace af
