// Our own JSON, and Gradescope's results.json.
#include <cmath>

#include "formats/reports/writers.hpp"
#include "formats/value.hpp"
#include "libauto/core/text.hpp"

namespace af::reports {
namespace {

/// Without the dust that a sum of decimals leaves, and a whole number as one.
Value points_value(double points) {
  constexpr double kScale = 1e6;
  const double rounded = std::round(points * kScale) / kScale;
  return rounded == std::floor(rounded) ? Value(std::llround(rounded)) : Value(rounded);
}

Value unless_empty(const std::string& text) { return text.empty() ? Value() : Value(text); }

/// Writes a list item by item, so that a class's JSON is never in memory.
class ListWriter {
 public:
  explicit ListWriter(Sink& out) : out_(out) {}
  void add(Value::Map item) { out_ << std::exchange(separator_, ",") << Value(std::move(item)).json(); }

 private:
  Sink& out_;
  std::string_view separator_;
};

}  // namespace

void write_json(const Report& report, Sink& out) {
  out << R"({"results":[)";
  ListWriter results(out);
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) {
      results.add({{"student", student.name},
                   {"exercise", report.exercises[result.exercise].name},
                   {"file", unless_empty(result.file)},
                   {"verdict", verdict_name(result.grade.verdict)},
                   {"score", points_value(result.grade.score)},
                   {"points", points_value(result.points)},
                   {"missing", result.grade.missing},
                   {"extra", result.grade.extra},
                   {"input", result.grade.input},
                   {"feedback", result.grade.feedback}});
    }
  }
  out << R"(],"warnings":[)";
  ListWriter warnings(out);
  const auto add_notices = [&](const Value& student, const std::vector<Report::Notice>& notices) {
    for (const Report::Notice& notice : notices) {
      warnings.add({{"student", student}, {"file", unless_empty(notice.file)}, {"message", notice.message}});
    }
  };
  add_notices(Value(), report.notices);
  for (const Report::Student& student : report.students) add_notices(student.name, student.notices);
  out << "]}\n";
}

void write_gradescope(const Report& report, Sink& out) {
  std::vector<std::string> notices;
  for (const Report::Notice* notice : all_notices(report)) notices.push_back(notice_line(*notice));
  out << R"({"score":)" << points_value(tally_of(report).score).json() << R"(,"output":)"
      << Value(joined(notices, "\n")).json() << R"(,"output_format":"text","tests":[)";
  ListWriter tests(out);
  for (const Report::Student& student : report.students) {
    for (const Report::Result& result : student.results) {
      tests.add({{"name", test_name(report, student, result)},
                 {"name_format", "text"},
                 {"score", points_value(result.grade.score)},
                 {"max_score", points_value(result.points)},
                 {"status", result.grade.passes() ? "passed" : "failed"},
                 {"output", joined(result_lines(result), "\n")},
                 {"output_format", "text"}});
    }
  }
  out << "]}\n";
}

}  // namespace af::reports
