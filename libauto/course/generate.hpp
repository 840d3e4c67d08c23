#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"

namespace af {

enum class Difficulty { kEasy, kMedium, kHard };

/// `determinize`, `minimize`, …
std::vector<std::string> exercise_types();

/// Makes exercises of one type and difficulty, no two of them renamings of each other.
/// Statements are in the current language, which changes nothing else.
class ExerciseGenerator {
 public:
  /// An empty alphabet leaves the choice to the generator. Throws on an unknown type, or an unfit alphabet.
  ExerciseGenerator(std::string_view type, Difficulty difficulty, Alphabet alphabet = {});

  /// The exercise of that seed or, if an earlier one took it, the seed's next. The same on every platform.
  Exercise next(std::string_view seed, Budget& budget);

 private:
  std::size_t type_ = 0;
  Difficulty difficulty_;
  Alphabet alphabet_;
  std::uint32_t slack_ = 0;
  std::set<std::vector<std::uint32_t>> taken_;
};

}  // namespace af
