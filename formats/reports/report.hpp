#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/sink.hpp"
#include "libauto/course/grading/result.hpp"

namespace af {

/// What a run of the grader found, for people and for other programs.
struct Report {
  struct Column {
    std::string name;
    std::string statement = {};  ///< "" if students have different ones
  };
  struct Result {
    std::uint32_t exercise = 0;  ///< an index into `exercises`
    std::uint32_t version = 0;   ///< the same for answers to the same question; personal exercises differ
    double points = 0;
    std::string file = {};  ///< "" if there is none
    Grade grade = {};
    std::size_t line = 0;     ///< where reading the file failed, or 0
    std::string figure = {};  ///< from `answer_as_html`, where the report will be a page
  };
  /// A file that was not graded, or something else that the teacher should look into.
  struct Notice {
    std::string file;
    std::string message;
  };
  struct Student {
    std::string name;
    std::vector<Result> results = {};  ///< in the order of `exercises`, of which some may not be set for them
    std::vector<Notice> notices = {};
  };

  std::vector<Column> exercises;
  std::vector<Student> students;
  std::vector<Notice> notices = {};  ///< those about no student
};

/// Sums over results.
struct Tally {
  void add(const Report::Result& result);
  std::size_t count(Verdict verdict) const { return verdicts[static_cast<std::size_t>(verdict)]; }
  std::size_t passed() const { return count(Verdict::kCorrect) + count(Verdict::kAgrees); }

  double score = 0;
  double points = 0;
  std::size_t results = 0;
  std::array<std::size_t, 6> verdicts{};
};
Tally tally_of(const Report::Student& student);
Tally tally_of(const Report& report);

/// Never translated: `correct`, `agrees`, …
std::string_view verdict_name(Verdict verdict);
/// The class's notices, then each student's.
std::vector<const Report::Notice*> all_notices(const Report& report);

/// `text`, `json`, `csv`, …
std::vector<std::string> report_formats();
/// The one that the extension of `path` asks for, or "".
std::string_view report_format_for_path(std::string_view path);
void write_report(const Report& report, std::string_view format, Sink& out);

/// An answer's diagram, or its table without Graphviz, or its formulas. Any thread may call it.
std::string answer_as_html(const Object& answer);

}  // namespace af
