#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "libauto/course/grading/judge.hpp"

// Partial credit, in whole percents. docs/tools/grading.md has the formula.
namespace af::grading {

/// What the objects given in the question achieve, which therefore earns nothing.
struct Baseline {
  double share = 0;
  std::uint32_t edits = kNone;
  /// Of a given object that has the right language, and only lacks the form; 0 if there is none.
  std::size_t defects = 0;
};

struct Credit {
  int percent = 0;
  std::string reason;
};

/// For an answer that is wrong on some word.
Credit credit_for_closeness(const Object& answer, const Findings& found, const Baseline& baseline);
/// The part of its credit that an answer keeps whose form has `defects`.
Credit credit_for_form(std::size_t defects, const Baseline& baseline);

/// Rounded down, so that less than 100% is less than `points`.
double score_of(int percent, double points);

}  // namespace af::grading
