#include "formats/jflap/wildcards.hpp"

#include "libauto/core/error.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/messages.hpp"

namespace af::jflap {
namespace {

Word signature_of(const TmMove& move) {
  Word signature{move.source, move.target};
  for (std::size_t tape = 0; tape < move.read.size(); ++tape) {
    signature.insert(signature.end(),
                     {move.read[tape], move.write[tape], static_cast<Symbol>(move.move[tape])});
  }
  return signature;
}

void merge_on_tape(const TuringMachine& machine, std::uint32_t tape, std::vector<WildMove>& moves) {
  ListIndex index;
  for (const WildMove& each : moves) index.intern(signature_of(each.move));
  std::vector<bool> covered(index.size());
  for (WildMove& wild : moves) {
    if (wild.move.read[tape] != machine.other) continue;
    TmMove twin = wild.move;
    for (Symbol symbol = 0; symbol < machine.tape_alphabet.size(); ++symbol) {
      if (symbol == machine.other) continue;
      twin.read[tape] = symbol;
      if (wild.move.write[tape] == machine.other) twin.write[tape] = symbol;
      if (const std::uint32_t found = index.find(signature_of(twin)); found != kNone) {
        covered[found] = true;
      } else if (machine.tapes == 1 && wild.except == kNone) {
        wild.except = symbol;
      } else {
        throw Error(
            tr("JFLAP cannot say what state '{}' does on all other symbols", machine.states[twin.source]),
            tr("'-t yaml' holds every kind"));
      }
    }
  }
  std::erase_if(moves, [&](const WildMove& each) { return covered[index.find(signature_of(each.move))]; });
}

}  // namespace

std::vector<WildMove> with_wildcards(const TuringMachine& machine) {
  std::vector<WildMove> moves;
  for (const TmMove& move : machine.moves) {
    // JFLAP has no rejecting states, but a state without moves rejects.
    if (!machine.rejecting[move.source]) moves.push_back({move});
  }
  for (std::uint32_t tape = 0; machine.other != kNone && tape < machine.tapes; ++tape)
    merge_on_tape(machine, tape, moves);
  return moves;
}

}  // namespace af::jflap
