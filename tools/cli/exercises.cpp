#include "tools/cli/exercises.hpp"

#include "formats/course/exercise_file.hpp"
#include "formats/document/render.hpp"
#include "formats/yaml/as_json.hpp"

namespace af::cli {

LanguageUnlessAsked::LanguageUnlessAsked(const Tool& tool, std::string_view language) {
  if (!tool.given("lang")) set_language(language);
}

Exercise exercise_in(Tool& tool, const Source& source) {
  std::vector<Diagnostic> warnings;
  Exercise exercise = read_exercise(source, tool.read_options(), warnings);
  for (const Diagnostic& warning : warnings) tool.warn(warning);
  return exercise;
}

void write_exercises(Tool& tool, const std::vector<Exercise>& exercises, const SheetOptions& options) {
  std::string_view format = tool.json() ? "json" : std::string_view(tool.output_format());
  if (format.empty()) format = document_format_for_path(tool.output_path());
  if (format.empty()) format = format_for_path(tool.output_path(), Kind::kDfa);
  if (format.empty()) format = exercises.size() == 1 && !options.solutions ? "yaml" : "text";

  if (format == "text" || format == "markdown" || format == "html" || format == "latex") {
    const LanguageUnlessAsked language(tool, exercises.front().language);
    write_document(exercise_sheet(exercises, options, tool.budget()), format, tool.out());
  } else if (exercises.size() == 1 && (format == "yaml" || format == "json")) {
    const std::string text = write_exercise(exercises.front(), tool.write_options());
    tool.out() << (format == "yaml" ? text : yaml::as_json(text));
  } else {
    throw Error(tr("a sheet of exercises cannot be written as '{}'", format),
                tr("its formats are text, markdown, html and latex; pdflatex makes a PDF of the last"));
  }
}

}  // namespace af::cli
