#include "libauto/finite/symbol_classes.hpp"

#include "libauto/core/lists.hpp"

namespace af {

SymbolClasses::SymbolClasses(const MoveTable& moves, std::uint32_t symbols) {
  std::vector<std::vector<State>> columns(symbols);
  for (State state = 0; state < moves.state_count(); ++state) {
    for (const Move& move : moves.from(state)) {
      if (move.symbol == kEpsilon) break;
      columns[move.symbol].push_back(state);
      columns[move.symbol].push_back(move.target);
    }
  }
  ListIndex distinct;
  for (const std::vector<State>& column : columns) classes_.block.push_back(distinct.intern(column).index);
  classes_.count = distinct.size();
}

MoveTable SymbolClasses::merge(const MoveTable& moves) const {
  const Lists symbols = Lists::grouped(classes_.block, count());
  MoveTable merged;
  for (State state = 0; state < moves.state_count(); ++state) {
    for (const Move& move : moves.from(state)) {
      if (move.symbol == kEpsilon) {
        merged.add(kEpsilon, move.target);
      } else if (symbols[classes_.block[move.symbol]].front() == move.symbol) {
        merged.add(classes_.block[move.symbol], move.target);
      }
    }
    merged.end_row();
  }
  return merged;
}

MoveTable SymbolClasses::expand(const MoveTable& moves, Budget& budget) const {
  const Lists symbols = Lists::grouped(classes_.block, count());
  std::size_t total = 0;
  for (const Move& move : moves.all()) total += symbols[move.symbol].size();
  budget.spend(total);
  MoveTable expanded;
  expanded.reserve(moves.state_count(), total);
  for (State state = 0; state < moves.state_count(); ++state) {
    for (const Move& move : moves.from(state)) {
      for (const Symbol symbol : symbols[move.symbol]) expanded.add(symbol, move.target);
    }
    expanded.sort_and_end_row();
  }
  return expanded;
}

}  // namespace af
