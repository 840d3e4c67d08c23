#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "libauto/transducer/machines.hpp"

// The code of a Moore machine: a table of numbers that describes it up to the names of its states and
// outputs. States, inputs and outputs are numbered from 1. Rows 1 to r + 1 are the states, each but the first
// with the move that enters it in a spanning tree; the other s rows are the remaining moves.
namespace af {

struct CodeRow {
  std::uint32_t beta = 0;   ///< the source of the move; 0 in row 1
  std::uint32_t theta = 0;  ///< its input; 0 in row 1
  std::uint32_t mu = 0;     ///< the output of the state; 0 after row r + 1
  std::uint32_t phi = 0;    ///< the target of the move; 0 up to row r + 1
  bool operator==(const CodeRow&) const = default;
};

/// A precode, which is a code if it has a row for every state and input.
struct Code {
  std::uint32_t inputs = 0;  ///< n
  std::vector<CodeRow> rows;

  /// r + 1: the leading rows that have μ.
  std::uint32_t state_count() const;
  bool operator==(const Code&) const = default;
};

enum class CodeColumn { kBeta, kTheta, kMu, kPhi };

/// The first thing that keeps a table from being a precode.
struct CodeFault {
  std::uint32_t row = 1;  ///< from 1
  CodeColumn column = CodeColumn::kBeta;
  std::string message;  ///< names the condition
  std::string hint = {};
};
/// `code` has a row at least.
std::optional<CodeFault> find_fault(const Code& code);

/// The machine of a precode without faults, with states a1, a2, …, inputs x1, x2, … and outputs y1, y2, ….
Moore decode(const Code& code);

/// A machine's code, and the states and outputs that its numbers stand for; inputs keep the alphabet's order.
struct Encoding {
  Code code;
  std::vector<State> states;
  std::vector<Symbol> outputs;
};
/// Throws if a state is unreachable or has no output, or if a move is missing that a precode cannot lack.
Encoding encode(const Moore& moore);

}  // namespace af
