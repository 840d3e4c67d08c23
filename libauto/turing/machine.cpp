#include "libauto/turing/machine.hpp"

#include <string>
#include <utility>

namespace af {
namespace {

/// Gives `symbol` a copy of each move that reads `other`, one tape after another.
void copy_moves_of_other(TuringMachine& machine, Symbol symbol) {
  for (std::uint32_t tape = 0; tape < machine.tapes; ++tape) {
    const std::size_t count = machine.moves.size();
    for (std::size_t at = 0; at < count; ++at) {
      if (machine.moves[at].read[tape] != machine.other) continue;
      TmMove copy = machine.moves[at];
      copy.read[tape] = symbol;
      if (copy.write[tape] == machine.other) copy.write[tape] = symbol;
      machine.moves.push_back(std::move(copy));
    }
  }
}

/// Frees the name of `other`, which is only a label.
void rename_other(TuringMachine& machine) {
  Alphabet taken = machine.tape_alphabet;
  const std::string fresh = taken[taken.add_fresh(taken[machine.other])];
  Alphabet renamed;
  for (Symbol symbol = 0; symbol < machine.tape_alphabet.size(); ++symbol) {
    renamed.intern(symbol == machine.other ? fresh : machine.tape_alphabet[symbol]);
  }
  machine.tape_alphabet = std::move(renamed);
}

}  // namespace

void add_input_symbols(TuringMachine& machine, const Alphabet& symbols) {
  for (const std::string& name : symbols.list()) {
    if (machine.other != kNone && machine.tape_alphabet.find(name) == machine.other) rename_other(machine);
    const bool is_new = !machine.tape_alphabet.contains(name);
    const Symbol symbol = machine.tape_alphabet.intern(name);
    if (symbol == machine.blank) continue;
    machine.alphabet.intern(name);
    if (is_new && machine.other != kNone) copy_moves_of_other(machine, symbol);
  }
}

}  // namespace af
