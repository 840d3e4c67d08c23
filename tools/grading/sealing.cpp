#include "formats/course/exercise_file.hpp"
#include "formats/yaml/as_json.hpp"
#include "libauto/course/grading/seal.hpp"
#include "tools/grading/assignment.hpp"
#include "tools/grading/grading.hpp"

namespace af::cli {

void seal_operand(Tool& tool) {
  if (tool.operands().size() > 1) throw Error(tr("--seal takes one exercise"));
  if (!tool.output_format().empty() && !tool.json())
    throw Error(tr("a sealed exercise is written as YAML or JSON"));
  const Source source = tool.open(tool.take_operand());
  const Exercise exercise = load_exercise(tool, source);
  std::string text;
  try {
    text = write_exercise(seal(exercise, tool.budget()), tool.write_options());
  } catch (const Error& error) {
    throw exercise_fault(error, source.name());
  }
  tool.out() << (tool.json() ? yaml::as_json(text) : text);
}

}  // namespace af::cli
