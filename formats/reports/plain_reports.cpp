// The reports that are lines of text: for a terminal, a spreadsheet, a TAP harness and GitHub Actions.
#include "formats/document/escape.hpp"
#include "formats/reports/writers.hpp"
#include "formats/table/writers.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/exercise.hpp"

namespace af::reports {
namespace {

/// A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first.
std::string inert_cell(std::string_view text) {
  const std::string cell = printable(text);
  const bool like_formula = trimmed(cell).find_first_of("=+-@") == 0;
  return like_formula ? "'" + cell : cell;
}

/// An unescaped `#` would begin a directive, and `# TODO` turns a failure into a pass.
std::string tap_description(std::string_view text) {
  std::string escaped;
  for (const char character : text) {
    if (character == '#' || character == '\\') escaped += '\\';
    escaped += character;
  }
  return escaped;
}

/// As the workflow commands of GitHub Actions escape their message or, with more `special`, their properties.
std::string percent_escaped(std::string_view text, std::string_view special) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string escaped;
  for (const char character : text) {
    if (special.find(character) == std::string_view::npos) {
      escaped += character;
    } else {
      escaped += {'%', kHex[character / 16], kHex[character % 16]};
    }
  }
  return escaped;
}

void write_annotation(std::string_view level, std::string_view file, std::size_t line, std::string_view title,
                      std::string_view message, Sink& out) {
  const auto property = [](std::string_view text) { return percent_escaped(printable(text), "%:,"); };
  out << "::" << level << ' ';
  if (!file.empty()) out << filled("file={},line={},", property(file), std::max<std::size_t>(line, 1));
  out << "title=" << property(title) << "::" << percent_escaped(message, "%\r\n") << '\n';
}

std::string total_line(const Tally& tally) {
  return tr("Total: {} ({})", fraction(tally.score, tally.points), verdict_counts(tally));
}

}  // namespace

void write_text(const Report& report, Sink& out) {
  const bool by_student = report.students.size() > 1 && report.exercises.size() > 1;
  const std::string_view indent = by_student ? "  " : "";
  const auto write_notices = [&](const std::vector<Report::Notice>& notices, std::string_view margin) {
    for (const Report::Notice& notice : notices)
      out << margin << tr("warning") << ": " << notice_line(notice) << '\n';
  };
  for (const Report::Student& student : report.students) {
    if (by_student) {
      const Tally tally = tally_of(student);
      out << printable(student.name) << ": " << fraction(tally.score, tally.points) << '\n';
    }
    for (const Report::Result& result : student.results) {
      const std::string& name =
          report.exercises.size() > 1 ? report.exercises[result.exercise].name : student.name;
      out << indent << printable(name) << ": " << outcome(result);
      if (!result.file.empty() && result.file != name) out << "  (" << printable(result.file) << ')';
      out << '\n';
      for (const std::string& sentence : result.grade.feedback)
        out << indent << "  " << printable(sentence) << '\n';
    }
    write_notices(student.notices, indent);
    if (by_student) out << '\n';
  }
  write_notices(report.notices, "");
  if (const Tally tally = tally_of(report); tally.results > 1) out << total_line(tally) << '\n';
}

void write_gradebook(const Report& report, Sink& out) {
  std::vector<std::string> row{"student"};
  for (const Report::Column& exercise : report.exercises) row.push_back(inert_cell(exercise.name));
  row.emplace_back("total");
  table::write_csv_line(row, out);
  for (const Report::Student& student : report.students) {
    row.assign(row.size(), "");
    row.front() = inert_cell(student.name);
    for (const Report::Result& result : student.results)
      row[1 + result.exercise] = show_points(result.grade.score);
    row.back() = show_points(tally_of(student).score);
    table::write_csv_line(row, out);
  }
}

void write_tap(const Report& report, Sink& out) {
  out << filled("TAP version 13\n1..{}\n", tally_of(report).results);
  std::size_t number = 0;
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) {
      out << filled("{} {} - {}\n", result.grade.passes() ? "ok" : "not ok", ++number,
                    tap_description(test_name(report, student, result)));
      for (const std::string& line : result_lines(result)) out << "# " << line << '\n';
    }
  }
  for (const Report::Notice* notice : all_notices(report)) out << "# " << notice_line(*notice) << '\n';
}

void write_github(const Report& report, Sink& out) {
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) {
      write_annotation(result.grade.passes() ? "notice" : "error", result.file, result.line,
                       test_name(report, student, result), joined(result_lines(result), "\n"), out);
    }
  }
  for (const Report::Notice* notice : all_notices(report)) {
    write_annotation("warning", notice->file, 0, "afgrade", notice_line(*notice), out);
  }
  out << total_line(tally_of(report)) << '\n';
}

}  // namespace af::reports
