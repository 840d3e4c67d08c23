#pragma once

#include <optional>

#include "libauto/course/grading/judge.hpp"
#include "libauto/object/language.hpp"
#include "libauto/turing/run.hpp"

// Running an object of any kind on labelled words.
namespace af::grading {

/// What every Turing machine's blank is called in an input or an output.
inline constexpr std::string_view kBlank = "_";

struct Written {
  bool is_decided = true;
  std::optional<Spelling> output = {};  ///< nothing if it is stuck, rejects or never stops
};

/// The first tape when the machine accepts or halts.
Written output_on(const TmRunner& runner, const Spelling& input, Budget& budget);

/// The steps for a first try at a run that may never end.
std::uint64_t steps_for_short_run(const Budget& budget);

/// Whether such a run leaves the word undecided. A search may also have given up on a word only because its
/// own steps were at an end.
bool hangs_on(const Language& language, const Spelling& word, const Budget& limits);

/// kAgrees, kWrong or kUndecided, with the shortest words that fail, and the share. The object is a
/// Mealy, Moore or Turing machine if there are outputs, and `describes_language` if there are other words.
Findings try_words(const Object& object, const LabelledWords& words, Budget& budget);

/// Whether it is right on all of `words`, each within `steps`; it stops at the first that it is not.
bool passes_quickly(const Object& object, const LabelledWords& words, std::uint64_t steps, Budget& budget);

/// Each list with the shorter words first, and none twice.
LabelledWords united(LabelledWords first, const LabelledWords& second);

}  // namespace af::grading
