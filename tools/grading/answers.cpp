#include "tools/grading/answers.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

constexpr std::size_t kMostReaderWarnings = 5;
/// A student cannot slow the run down with a heap of broken copies.
constexpr std::size_t kMostAttempts = 8;

/// The lower, the likelier to be the answer. Files come the nearest first, and equal ranks keep that order.
using Rank = std::tuple<bool, bool, bool, bool>;

Rank rank_of(const HandedFile& file, const FileMatch& match) {
  const std::string extension = name_extension(file.own_name);
  const bool may_be_notes =
      extension.empty() || extension == ".txt" || extension == ".md" || extension == ".tex";
  return {is_unlikely_answer(file.own_name), match.by_folder, !match.by_whole_name, may_be_notes};
}

std::string why_unmatched(const FileMatch& match, const Assignment& assignment) {
  if (match.columns.empty()) return tr("not graded: its name matches no exercise");
  if (match.columns.size() > 1) {
    return tr("not graded: its name matches both {} and {}", assignment.columns[match.columns[0]].name,
              assignment.columns[match.columns[1]].name);
  }
  return tr("not graded: the exercise {} was not set for this student",
            assignment.columns[match.columns[0]].name);
}

std::string with_place(const Diagnostic& diagnostic) {
  const std::string text =
      diagnostic.hint.empty() ? diagnostic.message : diagnostic.message + " (" + diagnostic.hint + ")";
  const Position& place = diagnostic.position;
  return place.line == 0 ? text : tr("line {}, column {}: {}", place.line, place.column, text);
}

/// What came of reading one file.
struct Reading {
  const HandedFile* file = nullptr;
  std::optional<Object> answer = {};
  std::optional<Error> failure = {};
  std::vector<Diagnostic> warnings = {};
};

/// A copy of an exercise gives neither an answer nor a failure.
Reading read_answer(const HandedFile& file, const Grader& grader, const AnswerOptions& options) {
  Reading reading{&file};
  try {
    std::string bytes = read_handed_file(file, options.most_bytes);
    if (!file.is_operand && is_exercise_copy(file, bytes)) return reading;
    ReadOptions how = options.reading;
    how.alphabet = {};
    how.known_symbols = grader.symbols();
    if (file.expression) how.format = "regex";
    reading.answer = read_object(Source(file.path, std::move(bytes)), how, reading.warnings);
  } catch (const Error& error) {
    reading.failure = error;
  } catch (const std::bad_alloc&) {
    reading.failure = Error::undecided(tr("out of memory"));
  } catch (const std::exception& failure) {
    reading.failure = Error::undecided(tr("internal error: {}", failure.what()));
  }
  return reading;
}

void grade_reading(const Reading& reading, const Grader& grader, const AnswerOptions& options,
                   Report::Result& result) {
  result.file = reading.file->path;
  Grade& grade = result.grade;
  if (reading.answer) {
    grade = grader.grade(*reading.answer);
    if (options.with_figures && !grade.passes()) result.figure = answer_as_html(*reading.answer);
  } else if (reading.failure) {
    grade.verdict = reading.failure->is_undecided() ? Verdict::kUndecided : Verdict::kInvalid;
    grade.feedback = {tr("The file cannot be read: {}", with_place(reading.failure->diagnostic))};
    result.line = reading.failure->diagnostic.position.line;
  }
  const std::size_t shown = std::min(reading.warnings.size(), kMostReaderWarnings);
  for (std::size_t at = 0; at < shown; ++at)
    grade.feedback.push_back(tr("Warning: {}", with_place(reading.warnings[at])));
  if (shown < reading.warnings.size())
    grade.feedback.push_back(tr("The file has more warnings, which afconv shows."));
}

}  // namespace

Candidates sort_files(const Submission& submission, const Assignment& assignment, Report::Student& student) {
  student.name = submission.student;
  const std::vector<std::uint32_t>& versions = assignment.versions_of(submission.roster_index);
  std::vector<HandedFile> files = submission.files;
  for (const std::string& folder : submission.folders)
    collect_files(folder, assignment.folder, files, student.notices);
  if (submission.roster_index == kNone &&
      std::find(versions.begin(), versions.end(), kNone) != versions.end()) {
    student.notices.push_back({"", tr("'{}' matches no student who has personal exercises", student.name)});
  }

  std::vector<std::multimap<Rank, HandedFile*>> ranked(versions.size());
  for (HandedFile& file : files) {
    const bool is_the_answer = file.is_operand && assignment.folder.empty();
    const FileMatch match = is_the_answer ? FileMatch{{0}} : match_file(file.own_name, assignment);
    if (!file.is_operand && last_name(file.own_name).starts_with('.')) {
      if (!match.by_folder) student.notices.push_back({file.path, tr("not graded: it is a hidden file")});
    } else if (match.columns.size() == 1 && versions[match.columns.front()] != kNone) {
      ranked[match.columns.front()].emplace(rank_of(file, match), &file);
    } else {
      student.notices.push_back(
          {file.path, file.refusal.empty() ? why_unmatched(match, assignment) : file.refusal});
    }
  }

  Candidates candidates;
  student.results.reserve(versions.size());
  for (std::uint32_t column = 0; column < versions.size(); ++column) {
    if (versions[column] == kNone) continue;
    student.results.push_back(
        {column, versions[column], assignment.versions[versions[column]].exercise().points});
    candidates.emplace_back();
    for (const auto& [rank, file] : ranked[column]) candidates.back().push_back(std::move(*file));
  }
  return candidates;
}

std::vector<Report::Notice> grade_files(const std::vector<HandedFile>& files, const Grader& grader,
                                        const AnswerOptions& options, Report::Result& result) {
  std::optional<Reading> chosen;
  std::optional<Grader::Fit> best;  // of `chosen`; nothing, which is the least, if it cannot be read
  std::vector<const HandedFile*> rivals;
  for (const HandedFile& file : files) {
    const bool settled = best == Grader::Fit::kAsked || rivals.size() >= kMostAttempts;
    if (settled && is_exercise_copy(file)) continue;
    if (!settled) {
      Reading reading = read_answer(file, grader, options);
      if (!reading.answer && !reading.failure) continue;
      std::optional<Grader::Fit> fit;
      if (reading.answer && files.size() > 1) fit = grader.fit_of(*reading.answer);
      if (!chosen || fit > best) {
        chosen = std::move(reading);
        best = fit;
      }
    }
    rivals.push_back(&file);
  }
  if (!chosen) {
    result.grade.feedback = {tr("No file answers this exercise.")};
    return {};
  }
  grade_reading(*chosen, grader, options, result);
  std::erase(rivals, chosen->file);
  if (rivals.empty()) return {};
  result.grade.feedback.push_back(
      tr("Several files answer this exercise, and only {} was graded.", chosen->file->own_name));
  std::vector<Report::Notice> notices;
  notices.reserve(rivals.size());
  for (const HandedFile* rival : rivals) {
    notices.push_back({rival->path, tr("not graded: {} answers the same exercise", chosen->file->own_name)});
  }
  return notices;
}

}  // namespace af::cli
