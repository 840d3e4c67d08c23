#include "tools/grading/assignment.hpp"

#include <algorithm>
#include <deque>

#include "formats/course/exercise_file.hpp"
#include "tools/cli/exercises.hpp"
#include "tools/grading/workers.hpp"

namespace af::cli {
namespace {

struct SetExercise {
  std::string file;
  std::string column;
  Exercise exercise;
};

bool may_be_exercise(std::string_view path) {
  const std::string extension = name_extension(path);
  return extension == ".yaml" || extension == ".yml" || extension == ".json";
}

/// One whose `kind` is mistyped must give an error, and not vanish from the gradebook.
bool is_meant_as_exercise(std::string_view text) {
  const auto has_key = [&](const std::string& key) {
    return text.starts_with(key) || text.find("\n" + key) != std::string_view::npos;
  };
  return looks_like_exercise(text) || has_key("solution:") || has_key("statement:") || has_key("sealed:");
}

SetExercise set_exercise(Tool& tool, const Source& source) {
  Exercise exercise = load_exercise(tool, source);
  // The file of a personal exercise is called after the student, and a stream has no name worth the name.
  const bool own_name =
      !exercise.student.empty() || source.name() == "<stdin>" || source.name().starts_with("/dev/");
  std::string column = own_name ? (exercise.name.empty() ? exercise.type : exercise.name) : "";
  if (column.empty() && !exercise.student.empty())
    column = folder_name(source.name().substr(0, source.name().rfind('/') + 1) + ".");
  if (column.empty()) column = name_stem(source.name());
  return {source.name(), std::move(column), std::move(exercise)};
}

std::vector<SetExercise> exercises_under(Tool& tool, const std::string& root,
                                         const std::vector<std::string>& answer_paths) {
  std::vector<std::string> answers(answer_paths.size());
  std::transform(answer_paths.begin(), answer_paths.end(), answers.begin(), real_path);
  const auto holds_answers = [&](const std::string& folder) {
    const std::string real = real_path(folder);
    return std::any_of(answers.begin(), answers.end(),
                       [&](const std::string& path) { return lies_within(path, real); });
  };
  std::vector<SetExercise> found;
  for (std::deque<std::string> waiting{root}; !waiting.empty(); waiting.pop_front()) {
    for (const FolderEntry& entry : list_folder(waiting.front())) {
      const std::string path = path_in(waiting.front(), entry.name);
      if (entry.name.starts_with('.') || entry.type == FolderEntry::Type::kOther) continue;
      if (entry.type == FolderEntry::Type::kFolder) {
        if (!holds_answers(path)) waiting.push_back(path);
      } else if (may_be_exercise(path)) {
        const Source source = Source::from_file(path);
        if (is_meant_as_exercise(source.text())) found.push_back(set_exercise(tool, source));
      }
    }
  }
  if (found.empty()) {
    throw exercise_fault(
        Error(tr("this folder holds no exercise"), tr("an exercise has the line 'kind: exercise'")), root);
  }
  return found;
}

/// The distinct ones that are not empty, in their natural order.
template <class Name>
Names names_among(const std::vector<SetExercise>& exercises, Name name_of) {
  std::vector<std::string> all(exercises.size());
  std::transform(exercises.begin(), exercises.end(), all.begin(), name_of);
  std::sort(all.begin(), all.end(), naturally_before);
  Names names;
  for (const std::string& name : all) {
    if (!name.empty()) names.intern(name);
  }
  return names;
}

void lay_out_versions(Assignment& assignment, const std::vector<SetExercise>& exercises) {
  const Names columns = names_among(exercises, [](const SetExercise& one) { return one.column; });
  const Names roster = names_among(exercises, [](const SetExercise& one) { return one.exercise.student; });
  for (const std::string& name : columns.list()) assignment.columns.push_back({name});
  assignment.column_names = NameMatcher(columns.list());
  assignment.roster = roster.list();
  assignment.roster_names = NameMatcher(assignment.roster);
  assignment.versions_for.assign(roster.size() + 1, std::vector<std::uint32_t>(columns.size(), kNone));
  for (std::uint32_t version = 0; version < exercises.size(); ++version) {
    const auto& [file, name, exercise] = exercises[version];
    const std::uint32_t column = columns.find(name);
    std::uint32_t& slot =
        assignment.versions_for[std::min(roster.find(exercise.student), roster.size())][column];
    if (slot != kNone) {
      throw exercise_fault(Error(tr("the exercise '{}' is also in {}", name, exercises[slot].file),
                                 tr("rename one of them, or move it out of the folder")),
                           file);
    }
    slot = version;
    if (exercise.student.empty()) assignment.columns[column].statement = exercise.statement;
  }
  for (std::vector<std::uint32_t>& versions : assignment.versions_for) {
    for (std::size_t column = 0; column < versions.size(); ++column) {
      if (versions[column] == kNone) versions[column] = assignment.versions_for.back()[column];
    }
  }
}

}  // namespace

Assignment read_assignment(Tool& tool, const Operand& operand, const AssignmentOptions& options) {
  Assignment assignment;
  std::vector<SetExercise> exercises;
  if (!operand.is_expression && is_folder(operand.text)) {
    assignment.folder = real_path(operand.text);
    exercises = exercises_under(tool, operand.text, options.answer_paths);
  } else {
    exercises.push_back(set_exercise(tool, tool.open(operand)));
    exercises.front().exercise.student.clear();  // whoever names this one file means it for the answers given
  }
  lay_out_versions(assignment, exercises);

  std::vector<std::optional<Grader>> graders(exercises.size());
  const Budget limits(tool.budget().max_states(), tool.budget().max_steps());
  for_each_index(exercises.size(), options.jobs, [&](std::size_t at) {
    Exercise& exercise = exercises[at].exercise;
    exercise.feedback = options.feedback.value_or(exercise.feedback);
    try {
      graders[at].emplace(std::move(exercise), limits);
    } catch (const Error& error) {
      throw exercise_fault(error, exercises[at].file);
    }
  });
  for (const std::optional<Grader>& grader : graders) {
    if (grader) assignment.versions.push_back(*grader);
  }
  return assignment;
}

Exercise load_exercise(Tool& tool, const Source& source) {
  try {
    return exercise_in(tool, source);
  } catch (const Error& error) {
    throw exercise_fault(error, source.name());
  }
}

Error exercise_fault(Error error, const std::string& file) {
  error.cause = Error::Cause::kBadInput;
  if (error.diagnostic.position.file.empty()) error.diagnostic.position.file = file;
  return error;
}

bool is_exercise_copy(const HandedFile& file, std::string_view bytes) {
  return may_be_exercise(file.own_name) && looks_like_exercise(bytes);
}

bool is_exercise_copy(const HandedFile& file) {
  try {
    return may_be_exercise(file.own_name) && looks_like_exercise(read_handed_file(file, kDefaultAnswerBytes));
  } catch (const Error&) {
    return false;
  }
}

}  // namespace af::cli
