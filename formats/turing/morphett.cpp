// The programs of Anthony Morphett's simulator: lines of `state read write direction next`.
#include <algorithm>
#include <map>

#include "formats/all.hpp"
#include "formats/text/fences.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr std::string_view kWildcard = "*";
constexpr std::string_view kHardSpace = "\u00A0";

struct Instruction {
  std::string_view state;
  std::string_view read;
  std::string_view write;
  std::string_view direction;
  std::string_view next;
};

/// Without the comment, and without the `!` that sets a breakpoint.
std::vector<std::string_view> instruction_fields(std::string_view line) {
  std::vector<std::string_view> fields;
  for (line = line.substr(0, line.find(';')); !line.empty();) {
    const std::size_t end = std::min(line.find(kHardSpace), line.size());
    for (const std::string_view field : split_blanks(line.substr(0, end))) fields.push_back(field);
    line.remove_prefix(std::min(end + kHardSpace.size(), line.size()));
  }
  if (fields.size() == 6 && fields[5] == "!") fields.pop_back();
  return fields;
}

std::optional<HeadMove> direction_named(std::string_view name) {
  if (name == "l" || name == "L") return HeadMove::kLeft;
  if (name == "r" || name == "R") return HeadMove::kRight;
  return name == kWildcard ? std::optional(HeadMove::kStay) : std::nullopt;
}

bool is_halting(std::string_view state) { return ascii_lower(state).starts_with("halt"); }

bool recognizes_morphett(std::string_view head) {
  std::size_t lines = 0;
  std::size_t instructions = 0;
  bool is_telling = false;  // "a + b * c" has the form of an instruction too
  for (const std::string_view line : split(text::without_fences(head), '\n')) {
    const std::vector<std::string_view> fields = instruction_fields(line);
    if (fields.empty()) continue;
    ++lines;
    if (fields.size() != 5 || character_count(fields[1]) != 1 || character_count(fields[2]) != 1 ||
        fields[1] == "→" || fields[1] == "=")
      continue;
    if (!direction_named(fields[3]) && !is_halting(fields[4])) continue;
    ++instructions;
    is_telling = is_telling || is_halting(fields[4]) ||
                 (fields[3] != kWildcard && (fields[0] == "0" || instructions > 2));
  }
  return is_telling && 2 * instructions >= lines;
}

Instruction read_instruction(const Input& input, std::string_view line,
                             const std::vector<std::string_view>& fields) {
  if (fields.size() != 5) {
    throw input.error(
        trimmed(line.substr(0, line.find(';'))),
        trn("this line has {} field, but needs 5", "this line has {} fields, but needs 5", fields.size()),
        tr("they are the state, the symbols read and written, the direction and the next state"));
  }
  for (const std::string_view symbol : {fields[1], fields[2]}) {
    if (character_count(symbol) != 1) throw input.error(symbol, tr("a symbol is one character here"));
  }
  if (!direction_named(fields[3]))
    throw input.error(fields[3], tr("this is not a move"), tr("write l, r, or * to stay"));
  return {fields[0], fields[1], fields[2], fields[3], fields[4]};
}

/// What follows `$INITIAL_TAPE:` in a comment. A star there marks the head.
Spelling initial_tape(const Input& input) {
  constexpr std::string_view kDirective = "$INITIAL_TAPE:";
  const std::size_t at = input.text().rfind(kDirective);
  if (at == std::string_view::npos) return {};
  const std::string_view rest = input.text().substr(at + kDirective.size());
  Spelling tape;
  for (const std::string_view symbol : characters(trimmed(rest.substr(0, rest.find('\n'))))) {
    const bool is_space = symbol == " " || symbol == kHardSpace;
    if (symbol == kWildcard && !tape.empty()) {
      input.warn(symbol, tr("the head always starts on the first symbol, so this tape is not used"));
      return {};
    }
    if (symbol != kWildcard && !(is_space && tape.empty())) tape.emplace_back(is_space ? "_" : symbol);
  }
  return tape;
}

class MorphettReader {
 public:
  explicit MorphettReader(const Input& input) : input_(input) {}

  TuringMachine read() {
    machine_.tape_alphabet.intern("_");
    for (const std::string_view line : split(text::without_fences(input_.text()), '\n')) {
      const std::vector<std::string_view> fields = instruction_fields(line);
      if (!fields.empty()) add(read_instruction(input_, line, fields));
    }
    if (instructions_.empty()) throw input_.error(input_.text().substr(0, 0), tr("there is no machine here"));
    choose_start();
    for (const std::string& symbol : initial_tape(input_))
      machine_.example_input.push_back(add_symbol(symbol));
    if (reads_anything_) machine_.other = machine_.tape_alphabet.intern(kWildcard);
    expand();
    return std::move(machine_);
  }

 private:
  Symbol add_symbol(std::string_view name) {
    if (name != "_") machine_.alphabet.intern(name);
    return machine_.tape_alphabet.intern(name);
  }

  void add(const Instruction& instruction) {
    for (const std::string_view state : {instruction.state, instruction.next}) {
      if (state != kWildcard) machine_.states.intern(state);
    }
    for (const std::string_view symbol : {instruction.read, instruction.write}) {
      if (symbol != kWildcard) add_symbol(symbol);
    }
    reads_anything_ = reads_anything_ || instruction.read == kWildcard;
    if (instructions_.empty()) first_state_ = instruction.state;
    if (!instructions_.insert_or_assign({instruction.state, instruction.read}, instruction).second) {
      input_.warn(instruction.state,
                  tr("state '{}' has an earlier line for '{}'", instruction.state, instruction.read),
                  tr("the later one counts, as in the simulator"));
    }
  }

  void choose_start() {
    const bool has_zero = machine_.states.contains("0") || first_state_ == kWildcard;
    machine_.start = machine_.states.intern(has_zero ? "0" : first_state_);
    if (!has_zero)
      input_.warn(first_state_, tr("there is no state 0, so the machine starts in '{}'", first_state_));
  }

  const Instruction* instruction_for(std::string_view state, std::string_view symbol) const {
    for (const std::string_view in : {state, kWildcard}) {
      for (const std::string_view on : {symbol, kWildcard}) {
        if (const auto found = instructions_.find({in, on}); found != instructions_.end())
          return &found->second;
      }
    }
    return nullptr;
  }

  void expand() {
    constexpr std::uint64_t kMostMoves = 2'000'000;
    const std::vector<std::string> symbols = machine_.tape_alphabet.list();
    if (std::uint64_t{machine_.states.size()} * symbols.size() > kMostMoves) {
      throw input_.error(first_state_,
                         tr("the states times the symbols are more than the limit of {}", kMostMoves));
    }
    for (State state = 0; state < machine_.states.size(); ++state) {
      const std::string name = machine_.states[state];
      machine_.accepting.push_back(ascii_lower(name).starts_with("halt-accept"));
      machine_.rejecting.push_back(ascii_lower(name).starts_with("halt-reject"));
      if (is_halting(name)) continue;
      for (Symbol symbol = 0; symbol < symbols.size(); ++symbol) {
        const Instruction* const found = instruction_for(name, symbols[symbol]);
        if (found == nullptr) continue;
        machine_.moves.push_back(
            {state,
             {symbol},
             {found->write == kWildcard ? symbol : machine_.tape_alphabet.find(found->write)},
             {direction_named(found->direction).value_or(HeadMove::kStay)},
             found->next == kWildcard ? state : machine_.states.find(found->next)});
      }
    }
  }

  const Input& input_;
  TuringMachine machine_;
  std::map<std::pair<std::string_view, std::string_view>, Instruction> instructions_;
  std::string_view first_state_;
  bool reads_anything_ = false;
};

Object read_morphett(const Input& input) { return MorphettReader(input).read(); }

}  // namespace

const Format kMorphettFormat{.name = "morphett", .recognizes = recognizes_morphett, .read = read_morphett};

}  // namespace af
