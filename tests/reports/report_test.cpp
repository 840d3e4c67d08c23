#include "formats/reports/report.hpp"

#include <gtest/gtest.h>

#include "formats/io.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// One wrong answer, with `text` wherever a student has a say.
std::string report_with(const std::string& text, std::string_view format) {
  const Grade grade{Verdict::kWrong, 0.1, Spelling{text}, {}, {text}, "mistake"};
  const Report::Student student{text, {{0, 0, 1, text, grade}}, {{text, text}}};
  StringSink out;
  write_report({{{"q1"}}, {student, {"student02"}}}, format, out);
  return out.take();
}

TEST(Reports, HoldNoControlCharactersOrStrayBytes) {
  const std::string text("a\0b\x1B[2J\r\xFF\n", 10);
  for (const std::string& format : report_formats()) {
    const std::string report = report_with(text, format);
    EXPECT_EQ(report.find_first_of(std::string("\0\x1B\r\xFF", 4)), std::string::npos) << format;
    EXPECT_EQ(split(report, '\n').size(), split(report_with("plain", format), '\n').size()) << format;
  }
}

TEST(Reports, HoldNoMarkupOfTheStudents) {
  for (const char* format : {"html", "junit"}) {
    EXPECT_EQ(report_with("\"><script>]]>", format).find("<script"), std::string::npos) << format;
  }
  const Object machine =
      read_object("kind: dfa\nstart: '<script>'\naccept: []\ntransitions: {'<script>': {a: '<script>'}}");
  EXPECT_EQ(answer_as_html(machine).find("<script"), std::string::npos);
  EXPECT_NE(answer_as_html(machine).find("&lt;script&gt;"), std::string::npos);
}

TEST(Reports, AGradebookHoldsNoFormula) {
  const auto row = [](const std::string& name) {
    return std::string(split(report_with(name, "csv"), '\n')[1]);
  };
  EXPECT_EQ(row("=1+1"), "\"'=1+1\",0.1,0.1");
  EXPECT_EQ(row(" @A1"), "\"' @A1\",0.1,0.1");
  EXPECT_EQ(row("a,\"b\""), "\"a,\"\"b\"\"\",0.1,0.1");
  EXPECT_EQ(split(report_with("a", "csv"), '\n')[2], "student02,,0");
}

TEST(Reports, ANameIsNoDirectiveOrCommand) {
  EXPECT_EQ(split(report_with("a\\# TODO", "tap"), '\n')[2], "not ok 1 - a\\\\\\# TODO: q1");
  EXPECT_EQ(split(report_with("a::b,%", "github"), '\n')[0],
            "::error file=a%3A%3Ab%2C%25,line=1,title=a%3A%3Ab%2C%25%3A q1::wrong, 0.1/1%0Aa::b,%25");
}

}  // namespace
}  // namespace af
