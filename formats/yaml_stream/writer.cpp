#include <algorithm>

#include "formats/yaml_stream/pieces.hpp"

namespace af {
namespace {

using yaml_stream::Piece;
using yaml_stream::StateScalars;

template <class Automaton>
void write_automaton(const Automaton& automaton, const std::vector<State>& starts,
                     const WriteOptions& options, Sink& out) {
  constexpr bool kLists = std::is_same_v<Automaton, Nfa>;
  const Alphabet& alphabet = automaton.alphabet;
  const StateScalars states(automaton.states);
  const EmptyWordName epsilon = empty_word_name(alphabet, options.epsilon);

  out << (kLists ? "kind: nfa\n" : "kind: dfa\n");
  if (epsilon.declared) out << "epsilon: " << yaml_scalar(epsilon.name) << '\n';
  out << "alphabet: [";
  std::vector<Piece> keys;
  for (Symbol symbol = 0; symbol <= alphabet.size(); ++symbol) {
    const std::string scalar = yaml_scalar(symbol < alphabet.size() ? alphabet[symbol] : epsilon.name);
    if (symbol < alphabet.size()) out << (symbol == 0 ? "" : ", ") << scalar;
    keys.emplace_back(scalar + (kLists ? ": [" : ": "));
  }
  out << "]\nstart: ";
  if (starts.size() == 1) {
    states.write(out, starts.front());
  } else {
    states.write_list(out, starts);
  }
  out << "\naccept: ";
  states.write_list(out, members(automaton.accepting));
  out << "\ntransitions:\n";

  for (State state = 0; state < automaton.moves.state_count(); ++state) {
    out << "  ";
    states.write(out, state);
    out << ": {";
    Symbol previous = kNone;
    for (const Move& move : automaton.moves.from(state)) {
      if (kLists && previous != kNone && previous != move.symbol) out << ']';
      if (previous != kNone) out << ", ";
      if (previous != move.symbol) keys[std::min<std::size_t>(move.symbol, keys.size() - 1)].write(out);
      states.write(out, move.target);
      previous = move.symbol;
    }
    if (kLists && previous != kNone) out << ']';
    out << "}\n";
  }
}

}  // namespace

void write_yaml_stream(const Dfa& dfa, const WriteOptions& options, Sink& out) {
  write_automaton(dfa, {dfa.start}, options, out);
}

void write_yaml_stream(const Nfa& nfa, const WriteOptions& options, Sink& out) {
  write_automaton(nfa, nfa.starts, options, out);
}

}  // namespace af
