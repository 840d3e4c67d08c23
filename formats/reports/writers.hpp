#pragma once

#include "formats/reports/report.hpp"

// The writers behind `write_report`, and the phrases that they share.
namespace af::reports {

void write_text(const Report& report, Sink& out);
void write_json(const Report& report, Sink& out);
void write_gradebook(const Report& report, Sink& out);
void write_html(const Report& report, Sink& out);
void write_junit(const Report& report, Sink& out);
void write_tap(const Report& report, Sink& out);
void write_gradescope(const Report& report, Sink& out);
void write_github(const Report& report, Sink& out);

/// `7.5/10`
std::string fraction(double score, double points);
/// `wrong, 7.5/10`
std::string outcome(const Report::Result& result);
/// `3 correct, 1 wrong`
std::string verdict_counts(const Tally& tally);
/// The exercise, after the student if there are several.
std::string test_name(const Report& report, const Report::Student& student, const Report::Result& result);
/// `file: message`, printable and on one line.
std::string notice_line(const Report::Notice& notice);
/// The outcome and the feedback, a printable line each.
std::vector<std::string> result_lines(const Report::Result& result);

}  // namespace af::reports
