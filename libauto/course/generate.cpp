#include "libauto/course/generate.hpp"

#include <array>

#include "libauto/core/text.hpp"
#include "libauto/course/generation/draw.hpp"
#include "libauto/course/generation/fingerprint.hpp"

namespace af {
namespace {

struct ExerciseType {
  std::string_view name;
  std::optional<Exercise> (*draw)(const generation::Draw&);
};

constexpr std::array<ExerciseType, 10> kExerciseTypes = {{
    {"determinize", generation::draw_determinize},
    {"minimize", generation::draw_minimize},
    {"product", generation::draw_product},
    {"regex-to-dfa", generation::draw_regex_to_dfa},
    {"dfa-to-regex", generation::draw_dfa_to_regex},
    {"grammar-to-nfa", generation::draw_grammar_to_nfa},
    {"dfa-to-grammar", generation::draw_dfa_to_grammar},
    {"design", generation::draw_design},
    {"cnf", generation::draw_cnf},
    {"gnf", generation::draw_gnf},
}};

/// Telling renamings apart tries every order of the symbols.
constexpr std::size_t kMostExerciseSymbols = 5;
constexpr std::uint32_t kDrawsBeforeSlack = 20'000;
constexpr std::uint32_t kMostSlack = 8;
constexpr double kGeneratedPoints = 10;

}  // namespace

std::vector<std::string> exercise_types() {
  std::vector<std::string> names;
  names.reserve(kExerciseTypes.size());
  for (const ExerciseType& type : kExerciseTypes) names.emplace_back(type.name);
  return names;
}

ExerciseGenerator::ExerciseGenerator(std::string_view type, Difficulty difficulty, Alphabet alphabet)
    : difficulty_(difficulty), alphabet_(std::move(alphabet)) {
  Names names;
  for (const ExerciseType& known : kExerciseTypes) names.intern(known.name);
  type_ = names.find(type);
  if (type_ == kNone) {
    const std::string nearest = nearest_name(type, names);
    throw Error(tr("there is no type of exercise '{}'", shortened(type)),
                nearest.empty() ? tr("the types are {}", joined(names.list(), ", ")) : did_you_mean(nearest));
  }
  if (alphabet_.size() == 1 || alphabet_.size() > kMostExerciseSymbols) {
    throw Error(tr("an exercise needs an alphabet of 2 to {} symbols", kMostExerciseSymbols));
  }
}

Exercise ExerciseGenerator::next(std::string_view seed, Budget& budget) {
  const ExerciseType& type = kExerciseTypes.at(type_);
  Random random(std::string(type.name) + "\n" + composed(seed));
  Alphabet alphabet = sorted(alphabet_);
  if (alphabet.empty())
    alphabet = type.name == "design" && random.chance(50) ? Alphabet{"0", "1"} : Alphabet{"a", "b"};

  // Draws are cheap and most are thrown away. If an alphabet or a huge class leaves none, the sizes give a
  // little.
  for (std::uint32_t count = 1; slack_ < kMostSlack; ++count) {
    if (count % kDrawsBeforeSlack == 0) ++slack_;
    std::optional<Exercise> exercise = type.draw({random, alphabet, difficulty_, slack_, budget});
    if (!exercise || !taken_.insert(generation::fingerprint(*exercise, budget)).second) continue;
    exercise->name = exercise->type = type.name;
    exercise->language = current_language();
    exercise->alphabet = alphabet;
    exercise->points = kGeneratedPoints;
    return std::move(*exercise);
  }
  throw Error(tr("there are no more different exercises of this type and difficulty"),
              tr("a harder one, or a larger alphabet, has more"));
}

}  // namespace af
