#include <algorithm>

#include "formats/yaml_stream/pieces.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

std::vector<std::string> symbol_scalars(const Alphabet& symbols) {
  std::vector<std::string> scalars = symbols.list();
  for (std::string& scalar : scalars) scalar = yaml_scalar(scalar);
  return scalars;
}

std::vector<yaml_stream::Piece> pieces_around(const std::string& before,
                                              const std::vector<std::string>& scalars,
                                              const std::string& after) {
  std::vector<yaml_stream::Piece> pieces;
  pieces.reserve(scalars.size());
  for (const std::string& scalar : scalars)
    pieces.emplace_back(std::string(before).append(scalar).append(after));
  return pieces;
}

}  // namespace

void write_yaml_stream(const Transducer& machine, const WriteOptions& options, Sink& out) {
  const bool is_moore = machine.is_moore;
  const yaml_stream::StateScalars states(machine.states);
  const EmptyWordName epsilon = empty_word_name(merged(machine.alphabet, machine.outputs), options.epsilon);
  const std::vector<std::string> inputs = symbol_scalars(machine.alphabet);
  std::vector<std::string> outputs = symbol_scalars(machine.outputs);

  out << (is_moore ? "kind: moore\n" : "kind: mealy\n");
  if (epsilon.declared) out << "epsilon: " << yaml_scalar(epsilon.name) << '\n';
  out << "alphabet: [" << joined(inputs, ", ") << "]\noutputs: [" << joined(outputs, ", ") << "]\nstart: ";
  states.write(out, machine.start);

  outputs.push_back(yaml_scalar(epsilon.name));
  const auto reads = is_moore ? pieces_around("", inputs, ": ") : pieces_around("{read: ", inputs, ", ");
  const auto writes =
      is_moore ? pieces_around(": ", outputs, "") : pieces_around("write: ", outputs, ", to: ");
  const auto write_output = [&](Symbol output) {
    writes[std::min<std::size_t>(output, writes.size() - 1)].write(out);
  };
  if (is_moore) {
    out << "\noutput: {";
    for (State state = 0; state < machine.states.size(); ++state) {
      if (state > 0) out << ", ";
      states.write(out, state);
      write_output(machine.written_at(state));
    }
    out << '}';
  }
  out << "\ntransitions:\n";
  for (State state = 0; state < machine.states.size(); ++state) {
    out << "  ";
    states.write(out, state);
    out << ": " << (is_moore ? '{' : '[');
    const auto row = machine.moves.from(state);
    for (const Move& move : row) {
      if (&move != row.data()) out << ", ";
      reads[move.symbol].write(out);
      if (!is_moore) write_output(machine.written_by(move));
      states.write(out, move.target);
      if (!is_moore) out << '}';
    }
    out << (is_moore ? '}' : ']') << '\n';
  }
}

}  // namespace af
