#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/grading/assignment.hpp"

// Who handed in what.
namespace af::cli {

struct Submission {
  std::string student;
  std::vector<std::string> folders = {};
  std::vector<HandedFile> files = {};  ///< besides those in the folders
  std::uint32_t roster_index = kNone;
};

struct Submissions {
  std::vector<Submission> students;
  std::vector<Report::Notice> notices = {};  ///< about what is no student's
};

/// The students in a class's folder, in their natural order, with those of the roster who handed in nothing.
Submissions class_in(const std::string& folder, const Assignment& assignment);
/// Whether a folder is one student's work, and not a class's.
bool is_one_student(const std::string& folder, const Assignment& assignment);
/// A student's place in the roster, by the name of their folder, or kNone.
std::uint32_t place_in_roster(std::string_view student, const Assignment& assignment);

/// The exercises that a file's name, or else the nearest of its folders, stands for.
struct FileMatch {
  std::vector<std::uint32_t> columns;
  bool by_whole_name = false;
  bool by_folder = false;
};
FileMatch match_file(std::string_view own_name, const Assignment& assignment);
/// Whether its name is that of a README, a picture, a document, an archive or an editor's backup.
bool is_unlikely_answer(std::string_view name);

}  // namespace af::cli
