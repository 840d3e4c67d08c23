#include "libauto/course/sheet.hpp"

#include "libauto/explain/object_blocks.hpp"

namespace af {
namespace {

constexpr int kDeepestHeading = 3;

/// The worked solution as a part of its exercise, so with its headings a level down.
void add_solution(Document& sheet, const Exercise& exercise, Budget& budget) {
  Document worked;
  explain_solution(worked, exercise, budget);
  sheet.heading(tr("Solution"), 2);
  for (Document::Block& block : worked.blocks) {
    if (auto* heading = std::get_if<Document::Heading>(&block)) heading->level = kDeepestHeading;
    sheet.blocks.push_back(std::move(block));
  }
}

void add_question(Document& sheet, const Exercise& exercise, std::size_t number) {
  const std::string points = exercise.points == 1 ? tr("1 point") : tr("{} points", show_points(exercise.points));
  sheet.heading(tr("Exercise {} ({})", number, points));
  if (!exercise.statement.empty()) sheet.paragraph(exercise.statement);
  for (const Object& given : exercise.given) show_object(sheet, given);
  if (!exercise.student.empty() && !exercise.name.empty()) {
    sheet.note(say(msg("Call the file with your answer {}, with any extension."), {Text(exercise.name, Text::Style::kCode)}));
  }
}

}  // namespace

Document exercise_sheet(const std::vector<Exercise>& exercises, const SheetOptions& options, Budget& budget) {
  Document sheet;
  sheet.title = !options.title.empty() ? options.title : options.solutions ? tr("Worked solutions") : tr("Exercises");
  std::string student;
  std::size_t number = 0;
  for (const Exercise& exercise : exercises) {
    if (!exercise.student.empty() && exercise.student != student) {
      if (!student.empty()) {
        sheet.page_break();
        number = 0;
      }
      student = exercise.student;
      sheet.paragraph(say(msg("Student: {}"), {Text(student, Text::Style::kStrong)}));
    }
    add_question(sheet, exercise, ++number);
    if (options.solutions) add_solution(sheet, exercise, budget);
  }
  return sheet;
}

}  // namespace af
