// The teacher's page: the class at a glance, the common mistakes, and every answer that needs a look.
#include <algorithm>
#include <cmath>
#include <map>

#include "formats/document/escape.hpp"
#include "formats/document/pages.hpp"
#include "formats/reports/writers.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/exercise.hpp"

namespace af::reports {
namespace {

constexpr std::size_t kMostMistakes = 5;

/// Each verdict has a sign as well as a colour, for print and for those who cannot tell the colours apart.
constexpr std::string_view kReportStyle = R"(<style>
body { max-width: 72rem; font: 1rem/1.45 system-ui, sans-serif; }
a { color: #174a8b; }
.glance td, .glance thead th + th { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.glance td a { color: inherit; }
.glance tfoot { font-weight: bold; }
.correct, .agrees { background: #dcf2dc; } .wrong { background: #fbdcd7; } .invalid { background: #fde7bd; }
.absent { background: #ececec; } .undecided { background: #e2dcf7; }
.correct::before { content: "✓ "; } .agrees::before { content: "≈ "; } .wrong::before { content: "✗ "; }
.invalid::before { content: "! "; } .absent::before { content: "– "; } .undecided::before { content: "? "; }
.tag { padding: 0.1em 0.5em; border-radius: 0.3em; font-weight: normal; white-space: nowrap; }
.statement { white-space: pre-line; }
.file { color: #555; font-size: 0.85em; font-weight: normal; }
code, .file, li { overflow-wrap: anywhere; }
article { border: 1px solid #c8c8c8; border-radius: 0.4em; padding: 0 1em; margin: 1em 0; break-inside: avoid; }
article:target { outline: 3px solid #174a8b; }
article h4 { margin-top: 0.8em; }
figure svg { max-height: 30rem; }
</style>
)";

std::string element(std::string_view tag, std::string_view text) {
  return filled("<{0}>{1}</{0}>", tag, xml_text(printable(text)));
}

std::string word_cell(const std::optional<Spelling>& word) {
  return filled("<td>{}</td>", word ? element("code", shortened(show_word(*word), 200)) : "");
}

/// Where no word shows the mistake, as when only the form is wrong, the first sentence of the feedback does.
std::string mistake_cells(const Grade& grade, bool with_input) {
  if (!grade.missing && !grade.extra && !grade.input && !grade.feedback.empty()) {
    return filled("<td colspan=\"{}\">{}</td>", with_input ? 3 : 2,
                  xml_text(printable(grade.feedback.front())));
  }
  return word_cell(grade.missing) + word_cell(grade.extra) + (with_input ? word_cell(grade.input) : "");
}

std::string rounded_mean(double sum, std::size_t count) {
  return count == 0 ? "" : show_points(std::round(sum / static_cast<double>(count) * 100) / 100);
}

class ReportPage {
 public:
  ReportPage(const Report& report, Sink& out)
      : report_(report), out_(out), tallies_(report.exercises.size()), answers_(report.exercises.size()) {
    for (std::size_t student = 0; student < report.students.size(); ++student) {
      for (const Report::Result& result : report.students[student].results) {
        tallies_[result.exercise].add(result);
        answers_[result.exercise].push_back({student, &result});
      }
    }
  }

  void write() {
    pages::write_html_head(tr("Grading report"), kReportStyle, out_);
    out_ << element("h1", tr("Grading report")) << '\n';
    write_glance();
    write_notices();
    out_ << element("h2", tr("Exercises")) << '\n';
    for (std::size_t exercise = 0; exercise < report_.exercises.size(); ++exercise) write_exercise(exercise);
    for (std::size_t student = 0; student < report_.students.size(); ++student) write_student(student);
    out_ << "</body>\n</html>\n";
  }

 private:
  struct Answer {
    std::size_t student;
    const Report::Result* result;
  };

  static bool has_card(const Report::Result& result) {
    return result.grade.verdict != Verdict::kAbsent &&
           (!result.grade.passes() || !result.grade.feedback.empty());
  }
  static std::string anchor(const Answer& answer) {
    return filled("s{}e{}", answer.student, answer.result->exercise);
  }
  static std::string link(const Answer& answer, std::string_view text) {
    const std::string shown = xml_text(printable(text));
    return has_card(*answer.result) ? filled("<a href=\"#{}\">{}</a>", anchor(answer), shown) : shown;
  }

  void write_counts(const Tally& tally) {
    out_ << "<p>";
    for (std::size_t at = 0; at < tally.verdicts.size(); ++at) {
      if (tally.verdicts[at] == 0) continue;
      out_ << filled("<span class=\"tag {0}\">{1} {0}</span> ", verdict_name(static_cast<Verdict>(at)),
                     tally.verdicts[at]);
    }
    out_ << "</p>\n";
  }

  void write_glance() {
    const Tally all = tally_of(report_);
    write_counts(all);
    out_ << "<div class=\"table\"><table class=\"glance\">\n<thead><tr>" << element("th", tr("Student"));
    for (std::size_t at = 0; at < report_.exercises.size(); ++at) {
      out_ << filled("<th><a href=\"#e{}\">{}</a></th>", at, xml_text(report_.exercises[at].name));
    }
    out_ << element("th", tr("Total")) << "</tr></thead>\n<tbody>\n";
    for (std::size_t at = 0; at < report_.students.size(); ++at) {
      const Report::Student& student = report_.students[at];
      std::vector<std::string> cells(report_.exercises.size(), "<td></td>");
      for (const Report::Result& result : student.results) {
        cells[result.exercise] =
            filled("<td class=\"{0}\" title=\"{0}\">{1}</td>", verdict_name(result.grade.verdict),
                   link({at, &result}, show_points(result.grade.score)));
      }
      const Tally tally = tally_of(student);
      out_ << "<tr>" << element("th", student.name) << joined(cells, "")
           << element("td", fraction(tally.score, tally.points)) << "</tr>\n";
    }
    out_ << "</tbody>\n<tfoot><tr>" << element("th", tr("Mean"));
    for (const Tally& tally : tallies_) out_ << element("td", rounded_mean(tally.score, tally.results));
    out_ << element("td", rounded_mean(all.score, report_.students.size()))
         << "</tr></tfoot>\n</table></div>\n";
  }

  void write_notices() {
    const std::vector<const Report::Notice*> notices = all_notices(report_);
    if (notices.empty()) return;
    out_ << element("h2", tr("Warnings")) << "\n<ul>\n";
    for (const Report::Notice* notice : notices) out_ << element("li", notice_line(*notice)) << '\n';
    out_ << "</ul>\n";
  }

  /// The wrong answers with one language, the largest group first, and otherwise in the order of the class.
  std::vector<std::vector<Answer>> mistakes_of(std::size_t exercise) const {
    std::vector<std::vector<Answer>> groups;
    std::map<std::pair<std::uint32_t, std::string_view>, std::size_t> group_of;
    for (const Answer& answer : answers_[exercise]) {
      if (answer.result->grade.mistake.empty()) continue;
      const auto [entry, is_new] =
          group_of.try_emplace({answer.result->version, answer.result->grade.mistake}, groups.size());
      if (is_new) groups.emplace_back();
      groups[entry->second].push_back(answer);
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& one, const auto& other) { return one.size() > other.size(); });
    return groups;
  }

  void write_exercise(std::size_t exercise) {
    const Report::Column& column = report_.exercises[exercise];
    out_ << filled("<h3 id=\"e{}\">{}</h3>\n", exercise, xml_text(column.name));
    if (!column.statement.empty())
      out_ << "<p class=\"statement\">" << xml_text(column.statement) << "</p>\n";
    write_counts(tallies_[exercise]);
    const std::vector<std::vector<Answer>> groups = mistakes_of(exercise);
    if (groups.empty()) return;
    const bool by_output = std::any_of(groups.begin(), groups.end(), [](const auto& group) {
      return group.front().result->grade.input.has_value();
    });
    out_ << element("p", tr("The most common wrong languages:"))
         << "\n<div class=\"table\"><table>\n<thead><tr>" << element("th", tr("Answers"))
         << element("th", tr("Wrongly rejected")) << element("th", tr("Wrongly accepted"))
         << (by_output ? element("th", tr("Wrong output on")) : "") << element("th", tr("Students"))
         << "</tr></thead>\n<tbody>\n";
    for (std::size_t at = 0; at < std::min(groups.size(), kMostMistakes); ++at) {
      std::vector<std::string> students;
      for (const Answer& answer : groups[at])
        students.push_back(link(answer, report_.students[answer.student].name));
      const Grade& grade = groups[at].front().result->grade;
      out_ << filled("<tr><td>{}</td>{}<td>{}</td></tr>\n", students.size(), mistake_cells(grade, by_output),
                     joined(students, ", "));
    }
    out_ << "</tbody></table></div>\n";
    if (groups.size() <= kMostMistakes) return;
    out_ << element("p", trn("There is {} other wrong language.", "There are {} other wrong languages.",
                             groups.size() - kMostMistakes))
         << '\n';
  }

  void write_student(std::size_t index) {
    const Report::Student& student = report_.students[index];
    if (std::none_of(student.results.begin(), student.results.end(), has_card)) return;
    out_ << element("h2", student.name) << '\n';
    for (const Report::Result& result : student.results) {
      if (!has_card(result)) continue;
      out_ << filled(
          "<article id=\"{}\">\n<h4>{} <span class=\"tag {}\">{}</span> <span "
          "class=\"file\">{}</span></h4>\n<ul>\n",
          anchor({index, &result}), xml_text(report_.exercises[result.exercise].name),
          verdict_name(result.grade.verdict), outcome(result), xml_text(printable(result.file)));
      for (const std::string& sentence : result.grade.feedback) out_ << element("li", sentence) << '\n';
      out_ << "</ul>\n" << result.figure << "</article>\n";
    }
  }

  const Report& report_;
  Sink& out_;
  std::vector<Tally> tallies_;                ///< of each exercise
  std::vector<std::vector<Answer>> answers_;  ///< to each exercise
};

}  // namespace

void write_html(const Report& report, Sink& out) { ReportPage(report, out).write(); }

}  // namespace af::reports
