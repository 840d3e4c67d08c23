#include "tools/grading/grading.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <unistd.h>

#include "formats/document/escape.hpp"
#include "libauto/core/text.hpp"
#include "tools/grading/class_run.hpp"
#include "tools/grading/workers.hpp"

namespace af::cli {
namespace {

constexpr std::uint64_t kMostJobs = 1024;

/// Every `count`th student, from the one at `index`.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;
};

Shard parse_shard(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, '/');
  const auto number = [](std::string_view part) {
    std::size_t value = 0;
    return std::from_chars(part.data(), part.data() + part.size(), value).ptr == part.data() + part.size()
               ? value
               : 0;
  };
  if (parts.size() != 2 || number(parts[0]) == 0 || number(parts[0]) > number(parts[1])) {
    throw Error(tr("the option '--{}' does not take '{}'", "shard", shortened(text)),
                tr("write 2/4 for the second of four parts"));
  }
  return {number(parts[0]) - 1, number(parts[1])};
}

void keep_shard(Submissions& found, Shard shard) {
  std::vector<Submission> kept;
  for (std::size_t at = 0; at < found.students.size(); ++at) {
    if (at % shard.count == shard.index) kept.push_back(std::move(found.students[at]));
  }
  found.students = std::move(kept);
  if (shard.index > 0) found.notices.clear();
}

std::string_view report_format(const Tool& tool) {
  if (!tool.output_format().empty()) return tool.output_format();
  if (tool.json()) return "json";
  const std::string_view by_extension = report_format_for_path(tool.output_path());
  return by_extension.empty() ? "text" : by_extension;
}

/// Adds what an operand names to a student's work. A file that is not there leaves its exercise absent.
void hand_in(Tool& tool, const Operand& operand, Submission& submission) {
  if (operand.is_expression)
    return submission.files.push_back({"<expression>", "", {}, {}, operand.text, true});
  if (operand.text == "-") {
    tool.claim_standard_input();
    return submission.files.push_back({"<stdin>", "", "-", {}, {}, true});
  }
  if (is_folder(operand.text)) return submission.folders.push_back(operand.text);
  std::error_code ignored;
  if (!std::filesystem::exists(operand.text, ignored)) return;
  submission.files.push_back({operand.text, std::string(last_name(operand.text)), {}, {}, {}, true});
}

Submissions find_students(Tool& tool, const Assignment& assignment, const GradingOptions& options) {
  const std::vector<Operand>& operands = tool.operands();
  const auto names_folder = [](const Operand& operand) {
    return !operand.is_expression && is_folder(operand.text);
  };
  for (const Operand& operand : operands) {
    // Throws why it cannot be listed. With a folder of exercises, a mistyped path must not become a class of
    // zeros.
    const bool must_be_folder =
        options.as_class || (!assignment.folder.empty() && real_path(operand.text).empty());
    if (must_be_folder && !names_folder(operand)) list_folder(operand.text);
  }
  if (options.as_class && (options.student || operands.size() > 1))
    throw Error(tr("--class takes one folder, and no --student"));
  if (operands.size() == 1 && names_folder(operands.front()) && !options.student &&
      (options.as_class || !is_one_student(operands.front().text, assignment))) {
    return class_in(operands.front().text, assignment);
  }

  // Each folder is a student. So is each answer to one exercise, while files for several belong together.
  Submissions found;
  std::optional<std::size_t> shared;
  for (const Operand& operand : operands) {
    const bool folder = names_folder(operand);
    const bool shares = options.student || (!folder && !assignment.folder.empty());
    if (!shares || !shared) {
      std::string name = operand.is_expression ? "<expression>"
                         : operand.text == "-" ? "<stdin>"
                                               : operand.text;
      if (folder || shares) name = folder_name(folder ? name : name.substr(0, name.rfind('/') + 1) + ".");
      name = options.student.value_or(name);
      found.students.push_back({name, {}, {}, place_in_roster(name, assignment)});
      if (shares) shared = found.students.size() - 1;
    }
    hand_in(tool, operand, found.students[shares ? shared.value_or(0) : found.students.size() - 1]);
  }
  // A repository that holds one student's personal exercises is that student's, whatever it is called.
  if (found.students.size() == 1 && assignment.roster.size() == 1) found.students.front().roster_index = 0;
  return found;
}

/// What must not be missed by someone who sees only a gradebook, or a program's summary.
void warn_about(Tool& tool, const Report& report) {
  const auto warn = [&](const std::string& file, const std::string& message) {
    tool.warn({message, {}, {}, {file}});
  };
  for (const Report::Notice* notice : all_notices(report))
    warn(printable(notice->file), printable(notice->message));
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) {
      if (result.grade.verdict == Verdict::kUndecided)
        warn(printable(result.file), tr("this answer is undecided, so its score needs a look"));
    }
  }
}

}  // namespace

Exit grade_operands(Tool& tool, const GradingOptions& options) {
  if (tool.operands().empty())
    throw Error(tr("name an exercise and an answer"),
                tr("'{} --help' shows the options and examples.", "afgrade"));
  const Operand exercises = tool.take_operand();
  if (tool.operands().empty()) {
    if (is_folder(exercises.text) || isatty(STDIN_FILENO) != 0)
      throw Error(tr("name the answers to grade after '{}'", exercises.text));
    tool.operands().push_back({"-"});
  }
  const Shard shard = options.shard ? parse_shard(*options.shard) : Shard();
  if (options.jobs == 0U) throw Error(tr("the option '--{}' does not take '{}'", "jobs", "0"));
  AssignmentOptions how{{}, {}, std::min<std::uint64_t>(options.jobs.value_or(core_count()), kMostJobs)};
  for (const Operand& operand : tool.operands()) how.answer_paths.push_back(operand.text);
  if (options.feedback) {
    how.feedback = options.feedback == "hints"     ? FeedbackLevel::kHints
                   : options.feedback == "verdict" ? FeedbackLevel::kVerdict
                                                   : FeedbackLevel::kCounterexample;
  }
  const Assignment assignment = read_assignment(tool, exercises, how);
  Submissions found = find_students(tool, assignment, options);
  if (found.students.empty())
    throw Error(tr("there is no student's folder in '{}'", tool.operands().front().text));
  keep_shard(found, shard);

  const std::string_view format = report_format(tool);
  const Report report = grade_students(
      std::move(found), assignment,
      {tool.read_options(), options.most_bytes.value_or(kDefaultAnswerBytes), format == "html"}, how.jobs);
  if (format == "csv" || !tool.output_path().empty()) warn_about(tool, report);
  write_report(report, format, tool.out());
  const Tally tally = tally_of(report);
  const auto is_ungraded = [](const Report::Student& student) { return student.results.empty(); };
  return exit_for(tally.passed() == tally.results &&
                  std::none_of(report.students.begin(), report.students.end(), is_ungraded));
}

}  // namespace af::cli
