#include <algorithm>
#include <charconv>
#include <filesystem>

#include "formats/course/exercise_file.hpp"
#include "formats/io.hpp"
#include "formats/yaml/kinds.hpp"
#include "formats/yaml/yaml.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

using yaml::Node;

class ExerciseReader {
 public:
  ExerciseReader(const Source& source, ReadOptions options, std::vector<Diagnostic>& warnings)
      : options_(std::move(options)), input_{source, options_, warnings} {
    options_.format.clear();
  }

  Exercise read() {
    root_ = yaml::parse(input_, input_.text());
    const Node* kind = root_.is_map() ? root_.find("kind") : nullptr;
    if (kind == nullptr || kind->text != "exercise") {
      throw input_.error(kind != nullptr ? kind->where : root_.where, tr("this is not an exercise"),
                         tr("an exercise has the line 'kind: exercise'"));
    }
    yaml::check_keys(
        input_, root_,
        {"kind", "format", "student", "type", "language", "statement", "alphabet", "given", "solution",
         "sealed", "answer", "require", "points", "tests", "max_length", "feedback", "partial_credit"});
    if (const Node* format = root_.find("format"); format != nullptr && number(*format, "format") != 1) {
      throw input_.error(format->where, tr("this exercise is for a later version of aftools"));
    }
    exercise_.name = text("name");
    exercise_.student = text("student");
    exercise_.type = text("type");
    exercise_.language = text("language");
    exercise_.statement = text("statement");
    read_objects();
    read_demands();
    read_scoring();
    symbols_ = symbols_of(exercise_);
    if (const Node* tests = value("tests")) {
      yaml::check_keys(input_, *tests, {"accept", "reject", "output"});
      exercise_.tests = labelled_words(*tests);
    }
    if (const Node* sealed = value("sealed")) read_seal(*sealed);
    return std::move(exercise_);
  }

 private:
  const Node* value(std::string_view key) const {
    const Node* node = root_.find(key);
    return node == nullptr || node->is_empty() ? nullptr : node;
  }

  std::string text(std::string_view key) const {
    const Node* node = value(key);
    return node == nullptr ? "" : std::string(yaml::scalar_of(input_, *node, key).text);
  }

  /// The names in a list, or between the commas of one scalar.
  std::vector<std::pair<std::string, std::string_view>> names(std::string_view key) const {
    std::vector<std::pair<std::string, std::string_view>> found;
    const Node* node = value(key);
    if (node == nullptr) return found;
    for (const auto& token : yaml::scalars_of(input_, *node, key)) {
      for (const std::string_view name : split(token.text, ','))
        found.emplace_back(trimmed(name), token.where);
    }
    return found;
  }

  std::uint64_t number(const Node& node, std::string_view key) const {
    yaml::scalar_of(input_, node, key);
    std::uint64_t parsed = 0;
    const char* const end = node.text.data() + node.text.size();
    const auto result = std::from_chars(node.text.data(), end, parsed);
    if (result.ec != std::errc() || result.ptr != end)
      throw input_.error(node.where, tr("'{}' must be a whole number", key));
    return parsed;
  }

  std::uint32_t one_of(const std::string& name, std::string_view where, std::string_view key,
                       const Names& known) const {
    const std::uint32_t index = known.find(ascii_lower(name));
    if (index != kNone) return index;
    const std::string near = nearest_name(name, known);
    throw input_.error(where, tr("'{}' cannot be '{}'", key, shortened(name)),
                       near.empty() ? tr("write one of {}", joined(known.list(), ", ")) : did_you_mean(near));
  }

  /// Runs `action`, and gives its errors that have no place that of `where`.
  template <class Action>
  auto at(std::string_view where, Action action) const {
    try {
      return action();
    } catch (const Error& error) {
      if (error.diagnostic.position.line != 0) throw;
      throw input_.error(where, error.diagnostic.message, error.diagnostic.hint);
    }
  }

  /// A mapping; the path of a file; or the text of an object, if it cannot be a mistyped path.
  Object object(const Node& node, std::string_view key) const {
    if (node.is_map()) return yaml::object_of(input_, node);
    yaml::scalar_of(input_, node, key);
    const auto path = std::filesystem::path(input_.source.name()).parent_path() / node.text;
    std::error_code ignored;
    if (std::filesystem::is_regular_file(path, ignored)) {
      return read_object(Source::from_file(path.string()), options_, input_.warnings);
    }
    if (node.text.find_first_of("\n*|>") == std::string::npos && node.text.find("→") == std::string::npos) {
      throw input_.error(node.where, tr("there is no file '{}' beside the exercise", shortened(node.text)),
                         tr("an expression is written {{kind: regex, expression: …}}"));
    }
    try {
      return read_object(Source(filled("{} ({})", input_.source.name(), key), node.text), options_,
                         input_.warnings);
    } catch (const Error& error) {
      // In a text of several lines, its own line says more.
      if (node.text.find('\n') != std::string::npos) throw;
      throw input_.error(node.where, error.diagnostic.message, error.diagnostic.hint);
    }
  }

  void read_objects() {
    exercise_.alphabet = merged(yaml::declared_names(input_, root_, "alphabet"), options_.alphabet);
    options_.known_symbols = merged(options_.known_symbols, exercise_.alphabet);
    options_.alphabet = {};
    if (const Node* given = value("given"); given != nullptr && given->is_list()) {
      for (const Node& item : given->items) exercise_.given.push_back(object(item, "given"));
    } else if (given != nullptr) {
      exercise_.given.push_back(object(*given, "given"));
    }
    if (const Node* solution = value("solution")) {
      exercise_.solution = object(*solution, "solution");
      add_symbols(*exercise_.solution, exercise_.alphabet);
    }
  }

  void read_demands() {
    const Names kinds{"dfa", "nfa", "regex", "equations", "grammar", "pda", "tm", "mealy", "moore"};
    for (const auto& [name, where] : names("answer")) {
      exercise_.answer.push_back(
          kind_named(kinds[one_of(name, where, "answer", kinds)]).value_or(Kind::kNfa));
    }
    for (const auto& named : names("require")) {
      exercise_.require.push_back(at(named.second, [&] { return Requirement::parse(named.first); }));
    }
    if (const Node* length = value("max_length")) exercise_.max_length = number(*length, "max_length");
  }

  void read_scoring() {
    constexpr double kMostPoints = 1e6;
    if (const Node* points = value("points")) {
      std::string typed = text("points");
      std::replace(typed.begin(), typed.end(), ',', '.');
      char* end = nullptr;
      exercise_.points = std::strtod(typed.c_str(), &end);
      if (typed.empty() || *end != '\0' || !(exercise_.points >= 0 && exercise_.points <= kMostPoints)) {
        throw input_.error(points->where,
                           tr("'points' must be a number from 0 to {}", show_points(kMostPoints)));
      }
    }
    if (const Node* level = value("feedback")) {
      exercise_.feedback = static_cast<FeedbackLevel>(
          one_of(text("feedback"), level->where, "feedback", {"verdict", "counterexample", "hints"}));
    }
    if (const Node* credit = value("partial_credit")) {
      exercise_.partial_credit = one_of(text("partial_credit"), credit->where, "partial_credit",
                                        {"true", "false", "yes", "no", "on", "off"}) %
                                     2 ==
                                 0;
    }
  }

  /// A word as typed, or the list of its symbols.
  Spelling word(const Node& node, const Alphabet& alphabet) const {
    Spelling symbols;
    if (node.is_list()) {
      for (const auto& token : yaml::scalars_of(input_, node, "tests")) symbols.emplace_back(token.text);
    } else if (!node.is_empty()) {
      yaml::scalar_of(input_, node, "tests");
      symbols = at(node.where, [&] { return split_word(node.text, alphabet); });
    }
    return symbols;
  }

  std::vector<Spelling> words(const Node* node) const {
    std::vector<Spelling> found;
    if (node == nullptr || node->is_empty()) return found;
    if (!node->is_list()) {
      yaml::scalar_of(input_, *node, "tests");
      if (node->text.find(',') != std::string::npos && !symbols_.contains(",")) {
        throw input_.error(node->where, tr("several words need brackets"),
                           tr("write [{}]", shortened(node->text)));
      }
      return {word(*node, symbols_)};
    }
    for (const Node& item : node->items) found.push_back(word(item, symbols_));
    return found;
  }

  LabelledWords labelled_words(const Node& map) const {
    LabelledWords found{words(map.find("accept")), words(map.find("reject")), {}};
    const Node* output = map.find("output");
    if (output == nullptr || output->is_empty()) return found;
    if (!output->is_map()) throw input_.error(output->where, tr("'output' must map each word to its output"));
    for (const yaml::Entry& entry : output->entries)
      found.output.emplace_back(word(entry.key, symbols_), word(entry.value, {}));
    return found;
  }

  void read_seal(const Node& map) {
    yaml::check_keys(input_, map, {"version", "sha256", "statement_sha256", "accept", "reject", "output"});
    if (exercise_.solution)
      throw input_.error(map.where, tr("an exercise has 'solution' or 'sealed', but not both"));
    const Node& version = yaml::required(input_, map, "version");
    if (number(version, "version") != Seal::kVersion) {
      throw input_.error(version.where, tr("this exercise is for a later version of aftools"));
    }
    exercise_.sealed =
        Seal{digest(map.find("sha256")), digest(map.find("statement_sha256")), labelled_words(map)};
  }

  std::string digest(const Node* node) const {
    if (node == nullptr) return {};
    if (node->text.size() != 64 || node->text.find_first_not_of("0123456789abcdef") != std::string::npos) {
      throw input_.error(node->where, tr("the seal is damaged"), tr("make it again with afgrade --seal"));
    }
    return node->text;
  }

  ReadOptions options_;
  Input input_;
  Node root_;
  Exercise exercise_;
  Alphabet symbols_;
};

}  // namespace

bool looks_like_exercise(std::string_view text) {
  for (std::size_t at = text.find("kind"); at != std::string_view::npos; at = text.find("kind", at + 1)) {
    const std::size_t value = text.find_first_not_of("\"': \t", at + 4);
    if (value == std::string_view::npos || !text.substr(value).starts_with("exercise")) continue;
    const std::size_t before = at == 0 ? std::string_view::npos : text.find_last_not_of("\"' \t", at - 1);
    if (before == std::string_view::npos ||
        std::string_view("\n{,").find(text[before]) != std::string_view::npos)
      return true;
  }
  return false;
}

Exercise read_exercise(const Source& source, const ReadOptions& options, std::vector<Diagnostic>& warnings) {
  try {
    Exercise exercise = ExerciseReader(source, options, warnings).read();
    for (Diagnostic& warning : warnings) source.locate(warning);
    return exercise;
  } catch (Error& error) {
    source.locate(error.diagnostic);
    throw;
  }
}

}  // namespace af
