#include "formats/course/exercise_file.hpp"
#include "libauto/explain/pushdown_steps.hpp"
#include "libauto/pushdown/acceptance.hpp"
#include "tools/cli/exercises.hpp"

namespace {

/// `first`, which is already open, and the operands left.
std::vector<af::Exercise> read_exercises(af::cli::Tool& tool, const af::Source& first) {
  std::vector<af::Exercise> exercises{af::cli::exercise_in(tool, first)};
  while (!tool.operands().empty())
    exercises.push_back(af::cli::exercise_in(tool, tool.open(tool.take_operand())));
  return exercises;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afconv", "[FILE | EXERCISE...]",
                     msg("Write the same object in another format, draw it, or print exercises as a sheet."));
  tool.describe(
      msg("With --accept-by, a pushdown automaton is changed to accept the same language in that way."));
  const auto& solutions = tool.flag("solutions", msg("put the worked solutions on a sheet of exercises"));
  const auto& title = tool.text("title", "TEXT", msg("the title of a sheet"));
  tool.example("afconv examples/homework.txt", msg("A table as YAML"));
  tool.example("afconv examples/homework.txt -o homework.svg", msg("A picture"));
  tool.example("afgen minimize --seed 1 | afconv --solutions -o solved.html",
               msg("An exercise and its worked solution"));
  return tool.run(argc, argv, [&] {
    const af::cli::Operand operand = tool.take_operand();
    const af::Source source = tool.open(operand);
    if (!operand.is_expression && af::looks_like_exercise(source.text())) {
      return af::cli::write_exercises(tool, read_exercises(tool, source), {title.value_or(""), solutions});
    }
    if (!tool.operands().empty() || solutions)
      throw af::Error(af::tr("only exercises make a sheet, and {} is none", source.name()));
    af::ReadOptions options = tool.read_options();
    if (operand.is_expression) options.format = "regex";
    af::Object object = tool.load(source, options).object;
    if (auto* pda = std::get_if<af::Pda>(&object); pda != nullptr && options.accept_by) {
      af::Pda converted = af::with_acceptance(*pda, *options.accept_by);
      if (tool.steps() != nullptr) af::explain_acceptance(*tool.steps(), *pda, converted);
      *pda = std::move(converted);
    }
    tool.write(object);
  });
}
