#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/course/name_matcher.hpp"
#include "formats/reports/report.hpp"
#include "libauto/course/grading/grader.hpp"
#include "tools/cli/tool.hpp"
#include "tools/grading/folders.hpp"

namespace af::cli {

/// The exercises that a class was set: some for all, some for one student each.
struct Assignment {
  /// For a place in the roster, or for kNone.
  const std::vector<std::uint32_t>& versions_of(std::uint32_t student) const {
    return student == kNone ? versions_for.back() : versions_for[student];
  }

  std::vector<Report::Column> columns;  ///< the exercises by name, in their natural order
  NameMatcher column_names;
  std::vector<std::string> roster;  ///< the students who have personal exercises
  NameMatcher roster_names;
  std::vector<Grader> versions;  ///< one for each file
  /// The version of each column, or kNone: for each student of the roster, and last for everyone else.
  std::vector<std::vector<std::uint32_t>> versions_for;
  std::string folder;  ///< its real path; "" for one file
};

struct AssignmentOptions {
  std::vector<std::string> answer_paths;  ///< no exercise is taken from a folder that holds one of these
  std::optional<FeedbackLevel> feedback;  ///< in the place of the exercises' own
  std::size_t jobs = 1;
};

/// Reads and checks one exercise, or all under a folder. Throws for a fault of any.
Assignment read_assignment(Tool& tool, const Operand& operand, const AssignmentOptions& options);

/// `exercise_in`, with any error as an `exercise_fault`.
Exercise load_exercise(Tool& tool, const Source& source);
/// An error about the exercise in `file` as the teacher's fault, which it is even if a budget ran out.
Error exercise_fault(Error error, const std::string& file);

/// Whether a student's file is their copy of an exercise, and so no answer.
bool is_exercise_copy(const HandedFile& file, std::string_view bytes);
/// The same, reading the file only if its extension allows it.
bool is_exercise_copy(const HandedFile& file);

}  // namespace af::cli
