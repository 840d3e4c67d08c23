// JUnit's XML, as GitLab and Jenkins read it: a suite for each student, and a case for each exercise.
#include <pugixml.hpp>

#include "formats/document/escape.hpp"
#include "formats/reports/writers.hpp"
#include "libauto/core/text.hpp"

namespace af::reports {
namespace {

class SinkXmlWriter final : public pugi::xml_writer {
 public:
  explicit SinkXmlWriter(Sink& out) : out_(out) {}
  void write(const void* data, std::size_t size) override {
    out_ << std::string_view(static_cast<const char*>(data), size);
  }

 private:
  Sink& out_;
};

/// XML has no way to write most control characters, so all text goes through `printable`.
void set_attribute(pugi::xml_node node, const char* key, std::string_view value) {
  node.append_attribute(key).set_value(printable(value).c_str());
}

std::size_t failure_count(const Tally& tally) {
  return tally.results - tally.passed() - tally.count(Verdict::kUndecided);
}

void add_case(pugi::xml_node suite, const Report& report, const Report::Student& student,
              const Report::Result& result) {
  pugi::xml_node test = suite.append_child("testcase");
  set_attribute(test, "classname", student.name);
  set_attribute(test, "name", report.exercises[result.exercise].name);
  if (!result.file.empty()) set_attribute(test, "file", result.file);
  const bool undecided = result.grade.verdict == Verdict::kUndecided;
  pugi::xml_node details = test.append_child(result.grade.passes() ? "system-out"
                                             : undecided           ? "error"
                                                                   : "failure");
  if (!result.grade.passes()) {
    set_attribute(details, "type", verdict_name(result.grade.verdict));
    set_attribute(details, "message", outcome(result));
  }
  details.text().set(joined(result_lines(result), "\n").c_str());
}

void write_suite(const Report& report, const Report::Student& student, Sink& out) {
  const Tally tally = tally_of(student);
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuite");
  set_attribute(suite, "name", student.name);
  suite.append_attribute("tests") = tally.results;
  suite.append_attribute("failures") = failure_count(tally);
  suite.append_attribute("errors") = tally.count(Verdict::kUndecided);
  for (const Report::Result& result : student.results) add_case(suite, report, student, result);
  std::string notices;
  for (const Report::Notice& notice : student.notices) notices += notice_line(notice) + "\n";
  if (!notices.empty()) suite.append_child("system-err").text().set(notices.c_str());
  SinkXmlWriter writer(out);
  suite.print(writer, "  ", pugi::format_default, pugi::encoding_utf8, 1);
}

}  // namespace

void write_junit(const Report& report, Sink& out) {
  const Tally tally = tally_of(report);
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      << filled("<testsuites name=\"afgrade\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n", tally.results,
                failure_count(tally), tally.count(Verdict::kUndecided));
  for (const Report::Student& student : report.students) write_suite(report, student, out);
  if (!report.notices.empty()) write_suite(report, {"afgrade", {}, report.notices}, out);
  out << "</testsuites>\n";
}

}  // namespace af::reports
