#pragma once

#include <cstdint>
#include <vector>

#include "libauto/turing/run.hpp"

namespace af {

/// The tapes over time, for a picture. A long run or a long tape is sampled, so its size is bounded.
class TapeHistory {
 public:
  static constexpr std::size_t kMostRows = 800;
  static constexpr Tape::Position kMostColumns = 800;

  /// One tape at one time: the cells at the multiples of `stride`, from `first` on.
  struct Sample {
    Tape::Position head = 0;
    Tape::Position first = 0;
    Tape::Position stride = 1;
    Word cells;
  };
  struct Row {
    std::uint64_t steps = 0;
    State state = 0;
    std::vector<Sample> tapes;
  };

  /// To be called with each configuration in turn.
  void observe(const TmConfiguration& configuration);
  /// Adds the last configuration, if it was not sampled.
  void finish(const TmConfiguration& last);

  const std::vector<Row>& rows() const { return rows_; }
  std::uint64_t steps_per_row() const { return steps_per_row_; }
  /// The last row's samples are the widest and the coarsest, so they give the picture its columns.
  const Sample& columns(std::size_t tape) const { return rows_.back().tapes[tape]; }
  Symbol symbol_at(const Row& row, std::size_t tape, std::size_t column, Symbol blank) const;
  std::size_t head_column(const Row& row, std::size_t tape) const;

 private:
  void record(const TmConfiguration& configuration);

  std::vector<Row> rows_;
  std::uint64_t steps_per_row_ = 1;
};

}  // namespace af
