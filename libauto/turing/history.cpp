#include "libauto/turing/history.hpp"

#include <algorithm>

namespace af {

void TapeHistory::observe(const TmConfiguration& configuration) {
  if ((configuration.steps & (steps_per_row_ - 1)) != 0) return;
  record(configuration);
  if (rows_.size() <= kMostRows) return;
  steps_per_row_ *= 2;
  std::erase_if(rows_, [&](const Row& row) { return row.steps % steps_per_row_ != 0; });
}

void TapeHistory::finish(const TmConfiguration& last) {
  if (rows_.empty() || rows_.back().steps != last.steps) record(last);
}

void TapeHistory::record(const TmConfiguration& configuration) {
  Row row{configuration.steps, configuration.state, {}};
  for (const Tape& tape : configuration.tapes) {
    // Each stride is a multiple of those before it, so every row has the cells that the last one has.
    Sample sample{tape.head(), 0, 1, {}};
    while (static_cast<Tape::Position>(tape.size()) > sample.stride * kMostColumns) sample.stride *= 2;
    sample.first = tape.left() & -sample.stride;
    for (Tape::Position at = sample.first; at <= tape.right(); at += sample.stride)
      sample.cells.push_back(tape.at(at));
    row.tapes.push_back(std::move(sample));
  }
  rows_.push_back(std::move(row));
}

Symbol TapeHistory::symbol_at(const Row& row, std::size_t tape, std::size_t column, Symbol blank) const {
  const Sample& sample = row.tapes[tape];
  const Tape::Position position =
      columns(tape).first + static_cast<Tape::Position>(column) * columns(tape).stride;
  if (position < sample.first) return blank;
  const auto index = static_cast<std::size_t>((position - sample.first) / sample.stride);
  return index < sample.cells.size() ? sample.cells[index] : blank;
}

std::size_t TapeHistory::head_column(const Row& row, std::size_t tape) const {
  return static_cast<std::size_t>((row.tapes[tape].head - columns(tape).first) / columns(tape).stride);
}

}  // namespace af
