#include "formats/reports/report.hpp"

#include "formats/document/escape.hpp"
#include "formats/reports/writers.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/exercise.hpp"

namespace af {
namespace {

struct ReportFormat {
  std::string_view name;
  std::string_view extension;
  void (*write)(const Report&, Sink&);
};

constexpr std::array<ReportFormat, 8> kReportFormats{{{"text", ".txt", reports::write_text},
                                                      {"json", ".json", reports::write_json},
                                                      {"csv", ".csv", reports::write_gradebook},
                                                      {"html", ".html", reports::write_html},
                                                      {"junit", ".xml", reports::write_junit},
                                                      {"tap", ".tap", reports::write_tap},
                                                      {"gradescope", "", reports::write_gradescope},
                                                      {"github", "", reports::write_github}}};

}  // namespace

void Tally::add(const Report::Result& result) {
  score += result.grade.score;
  points += result.points;
  ++results;
  ++verdicts[static_cast<std::size_t>(result.grade.verdict)];
}

Tally tally_of(const Report::Student& student) {
  Tally tally;
  for (const Report::Result& result : student.results) tally.add(result);
  return tally;
}

Tally tally_of(const Report& report) {
  Tally tally;
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) tally.add(result);
  }
  return tally;
}

std::string_view verdict_name(Verdict verdict) {
  constexpr std::array kNames{"correct", "agrees", "wrong", "invalid", "absent", "undecided"};
  return kNames[static_cast<std::size_t>(verdict)];
}

std::vector<const Report::Notice*> all_notices(const Report& report) {
  std::vector<const Report::Notice*> notices;
  const auto add = [&](const std::vector<Report::Notice>& more) {
    for (const Report::Notice& notice : more) notices.push_back(&notice);
  };
  add(report.notices);
  for (const Report::Student& student : report.students) add(student.notices);
  return notices;
}

std::vector<std::string> report_formats() {
  std::vector<std::string> names;
  names.reserve(kReportFormats.size());
  for (const ReportFormat& format : kReportFormats) names.emplace_back(format.name);
  return names;
}

std::string_view report_format_for_path(std::string_view path) {
  const std::string name = ascii_lower(path);
  for (const ReportFormat& format : kReportFormats) {
    if (!format.extension.empty() && name.ends_with(format.extension)) return format.name;
  }
  return "";
}

void write_report(const Report& report, std::string_view format, Sink& out) {
  for (const ReportFormat& known : kReportFormats) {
    if (known.name == format) return known.write(report, out);
  }
  throw Error(tr("there is no format '{}'", format));
}

std::string reports::fraction(double score, double points) {
  return show_points(score) + "/" + show_points(points);
}

std::string reports::outcome(const Report::Result& result) {
  return filled("{}, {}", verdict_name(result.grade.verdict), fraction(result.grade.score, result.points));
}

std::string reports::verdict_counts(const Tally& tally) {
  std::vector<std::string> counts;
  for (std::size_t at = 0; at < tally.verdicts.size(); ++at) {
    if (tally.verdicts[at] > 0)
      counts.push_back(filled("{} {}", tally.verdicts[at], verdict_name(static_cast<Verdict>(at))));
  }
  return joined(counts, ", ");
}

std::string reports::test_name(const Report& report, const Report::Student& student,
                               const Report::Result& result) {
  const std::string& exercise = report.exercises[result.exercise].name;
  return printable(report.students.size() > 1 ? student.name + ": " + exercise : exercise);
}

std::string reports::notice_line(const Report::Notice& notice) {
  return printable(notice.file.empty() ? notice.message : notice.file + ": " + notice.message);
}

std::vector<std::string> reports::result_lines(const Report::Result& result) {
  std::vector<std::string> lines{outcome(result)};
  for (const std::string& sentence : result.grade.feedback) lines.push_back(printable(sentence));
  return lines;
}

}  // namespace af
