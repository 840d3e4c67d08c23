#include "libauto/course/sheet.hpp"

#include <algorithm>

#include "libauto/explain/object_blocks.hpp"

namespace af {
namespace {

constexpr int kDeepestHeading = 3;

bool is_same_figure(const Document::Block& first, const Document::Block& second) {
  const auto* one = std::get_if<Document::Figure>(&first);
  const auto* other = std::get_if<Document::Figure>(&second);
  const auto same_node = [](const Diagram::Node& a, const Diagram::Node& b) {
    return a.label == b.label && a.start == b.start && a.accepting == b.accepting;
  };
  const auto same_arrow = [](const Diagram::Arrow& a, const Diagram::Arrow& b) {
    return a.source == b.source && a.target == b.target && a.labels == b.labels;
  };
  return one != nullptr && other != nullptr && one->caption.plain().empty() &&
         std::ranges::equal(one->diagram.nodes, other->diagram.nodes, same_node) &&
         std::ranges::equal(one->diagram.arrows, other->diagram.arrows, same_arrow);
}

/// The worked solution as a part of the exercise that begins at block `first`: with its headings a level
/// down, and without drawing again what the question or an earlier stage drew.
void add_solution(Document& sheet, std::ptrdiff_t first, const Exercise& exercise, Budget& budget) {
  Document worked;
  explain_solution(worked, exercise, budget);
  sheet.heading(tr("Solution"), 2);
  for (Document::Block& block : worked.blocks) {
    if (auto* heading = std::get_if<Document::Heading>(&block)) heading->level = kDeepestHeading;
    const auto repeats = [&](const Document::Block& shown) { return is_same_figure(block, shown); };
    if (std::none_of(sheet.blocks.begin() + first, sheet.blocks.end(), repeats))
      sheet.blocks.push_back(std::move(block));
  }
}

void add_question(Document& sheet, const Exercise& exercise, std::size_t number) {
  const std::string points =
      exercise.points == 1 ? tr("1 point") : tr("{} points", show_points(exercise.points));
  sheet.heading(tr("Exercise {} ({})", number, points));
  if (!exercise.statement.empty()) sheet.paragraph(exercise.statement);
  for (const Object& given : exercise.given) show_object(sheet, given);
  if (!exercise.student.empty() && !exercise.name.empty()) {
    sheet.note(say(msg("Call the file with your answer {}, with any extension."),
                   {Text(exercise.name, Text::Style::kCode)}));
  }
}

}  // namespace

Document exercise_sheet(const std::vector<Exercise>& exercises, const SheetOptions& options, Budget& budget) {
  Document sheet;
  sheet.title = !options.title.empty() ? options.title
                : options.solutions    ? tr("Worked solutions")
                                       : tr("Exercises");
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
    const auto first = std::ssize(sheet.blocks);
    add_question(sheet, exercise, ++number);
    if (options.solutions) add_solution(sheet, first, exercise, budget);
  }
  return sheet;
}

}  // namespace af
