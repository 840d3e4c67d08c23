// The busy-beaver notation: 1RB1LB_1LA1RZ has a row for each of the states A, B, …, and in it the symbol to
// write, the move and the next state for each of the symbols 0, 1, ….
#include <algorithm>

#include "formats/all.hpp"
#include "formats/text/fences.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"
#include "libauto/turing/properties.hpp"

namespace af {
namespace {

constexpr std::size_t kCellSize = 3;
constexpr std::size_t kMostBbSymbols = 10;
constexpr std::size_t kLetters = 26;
constexpr std::string_view kUndefined = "---";

bool is_capital(char c) { return 'A' <= c && c <= 'Z'; }
std::string letter(std::size_t index) { return {static_cast<char>('A' + index)}; }

bool begins_with_cell(std::string_view text) {
  return text.size() >= kCellSize && text::is_digit(text[0]) && text::is_one_of(text[1], "LR") &&
         is_capital(text[2]);
}

std::vector<std::string_view> bb_lines(std::string_view text) {
  std::vector<std::string_view> lines = split(text::without_fences(text), '\n');
  std::erase_if(lines,
                [](std::string_view line) { return trimmed(line).empty() || trimmed(line)[0] == '#'; });
  return lines;
}

bool recognizes_bb(std::string_view head) {
  const std::vector<std::string_view> lines = bb_lines(head);
  if (lines.empty()) return false;
  const std::string_view code = split_blanks(lines[0])[0];
  const auto is_code = [](char c) { return text::is_digit(c) || text::is_letter(c) || c == '_' || c == '-'; };
  if (!std::all_of(code.begin(), code.end(), is_code)) return false;
  const std::vector<std::string_view> rows = split(code, '_');
  if (rows.size() > 1) {
    return std::any_of(
               rows.begin(), rows.end(),
               [](std::string_view row) { return begins_with_cell(row) || row.starts_with("------"); }) ||
           code.starts_with(kUndefined);
  }
  if (code.size() < 2 * kCellSize || code.find_first_not_of('-') == std::string_view::npos) return false;
  for (std::size_t at = 0; at < code.size(); at += kCellSize) {
    if (!begins_with_cell(code.substr(at)) && code.substr(at, kCellSize) != kUndefined) return false;
  }
  return true;
}

TmMove read_cell(const Input& input, std::string_view cell, TuringMachine& machine) {
  const Symbol write = machine.tape_alphabet.find(cell.substr(0, 1));
  if (write == kNone) {
    throw input.error(first_character(cell),
                      tr("symbol '{}' is not in the tape alphabet", first_character(cell)),
                      tr("the rows have cells for the symbols 0 to {}", machine.tape_alphabet.size() - 1));
  }
  if (!text::is_one_of(cell[1], "LR")) {
    throw input.error(cell.substr(1, 1), tr("this is not a move"), tr("write L or R"));
  }
  if (!is_capital(cell[2]))
    throw input.error(cell.substr(2), tr("this is not a state"), tr("write a capital letter"));
  return {0,
          {},
          {write},
          {cell[1] == 'L' ? HeadMove::kLeft : HeadMove::kRight},
          machine.states.intern(cell.substr(2))};
}

Object read_bb(const Input& input) {
  const std::vector<std::string_view> lines = bb_lines(input.text());
  if (lines.empty()) throw input.error(input.text().substr(0, 0), tr("there is no machine here"));
  if (lines.size() > 1) throw input.error(lines[1], tr("this is a second machine"), tr("a file holds one"));
  // What follows the machine on its line, such as its published result, is a remark.
  const std::vector<std::string_view> rows = split(split_blanks(lines[0])[0], '_');
  const std::size_t symbols = std::max<std::size_t>((rows[0].size() + 1) / kCellSize, 1);
  if (rows.size() > kLetters || symbols > kMostBbSymbols) {
    throw input.error(lines[0],
                      tr("this notation has at most {} states and {} symbols", kLetters, kMostBbSymbols));
  }

  TuringMachine machine;
  for (std::size_t symbol = 0; symbol < symbols; ++symbol)
    machine.tape_alphabet.intern(std::to_string(symbol));
  for (std::size_t symbol = 1; symbol < symbols; ++symbol) machine.alphabet.intern(std::to_string(symbol));
  for (std::size_t row = 0; row < rows.size(); ++row) machine.states.intern(letter(row));
  for (State state = 0; state < rows.size(); ++state) {
    if (rows[state].size() != symbols * kCellSize) {
      throw input.error(rows[state], tr("this row should have {} characters", symbols * kCellSize),
                        tr("each symbol takes three, such as 1RB, or --- for no move"));
    }
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const std::string_view cell = rows[state].substr(symbol * kCellSize, kCellSize);
      if (cell == kUndefined) continue;
      machine.moves.push_back(read_cell(input, cell, machine));
      machine.moves.back().source = state;
      machine.moves.back().read = {symbol};
    }
  }
  machine.accepting.resize(machine.states.size());
  machine.rejecting.resize(machine.states.size());
  return machine;
}

Error beyond_bb(Message what) {
  return Error(tr("the format '{}' cannot hold {}", "bb", what), tr("'-t yaml' holds every kind"));
}

/// The digit of each tape symbol: 0 for the blank, and otherwise its own name.
std::vector<std::size_t> bb_digits(const TuringMachine& machine) {
  const std::size_t symbols = machine.tape_alphabet.size();
  std::vector<std::size_t> digits(symbols);
  for (std::size_t digit = 1; digit < symbols; ++digit) {
    const Symbol symbol = machine.tape_alphabet.find(std::to_string(digit));
    if (symbol == kNone || symbol == machine.blank || digit >= kMostBbSymbols) {
      throw beyond_bb(msg("symbols other than the blank and the digits from 1 up"));
    }
    digits[symbol] = digit;
  }
  return digits;
}

void write_bb(const Object& object, const WriteOptions& /*options*/, Sink& out) {
  const auto* machine = std::get_if<TuringMachine>(&object);
  if (machine == nullptr) throw cannot_hold("bb", kind_of(object));
  if (machine->tapes > 1 || machine->one_way) throw beyond_bb(msg("several tapes or a one-way tape"));
  if (check(*machine, Property::kDeterministic).holds != true)
    throw beyond_bb(msg("a nondeterministic machine"));
  const bool can_reject =
      !members(machine->rejecting).empty() ||
      (!members(machine->accepting).empty() && check(*machine, Property::kComplete).holds != true);
  if (can_reject || machine->accepting[machine->start])
    throw beyond_bb(msg("the difference between accepting and rejecting"));
  const std::vector<std::size_t> digits = bb_digits(*machine);

  std::vector<bool> works(machine->states.size());
  for (const TmMove& move : machine->moves) works[move.source] = !machine->accepting[move.source];
  works[machine->start] = false;
  std::vector<State> order = members(works);
  order.insert(order.begin(), machine->start);
  if (order.size() >= kLetters) throw beyond_bb(msg("more than 25 states"));
  const auto row_of = [&](State state) {
    return static_cast<std::size_t>(std::find(order.begin(), order.end(), state) - order.begin());
  };
  const auto name_of = [&](State state) {
    const std::string name = machine->states[state];
    if (row_of(state) < order.size()) return letter(row_of(state));
    return name.size() == 1 && is_capital(name[0]) && name >= letter(order.size()) ? name : "Z";
  };

  std::vector<std::string> rows(order.size(), std::string(digits.size() * kCellSize, '-'));
  for (const TmMove& move : machine->moves) {
    if (row_of(move.source) == order.size()) continue;
    if (move.move[0] == HeadMove::kStay) throw beyond_bb(msg("a move that stays"));
    rows[row_of(move.source)].replace(digits[move.read[0]] * kCellSize, kCellSize,
                                      std::to_string(digits[move.write[0]]) +
                                          (move.move[0] == HeadMove::kLeft ? "L" : "R") +
                                          name_of(move.target));
  }
  const std::string code = joined(rows, "_");
  if (!recognizes_bb(code)) throw beyond_bb(msg("so small a machine"));
  out << code << '\n';
}

}  // namespace

const Format kBbFormat{.name = "bb", .recognizes = recognizes_bb, .read = read_bb, .write = write_bb};

}  // namespace af
