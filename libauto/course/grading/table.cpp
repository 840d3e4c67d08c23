#include "libauto/course/grading/table.hpp"

#include <algorithm>

namespace af::grading {
namespace {

Table table_without_moves(std::uint32_t states, State start, std::uint32_t symbols) {
  const std::size_t rows = std::size_t{states} + 1;
  return {symbols, start, std::vector<State>(rows * symbols, states), std::vector<std::uint32_t>(rows), {}};
}

}  // namespace

std::size_t Table::size() const {
  const auto end = next.end() - symbols;
  const std::size_t states = sink() + (std::find(next.begin(), end, sink()) != end ? 1 : 0);
  return states * (1 + symbols);
}

bool tables_fit(std::size_t first_states, std::size_t second_states, std::size_t symbols) {
  constexpr std::size_t kMostCells = std::size_t{1} << 22;
  return first_states + 1 <= kMostCells / (second_states + 1) / (symbols + 1);
}

Table table_of(const Dfa& dfa, const Alphabet& symbols) {
  Table table = table_without_moves(dfa.states.size(), dfa.start, symbols.size());
  const std::vector<Symbol> columns = translation(dfa.alphabet, symbols);
  for (State state = 0; state < table.sink(); ++state) {
    table.marks[state] = dfa.accepting[state] ? 1 : 0;
    for (const Move& move : dfa.moves.from(state))
      table.next[state * table.symbols + columns[move.symbol]] = move.target;
  }
  return table;
}

Table table_of(const Transducer& machine, const Alphabet& symbols, const Alphabet& outputs) {
  Table table = table_without_moves(machine.states.size(), machine.start, symbols.size());
  if (!machine.is_moore) table.writes.resize(table.next.size());
  const std::vector<Symbol> columns = translation(machine.alphabet, symbols);
  const std::vector<Symbol> numbers = translation(machine.outputs, outputs);
  const auto number = [&](Symbol output) { return output == kEpsilon ? 1 : numbers[output] + 2; };
  for (State state = 0; state < table.sink(); ++state) {
    if (machine.is_moore) table.marks[state] = number(machine.written_at(state));
    for (const Move& move : machine.moves.from(state)) {
      const std::size_t cell = state * table.symbols + columns[move.symbol];
      table.next[cell] = move.target;
      if (!machine.is_moore) table.writes[cell] = number(machine.written_by(move));
    }
  }
  return table;
}

Pairs::Pairs(const Table& answer, const Table& solution, Budget& budget) {
  std::vector<std::uint32_t> index(answer.marks.size() * solution.marks.size(), kNone);
  const auto meet = [&](State own, State other, std::uint32_t parent, Symbol symbol) {
    std::uint32_t& pair = index[own * solution.marks.size() + other];
    if (pair == kNone) {
      pair = static_cast<std::uint32_t>(states.size());
      states.push_back({own, other});
      trail.add(parent, symbol);
    }
    return pair;
  };
  meet(answer.start, solution.start, kNone, kEpsilon);
  for (std::uint32_t pair = 0; pair < states.size(); ++pair) {
    const auto [own, other] = states[pair];
    for (Symbol symbol = 0; symbol < answer.symbols; ++symbol)
      next.push_back(meet(answer.target(own, symbol), solution.target(other, symbol), pair, symbol));
    budget.spend(answer.symbols);
    budget.hold(states.size());
  }
}

}  // namespace af::grading
