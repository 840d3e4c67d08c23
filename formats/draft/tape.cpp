#include <algorithm>
#include <array>

#include "formats/draft/notes.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace draft {
namespace {

bool is_input_symbol(const Notes& notes, std::string_view name) {
  const std::uint32_t id = notes.labels.find(name);
  return std::any_of(notes.alphabet.begin(), notes.alphabet.end(),
                     [&](const Use& use) { return use.id == id; });
}

/// The declared blank; else `_`, unless the machine uses in its place a sign that means nothing but blank.
std::string blank_name(const Notes& notes) {
  if (notes.blank.id != kNone && !notes.labels[notes.blank.id].empty()) return notes.labels[notes.blank.id];
  if (notes.literal || notes.labels.contains("_")) return "_";
  for (const char* sign : {"□", "␣", "⊔", "☐", "▢"}) {
    if (notes.labels.contains(sign) && !is_input_symbol(notes, sign)) return sign;
  }
  return "_";
}

/// A machine that never meets its blank, but reads a textbook's, most likely lacks the key.
void warn_of_other_blank(const Notes& notes, const TuringMachine& machine) {
  if (notes.literal || notes.blank.id != kNone) return;
  for (const TmMove& move : machine.moves) {
    if (std::find(move.read.begin(), move.read.end(), machine.blank) != move.read.end()) return;
  }
  for (const char* name : {"B", "#", "Δ", "β"}) {
    if (is_input_symbol(notes, name)) continue;
    const std::uint32_t id = notes.labels.find(name);
    for (const NotedMove& move : notes.moves) {
      if (move.read.id != id) continue;
      notes.input.warn(move.read.where,
                       tr("the blank is '{}', which no move reads", machine.tape_alphabet[machine.blank]),
                       tr("add 'blank: \"{}\"' if that is the blank", name));
      return;
    }
  }
}

void check_halting_states(const Notes& notes, const States& states, const TuringMachine& machine) {
  for (const Mark& mark : notes.rejects) {
    const State state = states[mark.state.id];
    if (state == kNone || !machine.accepting[state]) continue;
    throw notes.input.error(mark.state.where,
                            tr("state '{}' both accepts and rejects", shortened(states.names[state])));
  }
}

/// The symbol that stands for all those outside the tape alphabet can be kept, but not made.
void check_other(const Notes& notes, const TuringMachine& machine) {
  const std::string name = machine.tape_alphabet[machine.other];
  if (machine.other == machine.blank || machine.alphabet.contains(name)) {
    throw notes.input.error(notes.other.where, tr("'other' can be neither the blank nor an input symbol"));
  }
  for (const NotedMove& move : notes.moves) {
    const auto extras = notes.extras_of(move);
    for (std::size_t tape = 0; tape < machine.tapes; ++tape) {
      const Use& written = extras[machine.tapes + tape];
      if (written.id != notes.other.id || extras[tape].id == notes.other.id) continue;
      throw notes.input.error(
          written.where,
          tr("'{}' stands for any other symbol, so only a move that reads it can write it", name));
    }
  }
}

HeadMove direction_at(const Notes& notes, const Use& use) {
  const std::string typed = notes.labels[use.id];
  if (const std::optional<HeadMove> direction = head_move_named(typed)) return *direction;
  throw notes.input.error(use.where, tr("'{}' is no direction of the head", shortened(typed)),
                          tr("write L (left), R (right) or S (stay)"));
}

}  // namespace

TuringMachine build_turing_machine(const Notes& notes, const States& states) {
  TuringMachine machine;
  machine.start = states.only_start(Kind::kTm);
  machine.accepting = states.set_of(notes.accepts);
  machine.rejecting = states.set_of(notes.rejects);
  check_halting_states(notes, states, machine);
  machine.one_way = notes.one_way;
  machine.tapes = notes.tapes != 0      ? notes.tapes
                  : notes.moves.empty() ? 1
                                        : notes.moves.front().extra_count / 3;

  const std::string blank = blank_name(notes);
  Symbols cells(notes, "tape_alphabet", notes.tape_alphabet);
  const std::uint32_t blank_label = notes.labels.find(blank);
  const auto cell = [&](const Use& use) {
    const Symbol symbol = use.id == blank_label ? kEpsilon : cells(use);
    return symbol == kEpsilon ? cells.alphabet.intern(blank) : symbol;
  };
  for (const Use& use : notes.alphabet) {
    const std::string name = cells.alphabet[cell(use)];
    if (name != blank) machine.alphabet.intern(name);
  }
  for (const Use& use : notes.heading) cell(use);

  ListIndex seen;
  for (const NotedMove& noted : notes.moves) {
    const auto extras = notes.extras_of(noted);
    const std::size_t tapes = extras.size() / 3;
    if (tapes != machine.tapes) {
      throw notes.input.error(noted.read.where,
                              trn("this move is for {} tape, but the machine has {}",
                                  "this move is for {} tapes, but the machine has {}", tapes, machine.tapes));
    }
    TmMove move{states[noted.source], {}, {}, {}, states[noted.target.id]};
    Word signature{move.source, move.target};
    for (std::size_t tape = 0; tape < tapes; ++tape) {
      move.read.push_back(cell(extras[tape]));
      move.write.push_back(cell(extras[tapes + tape]));
      move.move.push_back(direction_at(notes, extras[2 * tapes + tape]));
      signature.insert(signature.end(),
                       {move.read.back(), move.write.back(), static_cast<Symbol>(move.move.back())});
    }
    if (move.target != kNone && seen.intern(signature).is_new) machine.moves.push_back(std::move(move));
  }
  sort_by_source(machine.moves);

  machine.blank = cells.alphabet.intern(blank);
  if (notes.other.id != kNone) machine.other = cell(notes.other);
  machine.tape_alphabet = std::move(cells.alphabet);
  if (!notes.has("alphabet")) {
    for (Symbol symbol = 0; symbol < machine.tape_alphabet.size(); ++symbol) {
      if (symbol != machine.blank && symbol != machine.other)
        machine.alphabet.intern(machine.tape_alphabet[symbol]);
    }
  }
  if (machine.other != kNone) check_other(notes, machine);
  machine.states = states.names;
  warn_of_other_blank(notes, machine);
  return machine;
}

}  // namespace draft

std::optional<HeadMove> head_move_named(std::string_view text) {
  static constexpr std::array<std::pair<HeadMove, std::string_view>, 3> kSpellings = {{
      {HeadMove::kLeft, " l i left izquierda izq ← <- < -1 "},
      {HeadMove::kRight, " r d right derecha der → -> > +1 "},
      {HeadMove::kStay, " s n p stay none parar quieto - = "},
  }};
  if (text.empty() || text.find(' ') != std::string_view::npos) return std::nullopt;
  const std::string wanted = " " + ascii_lower(text) + " ";
  for (const auto& [direction, spellings] : kSpellings) {
    if (spellings.find(wanted) != std::string_view::npos) return direction;
  }
  return std::nullopt;
}

}  // namespace af
