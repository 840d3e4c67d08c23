#include "formats/reports/report.hpp"
#include "tools/grading/grading.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afgrade", "EXERCISE ANSWER... | EXERCISE_DIR CLASS_DIR | --seal EXERCISE",
                     msg("Grade answers by their languages, and say what is wrong with them."));
  tool.describe(
      msg("CLASS_DIR has a folder for each student, or is one student's repository. A file answers the "
          "exercise whose name is in its own: student07_q01_B.jff answers q1b.yaml."));
  tool.describe(
      msg("The exit status is 0 if all answers pass, 1 if some do not, and 2 for a fault of an exercise or "
          "of the call. Each answer has its own budget."));
  tool.output_formats(af::report_formats());
  // Lower than in the other tools, as every thread may use all of it.
  tool.default_budget(1'000'000, 200'000'000);
  const auto& seal =
      tool.flag("seal", msg("write a copy of the exercise that still grades but does not hold the solution"));
  const auto& student =
      tool.text("student", "NAME", msg("take all the answers as the work of this one student"));
  const auto& as_class = tool.flag("class", msg("take the folder as a class, whatever it looks like"));
  const auto& shard = tool.text("shard", "K/N", msg("grade only every Nth student, from the Kth on"));
  const auto& feedback = tool.choice("feedback", {"hints", "counterexample", "verdict"},
                                     msg("tell this much, whatever the exercises say"));
  const auto& jobs = tool.number("jobs", msg("grade this many answers at once (default: one for each core)"));
  const auto& most_bytes = tool.number("max-bytes", msg("refuse answers larger than this (default 1048576)"));
  tool.example("afgrade examples/course/exercises/q2.yaml examples/course/submissions/student02/q2.re",
               msg("One answer"));
  tool.example("afgrade examples/course/exercises examples/course/submissions -t csv",
               msg("A class's gradebook"));
  tool.example("afgrade --seal examples/course/exercises/q1.yaml -o sealed.yaml",
               msg("An exercise to put in students' repositories"));
  return tool.run(argc, argv, [&] {
    if (seal) {
      af::cli::seal_operand(tool);
      return af::cli::Exit::kYes;
    }
    const auto level = tool.given("feedback") ? std::optional(feedback) : std::nullopt;
    return af::cli::grade_operands(tool, {student, as_class, shard, level, jobs, most_bytes});
  });
}
