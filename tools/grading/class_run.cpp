#include "tools/grading/class_run.hpp"

#include <algorithm>
#include <atomic>
#include <span>

#include "tools/cli/progress.hpp"
#include "tools/grading/workers.hpp"

namespace af::cli {
namespace {

/// Only a batch's files are listed at a time, so nothing but the results grows with the class.
constexpr std::size_t kStudentsPerJob = 64;

/// One answer. It has its own places to write to, so threads share nothing that changes.
struct AnswerTask {
  Report::Student* student;
  Report::Result* result;
  std::vector<HandedFile> files;
  std::vector<Report::Notice> notices = {};
};

std::vector<AnswerTask> list_answers(std::span<const Submission> batch, std::span<Report::Student> students,
                                     const Assignment& assignment, std::size_t jobs) {
  std::vector<Candidates> candidates(batch.size());
  for_each_index(batch.size(), jobs,
                 [&](std::size_t at) { candidates[at] = sort_files(batch[at], assignment, students[at]); });
  std::vector<AnswerTask> tasks;
  for (std::size_t student = 0; student < batch.size(); ++student) {
    for (std::size_t at = 0; at < candidates[student].size(); ++at) {
      tasks.push_back(
          {&students[student], &students[student].results[at], std::move(candidates[student][at])});
    }
  }
  return tasks;
}

std::size_t answer_count(const Submissions& found, const Assignment& assignment) {
  std::size_t count = 0;
  for (const Submission& student : found.students) {
    for (const std::uint32_t version : assignment.versions_of(student.roster_index))
      count += version == kNone ? 0 : 1;
  }
  return count;
}

}  // namespace

Report grade_students(Submissions found, const Assignment& assignment, const AnswerOptions& options,
                      std::size_t jobs) {
  Report report{assignment.columns, std::vector<Report::Student>(found.students.size()),
                std::move(found.notices)};
  TerminalProgress progress("afgrade");
  const std::size_t total = answer_count(found, assignment);
  std::atomic<std::size_t> done = 0;
  for (std::size_t first = 0; first < found.students.size(); first += kStudentsPerJob * jobs) {
    const std::size_t size = std::min(kStudentsPerJob * jobs, found.students.size() - first);
    std::vector<AnswerTask> tasks =
        list_answers({&found.students[first], size}, {&report.students[first], size}, assignment, jobs);
    for_each_index(tasks.size(), jobs, [&](std::size_t at) {
      AnswerTask& task = tasks[at];
      task.notices =
          grade_files(task.files, assignment.versions[task.result->version], options, *task.result);
      const std::size_t count = ++done;
      progress.show([&] { return tr("{} of {} answers graded", count, total); });
    });
    for (const AnswerTask& task : tasks) {
      task.student->notices.insert(task.student->notices.end(), task.notices.begin(), task.notices.end());
    }
  }
  progress.erase();
  return report;
}

}  // namespace af::cli
