#include "tools/grading/students.hpp"

#include <algorithm>
#include <map>

#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

/// Moodle calls a student's folder `NAME_ID_assignsubmission_file_`, or puts that before each file's name.
constexpr std::string_view kMoodleMark = "_assignsubmission_";

/// The length of Moodle's part of a name, or 0.
std::size_t moodle_prefix_size(std::string_view name) {
  const std::size_t mark = name.find(kMoodleMark);
  if (mark == std::string_view::npos) return 0;
  return std::min(name.find('_', mark + kMoodleMark.size()), name.size() - 1) + 1;
}

/// A clone, or a download of one that has a CI check.
bool is_repository(const std::string& folder) {
  constexpr std::array kMarks{".git", ".github", ".gitlab-ci.yml"};
  return std::any_of(kMarks.begin(), kMarks.end(),
                     [&](const char* mark) { return !real_path(path_in(folder, mark)).empty(); });
}

bool is_exercises_folder(const std::string& path, const Assignment& assignment) {
  return last_name(path) == last_name(assignment.folder) && real_path(path) == assignment.folder;
}

/// The exercise that a file is likely to answer, or kNone.
std::uint32_t likely_column(const HandedFile& file, const Assignment& assignment) {
  const FileMatch match = match_file(file.own_name, assignment);
  const bool likely =
      match.columns.size() == 1 && !is_unlikely_answer(file.own_name) && !is_exercise_copy(file);
  return likely ? match.columns.front() : kNone;
}

/// Each student of the roster gets one folder at most: two claims would grade one of them on the wrong
/// questions.
void join_roster(Submissions& found, const Assignment& assignment) {
  std::vector<std::vector<Submission*>> claims(assignment.roster.size());
  for (Submission& submission : found.students) {
    const std::uint32_t place = place_in_roster(submission.student, assignment);
    if (place != kNone) claims[place].push_back(&submission);
  }
  std::vector<Submission> absent;
  for (std::uint32_t place = 0; place < claims.size(); ++place) {
    const auto is_exact = [&](const Submission* one) {
      return assignment.roster_names.find(one->student).whole;
    };
    if (std::any_of(claims[place].begin(), claims[place].end(), is_exact))
      std::erase_if(claims[place], std::not_fn(is_exact));
    if (claims[place].empty()) absent.push_back({assignment.roster[place], {}, {}, place});
    if (claims[place].size() == 1) claims[place].front()->roster_index = place;
    if (claims[place].size() > 1) {
      found.notices.push_back(
          {"", tr("both '{}' and '{}' could be the student '{}'", claims[place][0]->student,
                  claims[place][1]->student, assignment.roster[place])});
    }
  }
  found.students.insert(found.students.end(), absent.begin(), absent.end());
}

}  // namespace

FileMatch match_file(std::string_view own_name, const Assignment& assignment) {
  NameMatcher::Match match = assignment.column_names.find(name_stem(own_name));
  if (!match.names.empty()) return {std::move(match.names), match.whole, false};
  for (std::size_t slash = own_name.rfind('/'); slash != std::string_view::npos && match.names.empty();
       slash = own_name.rfind('/')) {
    own_name = own_name.substr(0, slash);
    match = assignment.column_names.find(last_name(own_name));
  }
  return {std::move(match.names), false, true};
}

bool is_unlikely_answer(std::string_view name) {
  constexpr std::string_view kExtensions =
      " .png .jpg .jpeg .gif .bmp .heic .webp .svg .pdf .doc .docx .odt .rtf .xls .xlsx .ods .ppt .pptx .html"
      " .zip .rar .7z .tar .gz .bak .orig .old .swp .tmp .log .aux ";
  return name.ends_with('~') || ascii_lower(name_stem(name)) == "readme" ||
         kExtensions.find(" " + name_extension(name) + " ") != std::string_view::npos;
}

std::uint32_t place_in_roster(std::string_view student, const Assignment& assignment) {
  if (assignment.roster.empty()) return kNone;
  const bool from_moodle = moodle_prefix_size(student) > 0;
  student = student.substr(0, student.find(kMoodleMark));
  // Moodle's number after the name may happen to be another student's.
  const std::size_t digits = student.find_last_not_of("0123456789");
  const bool numbered = digits != std::string_view::npos && student[digits] == '_';
  // All the words of a name, in whatever order, say more than another name that is a part of it.
  const std::string_view name = from_moodle && numbered ? student.substr(0, digits) : student;
  const std::vector<std::uint32_t> same = assignment.roster_names.with_same_words(name);
  if (same.size() == 1 && !assignment.roster_names.find(name).whole) return same.front();
  NameMatcher::Match match = assignment.roster_names.find(student);
  if (numbered && match.names.size() > 1) match = assignment.roster_names.find(student.substr(0, digits));
  return match.names.size() == 1 ? match.names.front() : kNone;
}

Submissions class_in(const std::string& folder, const Assignment& assignment) {
  Submissions found;
  std::map<std::string, std::size_t> moodle_students;
  for (const FolderEntry& entry : list_folder(folder)) {
    const std::string path = path_in(folder, entry.name);
    const bool is_subfolder = entry.type == FolderEntry::Type::kFolder;
    const std::size_t prefix = moodle_prefix_size(entry.name);
    if (entry.name.starts_with('.') || (is_subfolder && is_exercises_folder(path, assignment))) continue;
    if (entry.type == FolderEntry::Type::kLink) {
      found.notices.push_back({path, tr("not graded: a link is not followed to a student's work")});
    } else if (prefix > 0) {
      // A student's files and online text come apart; `file` sorts first, and so gives the name.
      const auto [known, is_new] = moodle_students.try_emplace(
          entry.name.substr(0, entry.name.find(kMoodleMark)), found.students.size());
      if (is_new) found.students.push_back({entry.name.substr(0, prefix)});
      Submission& student = found.students[known->second];
      if (is_subfolder) {
        student.folders.push_back(path);
      } else {
        student.files.push_back(handed_file(folder, entry.name, entry.type));
        student.files.back().own_name.erase(0, prefix);
      }
    } else if (is_subfolder) {
      found.students.push_back({entry.name, {path}});
    } else {
      found.notices.push_back({path, tr("not graded: it is in no student's folder")});
    }
  }
  join_roster(found, assignment);
  std::stable_sort(found.students.begin(), found.students.end(),
                   [](const Submission& one, const Submission& other) {
                     return naturally_before(one.student, other.student);
                   });
  return found;
}

bool is_one_student(const std::string& folder, const Assignment& assignment) {
  if (moodle_prefix_size(folder_name(folder)) > 0) return true;
  const std::vector<FolderEntry> entries = list_folder(folder);
  std::vector<std::string> subfolders;
  bool own_answers = false;
  for (const FolderEntry& entry : entries) {
    const std::string path = path_in(folder, entry.name);
    if (moodle_prefix_size(entry.name) > 0) return false;
    if (entry.name.starts_with('.')) continue;
    if (entry.type != FolderEntry::Type::kFolder) {
      own_answers =
          own_answers || likely_column(handed_file(folder, entry.name, entry.type), assignment) != kNone;
    } else if (assignment.column_names.find(entry.name).whole) {
      own_answers = true;
    } else if (!is_exercises_folder(path, assignment)) {
      subfolders.push_back(path);
    }
  }
  const bool repository = is_repository(folder);
  if (subfolders.empty() || (repository && own_answers)) return true;

  // What shows a class is two folders that answer the same exercise.
  std::vector<const std::string*> answered_in(assignment.columns.size());
  std::size_t answering_folders = 0;
  for (const std::string& subfolder : subfolders) {
    std::vector<HandedFile> files;
    std::vector<Report::Notice> ignored;
    collect_files(subfolder, assignment.folder, files, ignored);
    bool answers = false;
    for (const HandedFile& file : files) {
      const std::uint32_t column = likely_column(file, assignment);
      if (column == kNone) continue;
      const std::string* earlier = std::exchange(answered_in[column], &subfolder);
      if (earlier != nullptr && earlier != &subfolder) return false;
      answers = true;
    }
    if (answers && is_repository(subfolder)) return false;
    answering_folders += answers ? 1 : 0;
  }
  return repository || (own_answers && answering_folders < 2);
}

}  // namespace af::cli
