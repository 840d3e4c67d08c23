#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "tools/cli/tool.hpp"

// What afgrade does.
namespace af::cli {

struct GradingOptions {
  std::optional<std::string> student;  ///< all the operands are this student's work
  bool as_class = false;
  std::optional<std::string> shard;  ///< `K/N`
  std::optional<std::string> feedback;
  std::optional<std::uint64_t> jobs;
  std::optional<std::uint64_t> most_bytes;
};

/// Grades the operands after the first, which is the exercise or their folder, and writes the report.
Exit grade_operands(Tool& tool, const GradingOptions& options);

/// Writes the sealed copy of the one operand.
void seal_operand(Tool& tool);

}  // namespace af::cli
