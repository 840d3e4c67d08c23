#include <filesystem>

#include "formats/course/exercise_file.hpp"
#include "formats/course/roster.hpp"
#include "formats/file_sink.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/generate.hpp"
#include "tools/cli/exercises.hpp"

namespace {

af::Difficulty difficulty_named(std::string_view name) {
  if (name == "easy") return af::Difficulty::kEasy;
  return name == "hard" ? af::Difficulty::kHard : af::Difficulty::kMedium;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool(
      "afgen", "TYPE",
      msg("Generate an exercise with its solution, for afgrade to grade and afconv to print."));
  tool.describe(
      msg("TYPE is determinize, minimize, product, regex-to-dfa, dfa-to-regex, grammar-to-nfa, "
          "dfa-to-grammar, design, cnf or gnf. The statement is in English unless --lang says otherwise."));
  const auto& seed = tool.text(
      "seed", "TEXT", msg("any text, such as a student number; the same one gives the same exercise"));
  const auto& difficulty =
      tool.choice("difficulty", {"medium", "easy", "hard"}, msg("how long the worked solution is"));
  const auto& roster =
      tool.text("roster", "FILE",
                msg("write a different exercise for each line of this file, into the folder that -o names"));
  const auto& name = tool.text("name", "TEXT", msg("the name of the exercise, which is its type otherwise"));
  tool.example("afgen minimize --seed 20260117 --difficulty easy", msg("An exercise for one student"));
  tool.example("afgen design --seed quiz1 | afconv -t markdown", msg("One as a sheet"));
  tool.example("afgen determinize --roster examples/course/roster.txt -o quiz && ls quiz",
               msg("One for each student of a class"));
  return tool.run(argc, argv, [&] {
    if (tool.operands().size() != 1)
      throw af::Error(af::tr("name one type of exercise"),
                      af::tr("the types are {}", af::joined(af::exercise_types(), ", ")));
    if (!seed && !roster)
      throw af::Error(af::tr("an exercise needs a seed"),
                      af::tr("give --seed TEXT, or --roster FILE for a class"));
    if (roster && tool.output_path().empty())
      throw af::Error(af::tr("--roster needs a folder to write to"), af::tr("name it with -o"));
    af::ExerciseGenerator generator(tool.take_operand().text, difficulty_named(difficulty),
                                    tool.read_options().alphabet);
    const auto generate = [&](const std::string& text) {
      const af::cli::LanguageUnlessAsked english(tool, "en");
      af::Budget budget_of_one = tool.budget();
      af::Exercise exercise = generator.next(text, budget_of_one);
      exercise.name = name.value_or(exercise.name);
      return exercise;
    };
    if (!roster) {
      const af::Exercise exercise = generate(seed.value_or(""));
      if (tool.steps() != nullptr) af::explain_solution(*tool.steps(), exercise, tool.budget());
      return af::cli::write_exercises(tool, {exercise}, {});
    }
    std::vector<std::pair<std::string, std::string>> files;
    for (const std::string& student : af::read_roster(tool.open({*roster}))) {
      af::Exercise exercise = generate(seed ? *seed + "/" + student : student);
      exercise.student = student;
      files.emplace_back(af::file_name_for(student) + ".yaml",
                         af::write_exercise(exercise, tool.write_options()));
    }
    std::error_code failure;
    std::filesystem::create_directories(tool.output_path(), failure);
    if (failure)
      throw af::Error(af::tr("cannot make the folder '{}': {}", tool.output_path(), failure.message()));
    for (const auto& [file, text] : files) af::write_file(tool.output_path() + "/" + file, text);
  });
}
