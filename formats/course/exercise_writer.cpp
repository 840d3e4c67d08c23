
#include "formats/course/exercise_file.hpp"
#include "formats/yaml/yaml.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// `[a, b]`, on as many lines as it takes.
std::string flow_list(const std::vector<std::string>& items) {
  constexpr std::size_t kWidth = 90;
  std::string text = "[";
  std::size_t line_start = 0;
  for (const std::string& item : items) {
    if (&item != items.data()) {
      const bool breaks = text.size() - line_start + item.size() > kWidth;
      text += breaks ? ",\n    " : ", ";
      if (breaks) line_start = text.size();
    }
    text += item;
  }
  return text + "]";
}

std::string scalar_list(std::vector<std::string> names) {
  for (std::string& name : names) name = yaml_scalar(name);
  return flow_list(names);
}

/// As people type it, if that reads back the same; else the list of its symbols.
std::string word_text(const Spelling& word, const Alphabet& alphabet) {
  if (word.empty()) return "\"\"";
  const std::string typed = show_word(word, alphabet);
  try {
    if (split_word(typed, alphabet) == word) return yaml_scalar(typed);
  } catch (const Error&) {
    return scalar_list(word);
  }
  return scalar_list(word);
}

std::string labelled_text(const LabelledWords& words, const Alphabet& alphabet) {
  std::string text;
  const auto add_list = [&](std::string_view key, const std::vector<Spelling>& list) {
    std::vector<std::string> items;
    items.reserve(list.size());
    for (const Spelling& word : list) items.push_back(word_text(word, alphabet));
    if (!items.empty()) text += filled("  {}: {}\n", key, flow_list(items));
  };
  add_list("accept", words.accept);
  add_list("reject", words.reject);
  if (!words.output.empty()) text += "  output:\n";
  for (const auto& [input, output] : words.output) {
    const std::string key = word_text(input, alphabet);
    const bool plain_key = key.size() < 1000 && !key.starts_with('[');
    text += filled(plain_key ? "    {}: {}\n" : "    ? {}\n    : {}\n", key, word_text(output, {}));
  }
  return text;
}

std::string given_text(const std::vector<Object>& given, const WriteOptions& options) {
  if (given.empty()) return {};
  if (given.size() == 1) return "given:\n" + yaml::nested_text(given[0], 2, options);
  std::string text = "given:\n";
  for (const Object& object : given) text += yaml::nested_text(object, 4, options).replace(2, 1, "-");
  return text;
}

}  // namespace

std::string write_exercise(const Exercise& exercise, const WriteOptions& options) {
  std::string text = "kind: exercise\n";
  const auto add = [&](std::string_view key, const std::string& value) {
    text += filled("{}: {}\n", key, value);
  };
  const auto add_text = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) add(key, yaml_scalar(value));
  };
  add_text("name", exercise.name);
  add_text("student", exercise.student);
  add_text("type", exercise.type);
  add_text("language", exercise.language);
  add_text("statement", exercise.statement);
  if (!exercise.alphabet.empty()) add("alphabet", scalar_list(exercise.alphabet.list()));
  text += given_text(exercise.given, options);
  if (exercise.solution) text += "solution:\n" + yaml::nested_text(*exercise.solution, 2, options);

  std::vector<std::string> kinds, requirements;
  for (const Kind kind : exercise.answer) kinds.emplace_back(kind_name(kind));
  for (const Requirement& requirement : exercise.require) requirements.push_back(requirement.name());
  if (!kinds.empty()) add("answer", kinds.size() == 1 ? kinds[0] : flow_list(kinds));
  if (!requirements.empty()) add("require", flow_list(requirements));
  add("points", show_points(exercise.points));
  if (exercise.max_length) add("max_length", std::to_string(*exercise.max_length));
  if (exercise.feedback != FeedbackLevel::kHints) {
    add("feedback", exercise.feedback == FeedbackLevel::kVerdict ? "verdict" : "counterexample");
  }
  if (!exercise.partial_credit) add("partial_credit", "false");

  const Alphabet symbols = symbols_of(exercise);
  if (exercise.tests.size() > 0) text += "tests:\n" + labelled_text(exercise.tests, symbols);
  if (exercise.sealed) {
    text += filled("sealed:\n  version: {}\n", Seal::kVersion);
    if (!exercise.sealed->sha256.empty()) {
      text += filled("  sha256: \"{}\"\n  statement_sha256: \"{}\"\n", exercise.sealed->sha256,
                     exercise.sealed->statement_sha256);
    }
    text += labelled_text(exercise.sealed->words, symbols);
  }
  return text;
}

}  // namespace af
