#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tools/grading/students.hpp"

// From a student's files to their results.
namespace af::cli {

/// For each of a student's results, the files that may be the answer, the likeliest first.
using Candidates = std::vector<std::vector<HandedFile>>;

/// Gives `student` an absent result for each exercise set for them, and a notice for each file that is no
/// candidate.
Candidates sort_files(const Submission& submission, const Assignment& assignment, Report::Student& student);

struct AnswerOptions {
  ReadOptions reading;
  std::uint64_t most_bytes = 0;
  bool with_figures = false;
};

/// Grades the first of `files` among those that fit the exercise best, and returns notices about the others.
/// Nothing in a file makes it throw.
std::vector<Report::Notice> grade_files(const std::vector<HandedFile>& files, const Grader& grader,
                                        const AnswerOptions& options, Report::Result& result);

}  // namespace af::cli
