#pragma once

#include <memory>

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"
#include "libauto/course/grading/result.hpp"

namespace af {

/// Grades answers to one exercise. It never changes, so threads can share one, and copies are cheap.
class Grader {
 public:
  /// Checks the exercise, and does all the work that is the same for every answer. Throws an `Error`, which
  /// has no position, for a fault of the exercise, and an undecided one if the solution outgrows `limits`.
  /// Each answer then gets a fresh budget as large as `limits`, which is not spent.
  explicit Grader(Exercise exercise, const Budget& limits = Budget());

  const Exercise& exercise() const;
  /// What the reader of an answer should get as `ReadOptions::known_symbols`. It should get no `alphabet`
  /// from the exercise, as the grader adds the symbols itself, and no `accept_by` from the solution: how the
  /// teacher's automaton accepts says nothing about the student's.
  const Alphabet& symbols() const;

  /// How much an object looks like an answer, whether right or wrong; the later, the more.
  enum class Fit {
    kProse,  ///< an expression mostly of foreign symbols, which is what a note to the teacher reads as
    kOtherKind,
    kNearly,  ///< an NFA for a DFA
    kAsked,
  };
  Fit fit_of(const Object& object) const;

  /// kCorrect, kAgrees, kWrong or kUndecided; kInvalid and kAbsent are for whoever reads the files. No answer
  /// makes it throw. The feedback is in the current language, and a passing answer may have some too.
  Grade grade(const Object& answer) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace af
